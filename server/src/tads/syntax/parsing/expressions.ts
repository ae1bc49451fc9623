import type { AnonymousFunction, Argument, Expression, Name, Statement } from "../ast";
import { parseString } from "./embeddings";
import { builtName, nameOf } from "./names";
import { parseNumber } from "./numbers";
import { parseInlineObject } from "./objects";
import { parseParameters } from "./parameters";
import type { Parser } from "./parser";
import { parseBlock, parseLocal } from "./statements";
import { contentOf, type Token, type TokenType } from "../reading/tokens";

const LEVELS: TokenType[][] = [
  ["||"],
  ["&&"],
  ["|"],
  ["^"],
  ["&"],
  ["==", "!="],
  ["<", "<=", ">", ">="],
  ["<<", ">>", ">>>"],
  ["+", "-"],
  ["*", "/", "%"],
];
const PRECEDENCE = new Map(LEVELS.flatMap((types, level) => types.map((type) => [type, level + 1] as const)));
const EQUALITY = LEVELS.findIndex((types) => types.includes("==")) + 1;
const ASSIGNMENTS = new Set<TokenType>(["=", "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "<<=", ">>=", ">>>="]);
const ASSIGNABLE = new Set<Expression["kind"]>(["name", "member", "index", "missing"]);
const OVERLOADABLE = new Set<TokenType>(["+", "-", "*", "/", "%", "^", "<<", ">>", ">>>", "~", "|", "&"]);

export const isAssignable = ({ kind }: Expression): boolean => ASSIGNABLE.has(kind);

export function parseExpression(p: Parser): Expression {
  let left = parseAssignment(p);
  while (p.accept(",")) left = binary(p, ",", left, parseAssignment(p));
  return left;
}

function binary(p: Parser, operator: string, left: Expression, right: Expression): Expression {
  return { kind: "binary", file: p.file, start: p.startFrom(left), end: p.endFrom(left), operator, left, right };
}

/** An expression with no comma outside brackets. */
export function parseAssignment(p: Parser): Expression {
  p.enter();
  let left = parseBinary(p, 1);
  if (p.accept("??")) left = binary(p, "??", left, parseAssignment(p));
  if (p.at("?")) left = parseConditional(p, left);
  if (ASSIGNMENTS.has(p.type)) left = finishAssignment(p, left);
  p.leave();
  return left;
}

function finishAssignment(p: Parser, left: Expression): Expression {
  if (!isAssignable(left)) {
    const hint = p.at("=") ? "To compare two values, write '=='." : undefined;
    p.fail(`What comes before '${p.token.text}' cannot be given a value`, { hint });
  }
  const operator = p.advance().text;
  const right = parseAssignment(p);
  return { kind: "assignment", file: p.file, start: p.startFrom(left), end: p.endFrom(left), operator, left, right };
}

/** `a ? b : c ? d : e` is a chain, which may be far longer than the limit on nesting. */
function parseConditional(p: Parser, first: Expression): Expression {
  const branches: { condition: Expression; then: Expression }[] = [];
  let last = first;
  while (p.accept("?")) {
    branches.push({ condition: last, then: parseExpression(p) });
    p.expect(":", "A '?' needs both answers, as in: lit ? 'bright' : 'dark'");
    last = parseBinary(p, 1);
    if (p.accept("??")) last = binary(p, "??", last, parseAssignment(p));
  }
  return branches.reduceRight(
    (otherwise: Expression, { condition, then }) => ({
      kind: "conditional",
      file: p.file,
      start: p.startFrom(condition),
      end: p.endFrom(condition),
      condition,
      then,
      otherwise,
    }),
    ASSIGNMENTS.has(p.type) ? finishAssignment(p, last) : last,
  );
}

function parseBinary(p: Parser, least: number): Expression {
  let left = parseUnary(p);
  for (;;) {
    if (p.type === "name") {
      const { text } = p.token;
      if (least > EQUALITY || (text !== "is" && text !== "not") || p.peek().text !== "in") return left;
      p.advance();
      p.advance();
      left = binary(p, `${text} in`, left, parseInList(p));
      continue;
    }
    const level = PRECEDENCE.get(p.type);
    if (level === undefined || level < least) return left;
    left = binary(p, p.advance().text, left, parseBinary(p, level + 1));
  }
}

function parseInList(p: Parser): Expression {
  const first = p.token;
  const items: Expression[] = [];
  p.expect("(");
  while (!p.at(")")) {
    items.push(parseAssignment(p));
    if (!p.accept(",")) break;
  }
  p.expect(")");
  return { kind: "list", file: p.file, start: p.startFrom(first), end: p.endFrom(first), items };
}

function parseUnary(p: Parser): Expression {
  const first = p.token;
  switch (p.type) {
    case "&": {
      p.advance();
      const name = p.at("operator") ? parseOperatorName(p) : p.name("a property's name");
      return { kind: "address", file: p.file, start: p.startFrom(first), end: p.endFrom(first), name };
    }
    case "!":
    case "~":
    case "+":
    case "-":
    case "++":
    case "--": {
      p.advance();
      p.enter();
      const operand = parseUnary(p);
      if (first.text.length > 1 && !isAssignable(operand))
        p.fail(`What comes after '${first.text}' cannot be changed`, { where: first });
      p.leave();
      return {
        kind: "unary",
        file: p.file,
        start: p.startFrom(first),
        end: p.endFrom(first),
        operator: first.text,
        operand,
      };
    }
    default:
      return parsePostfix(p, parsePrimary(p));
  }
}

export function parseOperatorName(p: Parser): Name {
  const keyword = nameOf(p.advance(), p.file);
  let operator = p.token.text;
  if (p.accept("[")) {
    p.expect("]");
    operator = p.accept("=") ? "[]=" : "[]";
  } else if (OVERLOADABLE.has(p.type) || p.atWord("negate")) p.advance();
  else p.expected("an operator that can be overloaded");
  return builtName(`operator ${operator}`, keyword, "operator");
}

function parsePostfix(p: Parser, first: Expression): Expression {
  const { file } = p;
  for (let left = first; ;) {
    switch (p.type) {
      case "(":
        left = parseCall(p, left);
        break;
      case "[":
        left = parseIndex(p, left);
        break;
      case ".": {
        p.advance();
        const computed = p.at("(") || p.at("targetprop");
        const property = computed ? parsePrimary(p) : p.name("a property's name");
        left = {
          kind: "member",
          file,
          start: p.startFrom(left),
          end: p.endFrom(left),
          object: left,
          property,
          computed,
        };
        break;
      }
      case "++":
      case "--": {
        const operator = p.advance().text;
        if (!isAssignable(left)) p.fail(`What comes before '${operator}' cannot be changed`, { where: p.previous });
        left = { kind: "postfix", file, start: p.startFrom(left), end: p.endFrom(left), operator, operand: left };
        break;
      }
      default:
        return left;
    }
  }
}

function parseIndex(p: Parser, object: Expression): Expression {
  p.advance();
  const index = parseExpression(p);
  p.expect("]");
  return { kind: "index", file: p.file, start: p.startFrom(object), end: p.endFrom(object), object, index };
}

function parseCall(p: Parser, callee: Expression): Expression {
  const args = parseArguments(p);
  const { file } = p;
  const start = p.startFrom(callee);
  const end = p.endFrom(callee);
  if (callee.kind === "name" && (callee.text === "defined" || callee.text === "__objref")) {
    const name = args[0]?.value;
    if (name?.kind === "name")
      return { kind: callee.text === "defined" ? "defined" : "objref", file, start, end, name };
  }
  return { kind: "call", file, start, end, callee, args };
}

function parseArguments(p: Parser): Argument[] {
  const args: Argument[] = [];
  p.advance();
  while (!p.at(")")) {
    const first = p.token;
    const name = p.at("name") && p.peek().type === ":" ? p.name("a name") : undefined;
    if (name) p.advance();
    const value = parseAssignment(p);
    const spread = p.accept("...");
    if (name && spread) p.fail("A named argument cannot be spread with '...'", { where: p.previous });
    args.push({
      kind: "argument",
      file: p.file,
      start: p.startFrom(first),
      end: p.endFrom(first),
      name,
      value,
      spread,
    });
    if (!p.accept(",")) break;
  }
  if (!p.accept(")")) p.expected("',' or ')'", { wanted: ")" });
  return args;
}

export function parsePrimary(p: Parser): Expression {
  const { file, token: first, type } = p;
  const { start, end } = first;
  switch (type) {
    case "name":
      return nameOf(p.advance(), file);
    case "string":
    case "string-start":
      return parseString(p);
    case "number":
      return parseNumber(p);
    case "(": {
      p.advance();
      const inner = parseExpression(p);
      p.expect(")");
      return inner;
    }
    case "[":
      return parseList(p);
    case "nil":
    case "true":
    case "self":
    case "targetprop":
    case "targetobj":
    case "definingobj":
    case "argcount":
    case "invokee":
    case "replaced":
      p.advance();
      return { kind: "keyword", file, start, end, word: type };
    case "regex":
      return { kind: "regex", file, start, end, raw: contentOf(p.advance()) };
    case "inherited":
      return parseInherited(p);
    case "new":
    case "delegated": {
      p.enter();
      const expression = type === "new" ? parseNew(p) : parseDelegated(p);
      p.leave();
      return expression;
    }
    case "{":
      return parseShortFunction(p);
    case "function":
    case "method":
      return parseAnonymousFunction(p, first);
    case "object":
      return parseInlineObject(p);
    default:
      p.expected("a value");
      return { kind: "missing", file, start: p.previous.end, end: p.previous.end };
  }
}

function parseList(p: Parser): Expression {
  const first = p.advance();
  const items: Expression[] = [];
  const entries: { key: Expression | undefined; value: Expression }[] = [];
  for (let more = !p.at("]"); more; more = p.accept(",")) {
    const key = items.length === 0 && p.accept("*") ? undefined : parseAssignment(p);
    if (key && entries.length === 0 && (items.length > 0 || !p.at("->"))) {
      items.push(key);
      continue;
    }
    p.expect("->");
    entries.push({ key, value: parseAssignment(p) });
    if (!key) break;
  }
  if (!p.accept("]")) p.expected("',' or ']'", { wanted: "]" });
  const { file } = p;
  const start = p.startFrom(first);
  const end = p.endFrom(first);
  return entries.length > 0 ? { kind: "table", file, start, end, entries } : { kind: "list", file, start, end, items };
}

function parseInherited(p: Parser): Expression {
  const first = p.advance();
  const types: Name[] = [];
  if (p.at("name")) types.push(p.name("a class"));
  else if (p.accept("<")) {
    while (!p.at(">")) {
      if (!p.accept("*") && !p.accept("...")) types.push(p.name("a class"));
      if (!p.accept(",")) break;
    }
    p.expect(">");
  }
  return { kind: "inherited", file: p.file, start: p.startFrom(first), end: p.endFrom(first), types };
}

function parseDelegated(p: Parser): Expression {
  const first = p.advance();
  let target = parsePrimary(p);
  while (p.at("[")) target = parseIndex(p, target);
  return { kind: "delegated", file: p.file, start: p.startFrom(first), end: p.endFrom(first), target };
}

function parseNew(p: Parser): Expression {
  const first = p.advance();
  if (p.at("function") || p.at("method")) return parseAnonymousFunction(p, first);
  p.accept("transient");
  if (!p.at("name") && !p.at("(")) p.expected("a class");
  const type = parsePrimary(p);
  const args = p.at("(") ? parseArguments(p) : [];
  return { kind: "new", file: p.file, start: p.startFrom(first), end: p.endFrom(first), type, args };
}

function parseAnonymousFunction(p: Parser, first: Token): AnonymousFunction {
  const form = p.advance().type === "method" ? "method" : "function";
  const parameters = p.accept("(") ? parseParameters(p, ")") : [];
  const body = parseBlock(p);
  return {
    kind: "anonymous-function",
    file: p.file,
    start: p.startFrom(first),
    end: p.endFrom(first),
    form,
    parameters,
    body,
  };
}

function parseShortFunction(p: Parser): AnonymousFunction {
  const { file } = p;
  const first = p.advance();
  const parameters = parseParameters(p, ":");
  const statements: Statement[] = [];
  while (p.accept("local")) {
    statements.push(parseLocal(p));
    p.accept(",");
  }
  if (statements.length === 0 || !p.at("}")) {
    const value = parseExpression(p);
    statements.push({ kind: "return", file, start: value.start, end: value.end, value });
  }
  p.expect(
    "}",
    p.at(";") ? "A short function holds one expression and no ';'. For statements, write 'function() { }'." : undefined,
  );
  const start = p.startFrom(first);
  const end = p.endFrom(first);
  return {
    kind: "anonymous-function",
    file,
    start,
    end,
    form: "short",
    parameters,
    body: { kind: "block", file, start, end, statements },
  };
}
