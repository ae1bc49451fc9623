import {
  argumentsUpTo,
  asTarget,
  element,
  expression,
  named,
  parameters,
  startsValue,
  target,
  targets,
  values,
  wholeValue,
} from "./expressions";
import type { Reader } from "./reader";
import { NO_NODES, node, type PyNode } from "./tree";
import { wordsOf } from "./vocabulary";

const AUGMENTING = wordsOf("+= -= *= /= //= %= **= @= |= &= ^= <<= >>=");
const BARDIC_DIRECTIVE = /^(?:if|elif|else|endif|for|endfor|join|hook|unhook)$/;

/** Adds each statement to `list` as it is read, so that those before a mistake are kept. */
export function statementsUpTo(reader: Reader, closer: string, list: PyNode[]): void {
  while (!reader.take(closer)) {
    const whole = compound(reader);
    if (whole) list.push(whole);
    else line(reader, list);
  }
}

function line(reader: Reader, list: PyNode[]): void {
  do list.push(simple(reader));
  while (reader.take(";") && !reader.sees("newline"));
  reader.expect("newline");
}

function block(reader: Reader, kind: "branch" | "attempt" | "group" = "branch"): PyNode {
  const colon = reader.token;
  const list: PyNode[] = [];
  reader.expect(":");
  reader.descend();
  if (!reader.take("newline")) line(reader, list);
  else if (reader.take("indent")) statementsUpTo(reader, "dedent", list);
  else if (reader.sees("error")) reader.unexpected();
  else reader.fail("the lines under this ':' must be indented", colon);
  reader.depth--;
  return reader.finish(kind, colon.end, list);
}

function blockWithin(reader: Reader, inFunction: boolean, inLoop: boolean, kind?: "group"): PyNode {
  const outer = { inFunction: reader.inFunction, inLoop: reader.inLoop };
  reader.inFunction = inFunction;
  reader.inLoop = inLoop;
  const body = block(reader, kind);
  Object.assign(reader, outer);
  return body;
}

function compound(reader: Reader): PyNode | undefined {
  const { start, type } = reader.token;
  const parts: PyNode[] = [];
  switch (type) {
    case "if":
      do {
        reader.next();
        parts.push(named(reader), block(reader));
      } while (reader.sees("elif"));
      break;
    case "while":
      reader.next();
      parts.push(named(reader), blockWithin(reader, reader.inFunction, true));
      break;
    case "for": {
      reader.next();
      const bound = targets(reader);
      reader.expect("in");
      const items = wholeValue(reader);
      const item = node("item", items.start, items.end, "", [items]);
      parts.push(
        reader.finish("assign", bound.start, [item, bound], "for"),
        blockWithin(reader, reader.inFunction, true),
      );
      break;
    }
    case "try":
      return attempt(reader);
    case "with":
      reader.next();
      return reader.finish("group", start, [...resources(reader), block(reader, "group")]);
    case "async":
      reader.next();
      if (!/^(?:def|for|with)$/.test(reader.token.type)) reader.unexpected();
      return compound(reader);
    case "@":
    case "def":
    case "class":
      return definition(reader);
    default:
      return type === "name" && reader.text.startsWith("match", start) ? match(reader) : undefined;
  }
  if (reader.take("else")) parts.push(block(reader));
  return reader.finish(type === "if" ? "if" : "loop", start, parts);
}

function attempt(reader: Reader): PyNode {
  const keyword = reader.token;
  reader.next();
  const body = block(reader, "attempt");
  const parts: PyNode[] = [];
  while (reader.take("except")) {
    if (reader.sees("*")) reader.needs(11, "'except*'");
    reader.take("*");
    if (!reader.sees(":")) {
      const caught = values(reader);
      if (caught.kind === "sequence" && caught.text === "")
        reader.needs(14, "exceptions with no brackets round them", caught);
      parts.push(reader.finish("branch", caught.start, [node("group", caught.start, caught.end, "except", [caught])]));
    }
    if (reader.take("as")) parts.push(reader.name("bind"));
    parts.push(block(reader));
  }
  const caught = parts.length > 0;
  if (caught && reader.take("else")) parts.push(block(reader));
  if (reader.take("finally")) parts.push(block(reader));
  if (parts.length === 0) reader.fail("this 'try' has no 'except'", keyword);
  return reader.finish("group", keyword.start, [caught ? body : { ...body, kind: "group" }, ...parts]);
}

function resources(reader: Reader): PyNode[] {
  const items = (closer: string): PyNode[] => {
    const list: PyNode[] = [];
    do {
      const value = expression(reader);
      const entered = node("entered", value.start, value.end, "", [value]);
      list.push(reader.take("as") ? reader.finish("assign", value.start, [entered, target(reader)], "with") : entered);
    } while (reader.take(",") && !reader.sees(closer));
    return list;
  };
  const inBrackets = (): PyNode[] => {
    reader.expect("(");
    const list = items(")");
    reader.expect(")");
    return reader.sees(":") ? list : reader.unexpected();
  };
  return (reader.sees("(") ? reader.attempt(inBrackets) : undefined) ?? items("");
}

function definition(reader: Reader): PyNode {
  const { start } = reader.token;
  const marks: PyNode[] = [];
  while (reader.take("@")) {
    if (BARDIC_DIRECTIVE.test(reader.word))
      reader.fail(`'@${reader.word}' has no place inside Python`, { start: reader.passed - 1, end: reader.token.end });
    marks.push(named(reader));
    reader.expect("newline");
  }
  const decorators = reader.finish("group", start, marks);
  reader.take("async");
  const isClass = reader.take("class");
  if (!isClass) reader.expect("def");
  const name = reader.name("bind");
  skipTypeParameters(reader);
  if (isClass) {
    const bases = reader.finish("group", name.end, reader.take("(") ? argumentsUpTo(reader, ")") : NO_NODES);
    const body = blockWithin(reader, false, false, "group");
    return reader.finish("class", start, [name, decorators, bases, body], name.text);
  }
  reader.expect("(");
  const own = parameters(reader, ")");
  const returns = reader.take("->") ? expression(reader) : node("group", own.end, own.end);
  const body = blockWithin(reader, true, false, "group");
  return reader.finish("def", start, [name, decorators, own, returns, body], name.text);
}

function skipTypeParameters(reader: Reader): void {
  if (!reader.sees("[")) return;
  reader.needs(12, "type parameters");
  reader.next();
  do {
    if (!reader.take("*")) reader.take("**");
    reader.name("name");
    if (reader.take(":")) expression(reader);
    if (reader.sees("=")) reader.needs(13, "a default for a type parameter");
    if (reader.take("=")) element(reader);
  } while (reader.take(",") && !reader.sees("]"));
  reader.expect("]");
}

function match(reader: Reader): PyNode | undefined {
  if (reader.token.end - reader.token.start !== "match".length) return undefined;
  const subject = reader.attempt(() => {
    reader.next();
    const value = values(reader, element);
    for (const type of [":", "newline", "indent"]) reader.expect(type);
    return value;
  });
  if (!subject) return undefined;
  const parts = [node("group", subject.start, subject.end, "match", [subject])];
  while (!reader.take("dedent")) {
    if (reader.word !== "case") reader.unexpected("'case'");
    reader.next();
    reader.inPattern = true;
    const pattern = captures(values(reader));
    reader.inPattern = false;
    const tests = reader.take("if") ? [pattern, named(reader)] : [pattern];
    parts.push(reader.finish("group", pattern.start, tests, "case"), block(reader));
  }
  return reader.finish("group", subject.start, parts);
}

/** A pattern is read as an expression, in which a bare name takes a value. */
function captures(pattern: PyNode): PyNode {
  if (pattern.kind === "name") return { ...pattern, kind: "bind" };
  if (pattern.kind === "attribute") return pattern;
  const isCall = pattern.kind === "call";
  return { ...pattern, children: pattern.children.map((child, at) => (isCall && at === 0 ? child : captures(child))) };
}

function simple(reader: Reader): PyNode {
  const { start, type } = reader.token;
  const parts: PyNode[] = [];
  switch (type) {
    case "import":
    case "from":
      return imports(reader);
    case "break":
    case "continue":
      if (!reader.inLoop) reader.fail(`'${type}' works only inside a Python loop`);
      return reader.leaf("leave");
    case "pass":
      return reader.leaf("group");
    case "return":
      if (!reader.inFunction) reader.fail("'return' works only inside a 'def'");
      reader.next();
      return reader.finish("return", start, startsValue(reader) ? [wholeValue(reader)] : NO_NODES);
    case "raise":
    case "assert":
      reader.next();
      if (type === "assert" || startsValue(reader)) parts.push(expression(reader));
      if (reader.take(type === "raise" ? "from" : ",")) parts.push(expression(reader));
      return reader.finish(type === "raise" ? "leave" : "assert", start, parts, type);
    case "global":
    case "nonlocal":
      if (type === "nonlocal" && !reader.inFunction) reader.fail("'nonlocal' works only inside a 'def'");
      reader.next();
      do parts.push(reader.name("name"));
      while (reader.take(","));
      return reader.finish("global", start, parts, type);
    case "del": {
      reader.next();
      const removed = values(reader);
      asTarget(reader, removed);
      return reader.finish("delete", start, removed.kind === "sequence" ? removed.children : [removed]);
    }
    default:
      return assignment(reader);
  }
}

function assignment(reader: Reader): PyNode {
  const { start } = reader.token;
  if (reader.following === "name" && reader.word === "type") {
    reader.needs(12, "a 'type' statement");
    reader.next();
    const name = reader.name("bind");
    skipTypeParameters(reader);
    reader.expect("=");
    expression(reader);
    return name;
  }
  if (reader.following === "=" && !startsValue(reader) && /^\w/.test(reader.word)) reader.unexpected("a name");
  let value = wholeValue(reader);
  const { type } = reader.token;
  if (type === "=") {
    const bound: PyNode[] = [];
    while (reader.take("=")) {
      bound.push(asTarget(reader, value));
      value = wholeValue(reader);
    }
    return reader.finish("assign", start, [value, ...bound]);
  }
  if (type !== ":" && !AUGMENTING.has(type)) return value;
  if (value.kind === "sequence") reader.unexpected();
  const bound = asTarget(reader, value);
  reader.next();
  if (type !== ":") return reader.finish("augment", start, [value, wholeValue(reader)], type.slice(0, -1));
  const declared = [bound, expression(reader)];
  return reader.finish("declare", start, reader.take("=") ? [...declared, wholeValue(reader)] : declared);
}

function dottedName(reader: Reader): string {
  let path = reader.name("name").text;
  while (reader.take(".")) path += `.${reader.name("name").text}`;
  return path;
}

function imports(reader: Reader): PyNode {
  const { start } = reader.token;
  const list: PyNode[] = [];
  if (reader.take("import")) {
    do {
      const first = reader.token.start;
      const top = node("bind", first, reader.token.end, reader.word);
      const path = dottedName(reader);
      const renamed = reader.take("as");
      list.push(reader.finish("import", first, [renamed ? reader.name("bind") : top], path));
    } while (reader.take(","));
    return reader.finish("group", start, list);
  }

  reader.next();
  let module = "";
  while (reader.sees(".") || reader.sees("...")) module += reader.leaf("name").text;
  if (module === "" || !reader.sees("import")) module += dottedName(reader);
  reader.expect("import");
  if (reader.take("*")) return reader.finish("from", start, NO_NODES, module);
  const bracketed = reader.take("(");
  do {
    const taken = reader.name("name");
    const bound = reader.take("as") ? reader.name("bind") : node("bind", taken.start, taken.end, taken.text);
    list.push(reader.finish("from", start, [taken, bound], module));
  } while (reader.take(",") && !(bracketed && reader.sees(")")));
  if (bracketed) reader.expect(")");
  return reader.finish("group", start, list);
}
