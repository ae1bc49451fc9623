import type { Block, Catch, Expression, Iteration, Local, Statement } from "../ast";
import { isAssignable, parseAssignment, parseExpression } from "./expressions";
import type { Parser } from "./parser";
import { skipItem } from "./recovery";
import type { Token } from "../reading/tokens";

const NEEDS = { else: "an 'if'", catch: "a 'try'", finally: "a 'try'", case: "a 'switch'", default: "a 'switch'" };

/** The body of a named method or function. */
export function parseCodeBody(p: Parser): Block {
  return p.deferBlock() ?? parseBlock(p);
}

export function parseBlock(p: Parser, isSwitch = false): Block {
  const first = p.token;
  const statements: Statement[] = [];
  p.expect("{");
  const { braces } = p;
  while (!p.at("}") && !p.at("end")) {
    const { token } = p;
    p.mayBeMacro = false;
    addStatement(p, statements, isSwitch);
    if (p.failed) skipItem(p, token, braces, "statement");
  }
  p.mayBeMacro = false;
  if (!p.accept("}")) p.fail("This '{' is never closed", { where: first, wanted: "}" });
  return { kind: "block", file: p.file, start: p.startFrom(first), end: p.endFrom(first), statements };
}

/** Adds one statement, after any labels on it. `local a, b;` adds two, and `;` none. */
function addStatement(p: Parser, statements: Statement[], inSwitch: boolean): void {
  const { file } = p;
  for (let first = p.token; ; first = p.token) {
    if (p.at("name") && p.peek().type === ":") {
      const label = p.name("a label");
      statements.push({ kind: "label", file, start: label.start, end: label.end, label });
    } else if (inSwitch && (p.at("case") || p.at("default"))) {
      const value = p.advance().type === "case" ? parseExpression(p) : undefined;
      statements.push({ kind: "case", file, start: p.startFrom(first), end: p.endFrom(first), value });
    } else break;
    p.expect(":");
  }
  if (p.accept("local")) {
    do statements.push(parseLocal(p));
    while (p.accept(","));
    p.expect(";");
  } else if (!p.accept(";")) {
    p.enter();
    statements.push(parseStatement(p));
    p.leave();
  }
}

/** The body of an `if`, a loop or a `try`. */
function parseBody(p: Parser): Statement {
  const first = p.token;
  const statements: Statement[] = [];
  addStatement(p, statements, false);
  const [only] = statements;
  if (only && statements.length === 1) return only;
  return { kind: "block", file: p.file, start: p.startFrom(first), end: p.endFrom(first), statements };
}

function parseBodyAsBlock(p: Parser): Block {
  const body = parseBody(p);
  return body.kind === "block"
    ? body
    : { kind: "block", file: p.file, start: body.start, end: body.end, statements: [body] };
}

export function parseLocal(p: Parser): Local {
  const name = p.name("a variable's name");
  const value = p.accept("=") ? parseAssignment(p) : undefined;
  return { kind: "local", file: p.file, start: p.startFrom(name), end: p.endFrom(name), name, value };
}

function parseStatement(p: Parser): Statement {
  const { file, token: first, type } = p;
  switch (type) {
    case "{":
      return parseBlock(p);
    case "if":
      return parseIf(p);
    case "return":
    case "throw": {
      p.advance();
      if (p.at("}") && type === "return") p.expect(";");
      if (p.at("{") && type === "return")
        p.fail("'return' cannot be followed by '{'", { hint: "Put the short function in round brackets." });
      const value = p.at(";") && type === "return" ? undefined : parseExpression(p);
      p.expect(";");
      return { kind: type, file, start: p.startFrom(first), end: p.endFrom(first), value };
    }
    case "for":
    case "foreach":
      return parseFor(p);
    case "while": {
      const condition = parseHead(p);
      const body = parseBody(p);
      return { kind: type, file, start: p.startFrom(first), end: p.endFrom(first), condition, body };
    }
    case "do": {
      p.advance();
      const body = parseBody(p);
      if (!p.at("while")) p.expect("while");
      const condition = parseHead(p);
      p.expect(";");
      return { kind: type, file, start: p.startFrom(first), end: p.endFrom(first), condition, body };
    }
    case "switch": {
      const subject = parseHead(p);
      const body = parseBlock(p, true);
      return { kind: type, file, start: p.startFrom(first), end: p.endFrom(first), subject, body };
    }
    case "break":
    case "continue":
    case "goto": {
      p.advance();
      const label = p.at("name") || type === "goto" ? p.name("a label") : undefined;
      p.expect(";");
      return { kind: type, file, start: p.startFrom(first), end: p.endFrom(first), label };
    }
    case "try":
      return parseTry(p);
    case "else":
    case "catch":
    case "finally":
    case "case":
    case "default": {
      const hint =
        type === "else" ? "Where an 'if' has more than one statement, put them between '{' and '}'." : undefined;
      p.fail(`This '${type}' does not belong to ${NEEDS[type]}`, { hint });
      return parseExpressionStatement(p, first);
    }
    default:
      return parseExpressionStatement(p, first);
  }
}

function parseExpressionStatement(p: Parser, first: Token): Statement {
  const expression = parseExpression(p);
  p.expect(";");
  return { kind: "expression", file: p.file, start: p.startFrom(first), end: p.endFrom(first), expression };
}

/** A keyword, and the expression in brackets after it. */
function parseHead(p: Parser): Expression {
  p.advance();
  p.expect("(");
  const expression = parseExpression(p);
  p.expect(")");
  return expression;
}

function parseIf(p: Parser): Statement {
  const first = p.token;
  const branches: { condition: Expression; body: Statement }[] = [];
  let otherwise: Statement | undefined;
  for (;;) {
    branches.push({ condition: parseHead(p), body: parseBody(p) });
    if (!p.accept("else")) break;
    if (p.at("if")) continue;
    otherwise = parseBody(p);
    break;
  }
  return { kind: "if", file: p.file, start: p.startFrom(first), end: p.endFrom(first), branches, otherwise };
}

function parseFor(p: Parser): Statement {
  const first = p.advance();
  const initializers: (Local | Iteration | Expression)[] = [];
  p.expect("(");
  for (let more = !p.at(";"); more; more = p.accept(",")) initializers.push(parseInitializer(p, first));
  const iterates = initializers.some(({ kind }) => kind === "iteration");
  let condition: Expression | undefined;
  let update: Expression | undefined;
  if (first.type === "foreach") {
    if (!iterates) p.expected("'in'");
  } else if (!iterates || p.at(";")) {
    p.expect(";");
    condition = p.at(";") ? undefined : parseExpression(p);
    p.expect(";");
    update = p.at(")") ? undefined : parseExpression(p);
  }
  p.expect(")");
  const body = parseBody(p);
  return {
    kind: "for",
    file: p.file,
    start: p.startFrom(first),
    end: p.endFrom(first),
    initializers,
    condition,
    update,
    body,
  };
}

function parseInitializer(p: Parser, keyword: Token): Local | Iteration | Expression {
  const variable = p.accept("local") ? parseLocal(p) : parseAssignment(p);
  if (!p.atWord("in")) {
    if (variable.kind === "local" && !variable.value) p.expected("'=' or 'in'");
    return variable;
  }
  if (variable.kind !== "local" && !isAssignable(variable)) p.fail("What comes before 'in' must be a variable");
  p.advance();
  const source = parseAssignment(p);
  if (keyword.type === "foreach" && p.at(".."))
    p.fail("'foreach' cannot count through a range", { where: keyword, hint: "Write 'for' instead." });
  const to = p.accept("..") ? parseAssignment(p) : undefined;
  const step = to && p.atWord("step") && p.advance() ? parseAssignment(p) : undefined;
  return {
    kind: "iteration",
    file: p.file,
    start: p.startFrom(variable),
    end: p.endFrom(variable),
    variable,
    source,
    to,
    step,
  };
}

function parseTry(p: Parser): Statement {
  const { file } = p;
  const first = p.advance();
  const body = parseBodyAsBlock(p);
  const catches: Catch[] = [];
  while (p.at("catch")) {
    const keyword = p.advance();
    p.expect("(");
    const type = p.name("the class to catch");
    const variable = p.name("a variable's name");
    p.expect(")");
    const handler = parseBodyAsBlock(p);
    catches.push({
      kind: "catch",
      file,
      start: p.startFrom(keyword),
      end: p.endFrom(keyword),
      type,
      variable,
      body: handler,
    });
  }
  const finalizer = p.accept("finally") ? parseBodyAsBlock(p) : undefined;
  if (catches.length === 0 && !finalizer) p.fail("This 'try' has no 'catch' or 'finally'", { where: first });
  return { kind: "try", file, start: p.startFrom(first), end: p.endFrom(first), body, catches, finalizer };
}
