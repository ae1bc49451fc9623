import type { Node, StringLiteral } from "../../syntax/ast";

type Found = (string: StringLiteral, within: Node) => void;

/** Calls `found` for each double-quoted string that `node` itself needs as a value, which the compiler refuses. */
export function findPrintedValues(node: Node, found: Found): void {
  switch (node.kind) {
    case "argument":
    case "local":
    case "case":
    case "throw":
      return inValue(node.value, node, found);
    case "assignment":
      return inValue(node.right, node, found);
    case "index":
      return inValue(node.index, node, found);
    case "return":
      // A short function has no `return` of its own, and may print.
      return node.start === node.value?.start ? inSum(node.value, node, found) : inValue(node.value, node, found);
    case "property":
      return inSum(node.value, node, found);
    case "embedding":
      return inSum(node.expression, node, found);
    case "list":
      for (const item of node.items) inValue(item, node, found);
      return;
    case "table":
      for (const { key, value } of node.entries) for (const part of [key, value]) inValue(part, node, found);
      return;
    case "member":
      return inValue(node.object, node, found);
    case "call":
      return node.callee.kind === "member" ? inValue(node.callee.object, node, found) : undefined;
    case "if":
      for (const { condition } of node.branches) inValue(condition, node, found);
  }
}

/** Where a string may stand alone, it still may not be added to or compared. */
function inSum(node: Node | undefined, within: Node, found: Found): void {
  if (node?.kind === "binary" && /^(?:\+|[=!]=)$/.test(node.operator)) inValue(node, within, found);
}

/** The compiler lets a branch of `?:` print, and also a string with `<< >>` that is not an argument. */
function inValue(root: Node | undefined, within: Node, found: Found): void {
  if (root?.kind === "string") {
    if (root.quote === '"' && (within.kind === "argument" || root.parts.length === 1)) found(root, within);
  } else if (root?.kind === "binary") {
    const pending: Node[] = [root];
    for (let node = pending.pop(); node; node = pending.pop()) {
      if (node.kind !== "binary") inValue(node, root, found);
      else pending.push(node.right, ...(node.operator === "," ? [] : [node.left]));
    }
  }
}
