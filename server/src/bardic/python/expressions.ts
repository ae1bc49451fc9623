import { operation } from "./operators";
import { Reader } from "./reader";
import { tokenize } from "./tokens";
import { NO_NODES, node, type PyNode } from "./tree";
import { wordsOf } from "./vocabulary";

const STARTS_VALUE = wordsOf("name number string ( [ { - + ~ * ... not lambda await None True False");

export function startsValue({ token }: Reader): boolean {
  return STARTS_VALUE.has(token.type);
}

/** One value, or several with commas between them. */
export function values(reader: Reader, item = plainItem): PyNode {
  if (reader.sees("yield")) return yielded(reader);
  const first = item(reader);
  if (!reader.sees(",")) return first;
  const items = [first];
  while (reader.take(",") && startsValue(reader)) items.push(item(reader));
  return reader.finish("sequence", first.start, items);
}

/** Values that are to be worked out, where a lone `*items` means nothing. */
export function wholeValue(reader: Reader): PyNode {
  const value = values(reader);
  if (value.kind === "starred") reader.fail("'*' cannot start a value", value);
  return value;
}

function starredOr(read: (reader: Reader) => PyNode): (reader: Reader) => PyNode {
  return (reader) => {
    const { start } = reader.token;
    return reader.take("*") ? reader.finish("starred", start, [operation(reader, false)]) : read(reader);
  };
}

const plainItem = starredOr(expression);
export const element = starredOr(named);

function yielded(reader: Reader): PyNode {
  const { start } = reader.token;
  if (!reader.inFunction) reader.fail("'yield' works only inside a 'def'");
  reader.next();
  return reader.finish("yield", start, reader.take("from") || startsValue(reader) ? [values(reader)] : NO_NODES);
}

/** An expression, or `name := value`. */
export function named(reader: Reader): PyNode {
  if (reader.following !== ":=") return expression(reader);
  const name = reader.name("bind");
  reader.next();
  return reader.finish("assign", name.start, [expression(reader), name], ":=");
}

export function expression(reader: Reader): PyNode {
  const { depth } = reader;
  reader.descend();
  let value = reader.sees("lambda") ? lambda(reader) : operation(reader, true);
  if (reader.inPattern) {
    if (reader.take("as")) value = reader.finish("group", value.start, [value, reader.name("bind")]);
  } else if (reader.take("if")) {
    const condition = operation(reader, true);
    reader.expect("else");
    const other = expression(reader);
    value = reader.finish("conditional", value.start, [
      condition,
      reader.finish("branch", value.start, [value, other]),
    ]);
  }
  reader.depth = depth;
  return value;
}

function lambda(reader: Reader): PyNode {
  const { start } = reader.token;
  const { inFunction } = reader;
  reader.next();
  const own = parameters(reader, ":");
  reader.inFunction = true;
  const body = expression(reader);
  reader.inFunction = inFunction;
  return reader.finish("lambda", start, [own, body]);
}

/** Reads up to and including `closer`. */
export function parameters(reader: Reader, closer: string): PyNode {
  const { start } = reader.token;
  const list: PyNode[] = [];
  const seen = new Set<string>();
  let optional = false;
  let byName = false;
  while (!reader.sees(closer)) {
    const starred = reader.sees("*") || reader.sees("**");
    const isMark = starred ? reader.following === "," : reader.sees("/");
    byName ||= starred;
    if (starred || isMark) {
      const mark = reader.leaf("operator");
      list.push(starred && isMark ? { ...mark, text: "*," } : mark);
    }
    if (!isMark) {
      const name = reader.name("parameter");
      if (seen.has(name.text)) reader.fail(`the parameter '${name.text}' is listed twice`, name);
      seen.add(name.text);
      if (closer === ")" && reader.take(":")) element(reader);
      const given = !starred && reader.take("=");
      if (optional && !given && !byName) reader.fail("parameters with no default must come first", name);
      optional ||= given;
      list.push(given ? node("parameter", name.start, name.end, name.text, [expression(reader)]) : name);
    }
    if (!reader.take(",")) break;
  }
  reader.expect(closer);
  return reader.finish("group", start, list);
}

export function primary(reader: Reader): PyNode {
  const { depth } = reader;
  const { start } = reader.token;
  for (let value = atom(reader); ; reader.descend()) {
    const { type } = reader.token;
    if (type !== "." && type !== "(" && type !== "[") {
      reader.depth = depth;
      return value;
    }
    reader.next();
    if (type === ".") {
      const { text } = reader.name("name");
      value = reader.finish("attribute", start, [value], text);
    } else if (type === "(") value = reader.finish("call", start, [value, ...argumentsUpTo(reader, ")")]);
    else value = reader.finish("subscript", start, [value, index(reader)]);
  }
}

function index(reader: Reader): PyNode {
  const { start } = reader.token;
  const items: PyNode[] = [];
  let plain = true;
  do {
    if (!reader.sees(":")) items.push(element(reader));
    for (let colons = 0; colons < 2 && reader.take(":"); colons++) {
      plain = false;
      if (startsValue(reader)) items.push(expression(reader));
    }
  } while (reader.take(",") && !reader.sees("]"));
  reader.expect("]");
  const spread = items.find(({ kind }) => kind === "starred");
  if (spread) reader.needs(11, "'*' inside square brackets", spread);
  if (!plain) return reader.finish("slice", start, items);
  return items.length === 1 && items[0] ? items[0] : reader.finish("sequence", start, items);
}

/** Reads up to and including `closer`. */
export function argumentsUpTo(reader: Reader, closer: string): PyNode[] {
  const list: PyNode[] = [];
  let names: Set<string> | undefined;
  while (!reader.sees(closer)) {
    const { start, type } = reader.token;
    if (reader.take("*") || reader.take("**")) {
      list.push(reader.finish("starred", start, [expression(reader)], type));
      if (type === "**") names ??= new Set();
    } else if (reader.following === "=") {
      const name = reader.name("name");
      if (names?.has(name.text)) reader.fail(`the argument '${name.text}' is given twice`, name);
      (names ??= new Set()).add(name.text);
      reader.next();
      list.push(reader.finish("keyword", start, [expression(reader)], name.text));
    } else {
      const value = named(reader);
      if (names) reader.fail("arguments with no name must come before those with one", value);
      const generates = startsClause(reader);
      list.push(generates ? comprehension(reader, value, "(") : value);
      if (generates && (list.length > 1 || !reader.sees(closer)))
        reader.fail("this 'for' needs brackets of its own around it", value);
    }
    if (!reader.take(",")) break;
  }
  reader.expect(closer);
  return list;
}

function startsClause(reader: Reader): boolean {
  return reader.sees("for") || reader.sees("async");
}

function comprehension(reader: Reader, result: PyNode, bracket: string): PyNode {
  if (result.kind === "starred") reader.fail("'*' cannot start a value", result);
  const children: PyNode[] = [];
  while (startsClause(reader)) {
    reader.take("async");
    reader.expect("for");
    const bound = targets(reader);
    reader.expect("in");
    children.push(operation(reader, true), bound);
    while (reader.take("if")) children.push(operation(reader, true));
  }
  return reader.finish("comprehension", result.start, [...children, result], bracket);
}

function atom(reader: Reader): PyNode {
  switch (reader.token.type) {
    case "name":
      return reader.leaf("name");
    case "number":
    case "None":
    case "True":
    case "False":
    case "...":
      return reader.leaf("literal");
    case "string":
      return strings(reader);
    case "(":
      return bracketed(reader, "(", ")");
    case "[":
      return bracketed(reader, "[", "]");
    case "{":
      return bracketed(reader, "{", "}");
    default:
      return reader.unexpected();
  }
}

function strings(reader: Reader): PyNode {
  const { start, end } = reader.token;
  const fields: PyNode[] = [];
  const prefixOf = (): string => /^\w*/.exec(reader.text.slice(reader.token.start, reader.token.start + 2))?.[0] ?? "";
  const isBytes = /b/i.test(prefixOf());
  let plain = true;
  for (; reader.sees("string"); reader.next()) {
    if (reader.token.start > start && /b/i.test(prefixOf()) !== isBytes) reader.fail("bytes and text cannot be joined");
    plain &&= reader.token.start === start && !reader.token.fields;
    for (const [from, to] of reader.token.fields ?? []) {
      const inner = new Reader(reader.text, tokenize(reader.text, from, to, true), reader.depth);
      inner.inFunction = reader.inFunction;
      fields.push(wholeValue(inner));
      inner.expect("end");
      for (const remark of inner.tokens.remarks) reader.tokens.remarks.push(remark);
    }
  }
  const quote = reader.text.charAt(start);
  plain &&= (quote === '"' || quote === "'") && (reader.text[start + 1] !== quote || end === start + 2);
  if (plain) return node("string", start, end, reader.text.slice(start + 1, end - 1));
  return reader.finish(isBytes ? "bytes" : "template", start, fields);
}

function bracketed(reader: Reader, opener: string, closer: string): PyNode {
  const { start } = reader.token;
  reader.next();
  const items: PyNode[] = [];
  let pairs: boolean | undefined = opener === "{" ? undefined : false;
  let single: PyNode | undefined;
  while (!reader.sees(closer)) {
    let item;
    if (opener === "(" && reader.sees("yield")) item = yielded(reader);
    else if (pairs !== false && reader.take("**")) [pairs, item] = [true, operation(reader, false)];
    else {
      item = element(reader);
      if ((pairs ??= reader.sees(":"))) {
        reader.expect(":");
        item = reader.finish("pair", item.start, [item, expression(reader)]);
      }
    }
    if (items.length === 0 && startsClause(reader)) single = comprehension(reader, item, opener);
    else if (items.length === 0 && opener === "(" && reader.sees(")") && item.kind !== "starred") single = item;
    items.push(item);
    if (single || !reader.take(",")) break;
  }
  reader.expect(closer);
  return (
    single ?? reader.finish(opener !== "{" ? "sequence" : pairs === false ? "set" : "dictionary", start, items, opener)
  );
}

const targetItem = starredOr(primary);

/** What follows `for` or `del`. */
export function targets(reader: Reader): PyNode {
  return asTarget(reader, values(reader, targetItem));
}

/** What follows the `as` of a `with`. */
export function target(reader: Reader): PyNode {
  return asTarget(reader, targetItem(reader));
}

export function asTarget(reader: Reader, value: PyNode): PyNode {
  const { kind, start, end, text, children } = value;
  if (kind === "name") return node("bind", start, end, text);
  if (kind === "attribute" || kind === "subscript") return node(`set-${kind}`, start, end, text, children);
  if (kind !== "sequence" && kind !== "starred") reader.fail("this cannot be given a value", value);
  const inner = children.map((child) => asTarget(reader, child));
  return node("targets", start, end, kind === "starred" ? "*" : "", inner);
}
