import { searchCode } from "../../infer/code";
import type { Expression, Node } from "../../syntax/ast";
import { integerOf } from "../../world/members";
import { defineRule } from "../define";
import { methodExample } from "./method-example";
import { type Message, reportMessages } from "./report-messages";

export const badConstant = defineRule({
  code: "E245",
  name: "bad-constant",
  severity: "error",
  help: {
    finds:
      "An operation on written-out values that cannot be done: a division by zero, arithmetic on text or `nil`, an index outside a list, a call of a number or a string, or a method of `nil`.",
    why: "The compiler works these out itself, so the game does not build. The usual cause is a missing comma or `+`, or a macro that stands for something unexpected.",
    wrong: methodExample("heat = ['low' ['high']];"),
    right: methodExample("heat = ['low', ['high']];"),
  },
  check({ story, report }) {
    reportMessages(story, faults(story.world), report);
  },
});

type Literal = "a number" | "text" | "nil" | "true" | "a list";

function literalOf(node: Expression): Literal | undefined {
  if (node.kind === "number" || integerOf(node) !== undefined) return "a number";
  if (node.kind === "string") return node.quote === "'" && node.parts.length === 1 ? "text" : undefined;
  if (node.kind === "keyword") return node.word === "nil" || node.word === "true" ? node.word : undefined;
  return node.kind === "list" && node.items.every((item) => item.kind !== "list" && literalOf(item))
    ? "a list"
    : undefined;
}

const faults = searchCode(["binary", "unary", "index", "call"], ({ node }): Message | undefined => {
  const message = faultOf(node);
  const mayLackComma = node.kind === "index" || node.kind === "call";
  return message ? { span: node, message, hint: mayLackComma ? "Is a comma or a '+' missing?" : undefined } : undefined;
});

function faultOf(node: Node): string | undefined {
  switch (node.kind) {
    case "unary": {
      const operand = /^[-+~]$/.test(node.operator) ? literalOf(node.operand) : undefined;
      return operand && operand !== "a number"
        ? `'${node.operator}' needs a number, but this is ${operand}`
        : undefined;
    }
    case "call": {
      const { callee } = node;
      const isMethod = callee.kind === "member" && callee.object !== undefined;
      const target = literalOf(isMethod ? callee.object : callee);
      if (isMethod) return target === "nil" || target === "true" ? `${target} has no methods` : undefined;
      return target && `This is ${target}, which cannot be called`;
    }
    case "index": {
      const [object, index] = [literalOf(node.object), literalOf(node.index)];
      if (!object || !index) return undefined;
      if (node.object.kind !== "list")
        return object === "text" && index === "a number" ? undefined : `This is ${object}, which has no items`;
      const place = integerOf(node.index);
      if (place === undefined) return `A list's index must be a whole number, but this is ${index}`;
      return place < 1 || place > node.object.items.length ? `This list has no item ${place}` : undefined;
    }
    case "binary": {
      const right = literalOf(node.right);
      const left = right && literalOf(node.left);
      if (!left || !right) return undefined;
      if (/^[/%]$/.test(node.operator) && left === "a number" && integerOf(node.right) === 0)
        return "This divides by zero";
      if (/^(?:[&|^]|<<|>>>?)$/.test(node.operator) && [node.left, node.right].some(isFraction))
        return `'${node.operator}' needs whole numbers`;
      return accepts(node.operator, left, right) ? undefined : `'${node.operator}' cannot take ${left} and ${right}`;
    }
    default:
      return undefined;
  }
}

const isFraction = (node: Expression): boolean => node.kind === "number" && !Number.isInteger(node.value);

function accepts(operator: string, left: Literal, right: Literal): boolean {
  if (/^[<>]=?$/.test(operator)) return (left === "text" || left === "a number") && right === left;
  if (left === "a list" ? /^[-+]$/.test(operator) : left === "a number" && right === left) return true;
  if (operator === "+") return left === "text" || right === "text";
  return !/^(?:[-*/%&|^]|<<|>>>?)$/.test(operator);
}
