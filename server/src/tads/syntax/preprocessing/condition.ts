import type { SourceFile } from "../../../core/text";
import type { Expression, Node } from "../ast";
import type { Expander } from "./expander";
import { parseExpression } from "../parsing/expressions";
import { Parser } from "../parsing/parser";
import { stringValue } from "../reading/string-value";
import { sourceOf, Token } from "../reading/tokens";
import { walk } from "../ast/walk";

/** `undefined` is anything that is not a constant. */
type Value = number | string | boolean | undefined;

/** Whether the expression after `#if` holds; `undefined` where it is not a constant. */
export function evaluateCondition(tokens: readonly Token[], expander: Expander, file: SourceFile): boolean | undefined {
  const expanded = expander.expandLine(resolveDefined(tokens, expander));
  const parser = new Parser(file, sourceOf(resolveDefined(expanded, expander), 0), expander.words);
  const root = parseExpression(parser);
  if (parser.failed || !parser.at("end")) return undefined;

  const nodes: Node[] = [];
  walk(root, (node) => nodes.push(node));
  const values = new Map<Node, Value>();
  for (const node of nodes.reverse())
    values.set(
      node,
      evaluate(node, (operand) => values.get(operand)),
    );
  const value = values.get(root);
  return value === undefined ? undefined : isTrue(value);
}

function resolveDefined(tokens: readonly Token[], expander: Expander): Token[] {
  const resolved: Token[] = [];
  for (let at = 0, token = tokens[0]; token; token = tokens[++at]) {
    const bracketed = tokens[at + 1]?.type === "(" && tokens[at + 3]?.type === ")";
    const name = token.text === "defined" ? tokens[at + (bracketed ? 2 : 1)] : undefined;
    if (name?.word) {
      expander.noteUse(name);
      resolved.push(new Token("number", expander.words.macroOf(name.word) ? "1" : "0", name.start, name.end));
      at += bracketed ? 3 : 1;
    } else resolved.push(token);
  }
  return resolved;
}

function isTrue(value: Value): boolean {
  return value !== false && value !== 0;
}

function evaluate(node: Node, valueOf: (operand: Expression) => Value): Value {
  switch (node.kind) {
    case "number":
      return node.value;
    case "string":
      return stringValue(node);
    case "keyword":
      return node.word === "true" ? true : node.word === "nil" ? false : undefined;
    case "conditional": {
      const condition = valueOf(node.condition);
      return condition === undefined ? undefined : valueOf(isTrue(condition) ? node.then : node.otherwise);
    }
    case "unary": {
      const operand = valueOf(node.operand);
      if (node.operator === "!") return operand === undefined ? undefined : !isTrue(operand);
      if (typeof operand !== "number") return undefined;
      return node.operator === "-" ? -operand : node.operator === "~" ? ~operand : operand;
    }
    case "binary":
      return evaluateBinary(node.operator, valueOf(node.left), valueOf(node.right));
    default:
      return undefined;
  }
}

function evaluateBinary(operator: string, left: Value, right: Value): Value {
  if (left === undefined) return undefined;
  if (operator === "&&" && !isTrue(left)) return false;
  if (operator === "||" && isTrue(left)) return true;
  if (right === undefined) return undefined;
  switch (operator) {
    case "&&":
    case "||":
      return isTrue(right);
    case "??":
      return left === false ? right : left;
    case ",":
      return right;
    case "==":
      return left === right;
    case "!=":
      return left !== right;
    case "<":
      return left < right;
    case "<=":
      return left <= right;
    case ">":
      return left > right;
    case ">=":
      return left >= right;
  }
  if (typeof left === "number" && typeof right === "number") return ARITHMETIC[operator]?.(left, right);
  return operator === "+" ? `${left}${right}` : undefined;
}

const ARITHMETIC: Readonly<Record<string, (a: number, b: number) => Value>> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => (b === 0 ? undefined : Math.trunc(a / b)),
  "%": (a, b) => (b === 0 ? undefined : a % b),
  "&": (a, b) => a & b,
  "|": (a, b) => a | b,
  "^": (a, b) => a ^ b,
  "<<": (a, b) => a << b,
  ">>": (a, b) => a >> b,
  ">>>": (a, b) => a >>> b,
};
