import { memoize } from "../../core/collections";
import type { Branch, Choice, Conditional, Hook, Jump, Loop, Node, Passage, Syntax } from "./tree";

/** A list of nodes, with what lies around it. */
export type Block = { readonly passage: Passage; readonly nodes: readonly Node[] } & (
  | { readonly kind: "passage"; readonly parent?: undefined }
  | { readonly kind: "branch"; readonly parent: Block; readonly owner: Conditional; readonly branch: Branch }
  | { readonly kind: "loop"; readonly parent: Block; readonly owner: Loop }
  | { readonly kind: "join"; readonly parent: Block; readonly owner: Choice }
);

export interface Placed<N extends Node = Node> {
  readonly node: N;
  readonly block: Block;
}

export interface Outline {
  /** Outer ones first. */
  readonly blocks: readonly Block[];
  /** In source order, less the blank lines and the prose that has no `{…}`. */
  readonly nodes: readonly Placed[];
  /** The nodes that name a passage, `@join` and `@prev` included. */
  readonly calls: readonly Placed<Choice | Jump | Hook>[];
}

/** A passage's tree as flat lists. */
export const outlineOf = memoize((passage: Passage): Outline => {
  const blocks: Block[] = [];
  const nodes: Placed[] = [];
  const calls: Placed<Choice | Jump | Hook>[] = [];
  function visit(block: Block): void {
    blocks.push(block);
    for (const node of block.nodes) {
      if (node.kind === "prose" && node.inlines.length < 2 && (node.inlines[0]?.kind ?? "text") === "text") continue;
      nodes.push({ node, block });
      if (node.kind === "choice" || node.kind === "jump" || node.kind === "hook") calls.push({ node, block });
      if (node.kind === "if") {
        for (const branch of node.branches)
          visit({ kind: "branch", passage, nodes: branch.body, parent: block, owner: node, branch });
      } else if (node.kind === "for") visit({ kind: "loop", passage, nodes: node.body, parent: block, owner: node });
      else if (node.kind === "choice" && node.body.length > 0)
        visit({ kind: "join", passage, nodes: node.body, parent: block, owner: node });
    }
  }
  visit({ kind: "passage", passage, nodes: passage.body });
  return { blocks, nodes, calls };
});

export const blocksIn = memoize((part: Syntax) => part.passages.flatMap((passage) => outlineOf(passage).blocks));
export const nodesIn = memoize((part: Syntax) => part.passages.flatMap((passage) => outlineOf(passage).nodes));
export const callsIn = memoize((part: Syntax) => part.passages.flatMap((passage) => outlineOf(passage).calls));

/** A block, then each block around it. */
export function outward(block: Block | undefined): Block[] {
  const blocks: Block[] = [];
  for (; block; block = block.parent) blocks.push(block);
  return blocks;
}

/** Whether a target is `@join` or `@prev`, and so names no passage. */
export function isReserved(target: string): boolean {
  return target === "@join" || target === "@prev";
}
