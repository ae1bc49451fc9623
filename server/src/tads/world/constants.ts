import type { Node, StringText } from "../syntax/ast";
import { textValue } from "../syntax/reading/string-value";

/** The texts of a single-quoted string with no `<< >>`, or of several joined by `+`. */
export function constantTexts(root: Node | undefined): StringText[] | undefined {
  const texts: StringText[] = [];
  const pending = [root];
  while (pending.length > 0) {
    const node = pending.pop();
    if (node?.kind === "binary" && node.operator === "+") {
      pending.push(node.right, node.left);
      continue;
    }
    if (node?.kind !== "string" || node.quote !== "'") return undefined;
    for (const part of node.parts) {
      if (part.kind !== "text") return undefined;
      texts.push(part);
    }
  }
  return texts;
}

export function constantString(node: Node | undefined): string | undefined {
  return constantTexts(node)?.map(textValue).join("");
}

export function isNil(node: Node | undefined): boolean {
  return node === undefined || (node.kind === "keyword" && node.word === "nil");
}
