import { stringValue } from "../reading/string-value";
import type { Expression, Name, Node } from "./";
import { walk } from "./walk";

/** `nil` is `false`, and an object stands for whatever a name is. `undefined` is anything that is not a constant. */
export type Constant = number | string | boolean | object | undefined;

/** What the compiler makes of an expression before the game runs. Names are constants only if `named` says so. */
export function fold(root: Expression, named: (name: Name) => Constant = () => undefined): Constant {
  const valueOf = (node: Node, operand: (node: Expression) => Constant): Constant =>
    node.kind === "name" ? named(node) : evaluate(node, operand);
  if (valueOf(firstOperandOf(root), () => undefined) === undefined) return undefined;
  const nodes: Node[] = [];
  walk(root, (node) => nodes.push(node));
  const values = new Map<Node, Constant>();
  const known = (operand: Expression): Constant => values.get(operand);
  for (const node of nodes.reverse()) values.set(node, valueOf(node, known));
  return values.get(root);
}

/** What is worked out first. Unless that is a constant, the whole is not. */
export function firstOperandOf(root: Expression): Expression {
  for (let node = root; ;) {
    if (node.kind === "binary") node = node.left;
    else if (node.kind === "unary") node = node.operand;
    else if (node.kind === "conditional") node = node.condition;
    else return node;
  }
}

export function isTrue(value: Constant): boolean {
  return value !== false && value !== 0;
}

function evaluate(node: Node, valueOf: (operand: Expression) => Constant): Constant {
  switch (node.kind) {
    case "number":
      return node.value;
    case "string":
      return node.parts.length > 1 ? undefined : stringValue(node);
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

function evaluateBinary(operator: string, left: Constant, right: Constant): Constant {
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
  }
  if (typeof left === "object" || typeof right === "object") return undefined;
  switch (operator) {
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

const ARITHMETIC: Readonly<Record<string, (a: number, b: number) => Constant>> = {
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
