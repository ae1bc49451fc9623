import type {
  InlineObject,
  Name,
  NestedObject,
  ObjectBody,
  Parameter,
  Property,
  StringLiteral,
  TemplateMark,
  TemplateValue,
} from "../ast";
import { parseString } from "./embeddings";
import { parseExpression, parseOperatorName, parsePrimary } from "./expressions";
import { builtName, nameOf } from "./names";
import { parseParameters } from "./parameters";
import type { Parser } from "./parser";
import { skipItem } from "./recovery";
import { parseCodeBody } from "./statements";
import { contentOf, opensString, quoteOf, type Token, type TokenType } from "../reading/tokens";

const TEMPLATE_MARKS = new Set<TokenType>(["[", "@", "+", "-", "*", "/", "%", "->", "&", "!", "~", ","]);

/** How the token would mark a template's slot or value, if it can. */
export function templateMarkAt({ type, token }: Parser): TemplateMark | undefined {
  if (type === "string" || type === "string-start") return quoteOf(token);
  return TEMPLATE_MARKS.has(type) ? (type as TemplateMark) : undefined;
}

/** The `propertyset`s around a property, folded into one. */
interface PropertySet {
  readonly prefix: string;
  readonly suffix: string;
  readonly before: readonly Parameter[];
  readonly after: readonly Parameter[];
  /** The names written in the source that the patterns were made from. */
  readonly pieces: readonly Name[];
  readonly macro: string;
}

interface Members {
  readonly properties: Property[];
  /** `replace` may lead a property. */
  readonly modifies: boolean;
}

export function parseSuperclasses(p: Parser): Name[] {
  const superclasses: Name[] = [];
  if (p.accept("object")) return superclasses;
  do {
    const name = p.name("a class");
    if (name.text) superclasses.push(name);
  } while (p.accept(","));
  return superclasses;
}

/** Everything after the superclasses. `nested` is the name of the property that holds the object, if one does. */
export function parseObjectBody(
  p: Parser,
  first: { start: number; end: number },
  superclasses: Name[],
  modifies: boolean,
  nested?: Name,
): ObjectBody {
  const { damage, failed } = p;
  let opener = p.at("{") ? p.advance() : undefined;
  const templateValues = parseTemplateValues(p);
  opener ??= p.at("{") ? p.advance() : undefined;
  const members: Members = { properties: [], modifies };
  if (nested && !opener) {
    const hint = "Put its properties between '{' and '}', or end the object above it with ';'.";
    p.fail(`'${nested.text}' is inside another object, so it needs braces`, { where: nested, hint, wanted: "{" });
  }
  // What follows a bad template value is still this object's.
  if (p.failed && !failed && !nested) skipItem(p, p.previous, opener ? 1 : 0, "property");
  parseMembers(p, members, opener, undefined);
  const damaged = failed || p.damage > damage;
  const { properties } = members;
  return {
    file: p.file,
    start: p.startFrom(first),
    end: p.endFrom(first),
    superclasses,
    templateValues,
    properties,
    braces: opener !== undefined,
    damaged,
  };
}

export function parseInlineObject(p: Parser): InlineObject {
  const first = p.advance();
  const superclasses = p.accept(":") ? parseSuperclasses(p) : [];
  if (!p.at("{")) p.expect("{");
  return { kind: "inline-object", ...parseObjectBody(p, first, superclasses, false) };
}

function parseTemplateValues(p: Parser): TemplateValue[] {
  const values: TemplateValue[] = [];
  for (let mark = templateMarkAt(p); mark; mark = templateMarkAt(p)) {
    const first = p.token;
    if (mark === "+" && p.indent === 0 && p.peek().type === "name" && p.peek().spaced) break;
    if (!opensString(first) && mark !== "[") p.advance();
    const value = mark === '"' && !nextLineIsContained(p) ? parseExpression(p) : parsePrimary(p);
    values.push({ file: p.file, start: p.startFrom(first), end: p.endFrom(first), mark, value });
  }
  return values;
}

/** The compiler would add the next `+ Thing` to this string, and then complain of a template instead of the `;`. */
function nextLineIsContained(p: Parser): boolean {
  return p.at("string") && p.peek().type === "+" && /[\r\n]/.test(p.file.text.charAt(p.peek().start - 1));
}

/** Reads properties up to the `}` that matches `opener`, or without one up to the object's `;`. */
function parseMembers(p: Parser, members: Members, opener: Token | undefined, set: PropertySet | undefined): void {
  const { braces, mayBeMacro } = p;
  const closer = opener ? "}" : ";";
  p.enter();
  while (!p.at(closer) && !p.at("end")) {
    const first = p.token;
    p.mayBeMacro = false;
    if (p.at("propertyset")) parsePropertySet(p, members, set);
    else if (!p.accept(";")) parseProperty(p, members, set, closer);
    if (p.failed) skipItem(p, first, braces, "property");
  }
  p.leave();
  p.mayBeMacro = mayBeMacro;
  if (p.accept(closer)) return;
  if (opener) p.fail("This '{' is never closed", { where: opener, wanted: "}" });
  else p.expect(";");
}

function parsePropertySet(p: Parser, members: Members, outer: PropertySet | undefined): void {
  const keyword = p.advance();
  const pattern = p.token;
  const [, prefix, suffix] = (p.at("string") && /^(\w*)\*(\w*)$/.exec(contentOf(pattern))) || [];
  if (prefix === undefined || suffix === undefined) return p.expected("a pattern with one '*', such as 'verify*'");
  p.advance();

  const before = [...(outer?.before ?? [])];
  const after: Parameter[] = [];
  if (p.accept("(")) {
    let list = before;
    do {
      if (p.accept("*")) list = after;
      else list.push(plainParameter(p.name("a parameter's name")));
    } while (p.accept(","));
    p.expect(")");
  }
  const opener = p.token;
  p.mayBeMacro = p.at("name") && p.peek().type === "(";
  p.expect("{");
  // A call in its place is a macro that this library lacks, such as adv3's `remapTo`, and opens no block.
  if (p.failed && p.mayBeMacro && p.indent < 0) return;
  parseMembers(p, members, opener, {
    prefix: (outer?.prefix ?? "") + prefix,
    suffix: suffix + (outer?.suffix ?? ""),
    before,
    after: [...after, ...(outer?.after ?? [])],
    pieces: [...(outer?.pieces ?? []), ...(pattern.pieces ?? [])],
    macro: keyword.macro ?? outer?.macro ?? "propertyset",
  });
}

function plainParameter(name: Name): Parameter {
  const { file, start, end } = name;
  return { file, start, end, name, form: "positional", optional: false, type: undefined, initial: undefined };
}

function parseProperty(p: Parser, members: Members, set: PropertySet | undefined, closer: ";" | "}"): void {
  const { file, token: first } = p;
  const replaces = members.modifies && p.accept("replace");
  if (!p.at("name") && !p.at("operator")) {
    const reserved = p.token.word && (p.peek().type === "=" || p.peek().type === "(") && !p.at("if") && !p.at("for");
    const hint = reserved ? `'${p.token.text}' is a reserved word, so choose another name.` : undefined;
    return p.fail(`Expected a property or '${closer}', but found ${p.found}`, { wanted: closer, hint });
  }
  const written = p.at("operator") ? parseOperatorName(p) : nameOf(p.advance(), file);
  const name = set ? builtName(set.prefix + written.text + set.suffix, written, set.macro, set.pieces) : written;
  let value: Property["value"];
  let words: StringLiteral[] | undefined;
  let isStatic = false;
  if (p.accept("=")) {
    if (p.at("{"))
      p.fail(`A method takes no '=' before its '{'`, { where: p.previous, hint: `Write '${written.text}() { … }'.` });
    isStatic = p.accept("static");
    value = parseExpression(p);
    if (value.kind === "string" && value.quote === "'" && atVocabularyWord(p) && mayBeVocabulary(name)) {
      words = [value];
      while (atVocabularyWord(p)) words.push(parseString(p));
    }
  } else if (p.at("(") || p.at("{")) {
    const open = p.token;
    p.mayBeMacro = true;
    const own = p.accept("(") ? parseParameters(p, ")") : [];
    // `name(Take) {` is a macro like `dobjFor`, and what follows is no code.
    if (/^[A-Z]/.test(own[0]?.name?.text ?? "") && p.words.mayLackMacros) p.skipQuietly();
    const parameters = set ? [...set.before, ...own, ...set.after] : own;
    const body = parseCodeBody(p);
    value = { kind: "method", file, start: p.startFrom(open), end: p.endFrom(open), parameters, body };
  } else if (p.accept(":")) {
    const nested: NestedObject = {
      kind: "nested-object",
      ...parseObjectBody(p, p.token, parseSuperclasses(p), false, written),
    };
    // Without braces it is more likely the next object, after a lost `;`.
    if (!nested.braces) return;
    value = nested;
  } else {
    p.mayBeMacro = p.at("name") || p.indent >= 0;
    return p.expected("'='", { wanted: "=", hint: `A property is written '${written.text} = value'.` });
  }
  members.properties.push({
    kind: "property",
    file,
    start: p.startFrom(first),
    end: p.endFrom(first),
    name,
    value,
    words,
    isStatic,
    replaces,
  });
}

function atVocabularyWord(p: Parser): boolean {
  return p.at("string") && quoteOf(p.token) === "'";
}

/** `dictionary property` may be declared in another module, so only a name known to hold one string is ruled out. */
function mayBeVocabulary(name: Name): boolean {
  return !/^(name|vocab|vocabWords|theName|aName)$|Msg$/.test(name.text);
}
