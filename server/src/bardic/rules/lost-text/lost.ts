import type { Span } from "../../../core/text";
import type { Node } from "../../syntax/tree";

/** Whether a node puts something before the player. A line with only a comment does not. */
export function shows(node: Node): boolean {
  if (node.kind === "prose") return node.inlines.some((inline) => inline.kind !== "text" || !inline.text.isBlank);
  return (
    node.kind === "choice" ||
    node.kind === "render" ||
    node.kind === "input" ||
    node.kind === "if" ||
    node.kind === "for"
  );
}

/** From the first of the nodes to the last that is in the same file. */
export function spanOver(first: Node, nodes: readonly Node[]): Span {
  const { file, start } = first.line;
  const last = nodes.findLast(({ line }) => line.file === file) ?? first;
  const closer = "closer" in last && last.closer?.file === file ? last.closer : last.line;
  return { file, start, end: closer.end };
}

/** What a message calls a node. */
export function nounFor({ kind }: Node): string {
  if (kind === "prose") return "text";
  if (kind === "choice" || kind === "jump") return kind;
  return kind === "statement" || kind === "python" ? "code" : `'@${kind}'`;
}
