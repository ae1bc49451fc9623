import type { Declaration, Name, ObjectDeclaration, Signature } from "../ast";
import { parseGrammar } from "./grammar";
import { nameOf } from "./names";
import { parseObjectBody, parseSuperclasses } from "./objects";
import { parseParameters } from "./parameters";
import type { Parser } from "./parser";
import { skipDeclaration } from "./recovery";
import { parseCodeBody } from "./statements";
import { parseTemplate } from "./templates";
import type { Token } from "../reading/tokens";

type Modifier = ObjectDeclaration["modifier"];

/** Reads declarations to the end of the tokens, or until `isEnough` says so between two of them. */
export function parseDeclarations(p: Parser, isEnough?: () => boolean): Declaration[] {
  const declarations: Declaration[] = [];
  let hasMargin = false;
  p.declarationStart = p.token.start;
  while (!p.at("end") && !isEnough?.()) {
    if (p.accept(";")) continue;
    const first = p.token;
    // What follows a stray `}` or `;` seems to be a new declaration, but its indentation says otherwise.
    const atMargin = p.indent === 0 && !p.at("}");
    if (atMargin || (!hasMargin && p.indent >= 0 && !p.at("}"))) p.declarationStart = first.start;
    hasMargin ||= atMargin;
    p.braces = 0;
    p.mayBeMacro = false;
    const declaration = parseDeclaration(p);
    if (declaration) declarations.push(declaration);
    if (p.failed) skipDeclaration(p, first);
  }
  return declarations;
}

function parseDeclaration(p: Parser): Declaration | undefined {
  const { file, token: first } = p;
  switch (p.type) {
    case "name":
    case "object":
      if (p.peek().type === "template") return parseTemplate(p);
      return parseDefinition(p, first, undefined);
    case "modify":
    case "replace":
      return parseDefinition(p, first, p.advance().type === "modify" ? "modify" : "replace");
    case "class":
    case "transient":
    case "function":
    case "method":
    case "grammar":
      return parseDefinition(p, first, undefined);
    case "+":
    case "++": {
      let depth = 0;
      while (p.at("+") || p.at("++")) depth += p.advance().text.length;
      if (depth > 1 || !p.accept("property")) return parseObject(p, first, undefined, depth);
      const name = parseLastName(p, "a property's name");
      return name && { kind: "location-property", file, start: p.startFrom(first), end: p.endFrom(first), name };
    }
    case "enum": {
      p.advance();
      const isToken = p.atWord("token");
      if (isToken) p.advance();
      const names = parseNames(p);
      return { kind: "enum", file, start: p.startFrom(first), end: p.endFrom(first), isToken, names };
    }
    case "dictionary":
    case "property": {
      const vocabulary = p.accept("dictionary");
      if (p.accept("property")) {
        const names = parseNames(p);
        return { kind: "properties", file, start: p.startFrom(first), end: p.endFrom(first), vocabulary, names };
      }
      const name = parseLastName(p, "a dictionary's name");
      return name && { kind: "dictionary", file, start: p.startFrom(first), end: p.endFrom(first), name };
    }
    case "export": {
      p.advance();
      const name = p.name("the name to export");
      p.accept("string");
      p.expect(";");
      return name.text ? { kind: "export", file, start: p.startFrom(first), end: p.endFrom(first), name } : undefined;
    }
    case "extern":
      return parseExtern(p);
    case "intrinsic":
      return parseIntrinsic(p);
    default:
      p.fail(`Expected an object, a class or a function, but found ${p.found}`);
      return undefined;
  }
}

/** An object, function or grammar rule, after any `modify` or `replace`. */
function parseDefinition(p: Parser, first: Token, modifier: Modifier): Declaration | undefined {
  if (p.at("grammar")) return parseGrammar(p, first, modifier);
  const hasKeyword = p.accept("function") || p.accept("method");
  if (!hasKeyword && (!p.at("name") || p.peek().type !== "(")) return parseObject(p, first, modifier, 0);

  const name = p.name("a function's name");
  if (hasKeyword && p.accept(";")) return undefined;
  p.mayBeMacro = !hasKeyword;
  const parameters = p.accept("(") ? parseParameters(p, ")", true) : [];
  const declared = p.atWord("multimethod");
  if (declared) p.advance();
  if (!p.at("{") && !hasKeyword)
    p.expect("{", `If '${name.text}' is meant to be a macro, no included header defines it.`);
  if (p.failed) return undefined;
  const multiMethod = declared || parameters.some(({ type }) => type);
  const body = parseCodeBody(p);
  return {
    kind: "function",
    file: p.file,
    start: p.startFrom(first),
    end: p.endFrom(first),
    name,
    modifier,
    multiMethod,
    parameters,
    body,
  };
}

function parseObject(p: Parser, first: Token, modifier: Modifier, depth: number): Declaration | undefined {
  const modifies = modifier === "modify";
  const isClass = !modifies && p.accept("class");
  const transient = !modifies && p.accept("transient");
  const isNamed = modifier !== undefined || (isClass && depth === 0) || (p.at("name") && p.peek().type === ":");
  // After `+` or `class` the compiler takes even a reserved word for the name, as in `+ switch: Lever`.
  const isReserved = (depth > 0 || isClass) && p.token.word && !p.at("object") && p.peek().type === ":";
  const name = isReserved ? nameOf(p.advance(), p.file) : isNamed ? p.name("an object's name") : undefined;
  if (name && !modifies) p.expect(":");
  const superclasses = modifies ? [] : parseSuperclasses(p);
  if (!name && depth === 0 && (p.at("=") || p.at("."))) {
    const hint = "A ';' or '}' above may have ended its object too soon.";
    p.fail(`'${p.previous.text}' is outside any object`, { where: p.previous, hint });
    return undefined;
  }
  if (p.failed && !name?.text) return undefined;
  p.mayBeMacro = p.at("(");
  if (p.mayBeMacro) p.expected("a property or ';'");
  const body = parseObjectBody(p, first, superclasses, modifies);
  return { kind: "object", ...body, name, modifier, isClass, transient, depth, grammar: undefined };
}

/** A name and the `;` after it. */
function parseLastName(p: Parser, what: string): Name | undefined {
  const name = p.name(what);
  p.expect(";");
  return name.text ? name : undefined;
}

function parseNames(p: Parser): Name[] {
  const names: Name[] = [];
  do names.push(p.name("a name"));
  while (p.accept(","));
  p.expect(";");
  return names.filter(({ text }) => text);
}

function parseExtern(p: Parser): Declaration | undefined {
  const first = p.advance();
  const of = p.type;
  if (of !== "function" && of !== "method" && of !== "object" && of !== "class") {
    p.expected("'function', 'object' or 'class'");
    return undefined;
  }
  p.advance();
  const { name } = parseSignature(p);
  return name.text
    ? { kind: "extern", file: p.file, start: p.startFrom(first), end: p.endFrom(first), of, name }
    : undefined;
}

function parseSignature(p: Parser): Signature {
  const name = p.name("a name");
  const parameters = p.accept("(") ? parseParameters(p, ")", true) : [];
  if (p.atWord("multimethod")) p.advance();
  p.expect(";");
  return { file: p.file, start: p.startFrom(name), end: p.endFrom(name), name, parameters };
}

function parseIntrinsic(p: Parser): Declaration | undefined {
  const first = p.advance();
  const name = p.accept("class") ? p.name("a class's name") : undefined;
  if (!p.accept("string")) p.expected("a quoted name, such as 'tads-gen/030008'");
  const superclass = name && p.accept(":") ? p.name("a class") : undefined;
  const signatures: Signature[] = [];
  p.expect("{");
  if (p.failed) return undefined;
  while (!p.at("}") && !p.at("end")) {
    if (!p.accept(";") && !p.accept("static")) signatures.push(parseSignature(p));
  }
  p.expect("}");
  const span = { file: p.file, start: p.startFrom(first), end: p.endFrom(first) };
  if (name) return { kind: "intrinsic-class", ...span, name, superclass, methods: signatures };
  return { kind: "intrinsic-functions", ...span, functions: signatures };
}
