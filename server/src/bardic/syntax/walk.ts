import { joinEach, memoize } from "../../core/collections";
import type { Excerpt } from "./excerpt";
import { type Lookalike, lookalikeOf } from "./lookalikes";
import type { Branch, Choice, Conditional, Hook, Jump, Loop, Node, Passage, Prose, Syntax } from "./tree";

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

/** A line that was meant as syntax. It has no block where it lies above the first passage. */
export interface Misread {
  readonly line: Excerpt;
  readonly meant: Lookalike;
  readonly block: Block | undefined;
}

export interface Outline {
  /** Outer ones first. */
  readonly blocks: readonly Block[];
  /** In source order, less the blank lines and the prose that has no `{…}`. */
  readonly nodes: readonly Placed[];
  /** The nodes that name a passage, `@join` and `@prev` included. */
  readonly calls: readonly Placed<Choice | Jump | Hook>[];
  readonly lookalikes: readonly Misread[];
  /** The prose and choices with a `^tag`, and the prose with a `<>`. */
  readonly marked: readonly Placed<Prose | Choice>[];
  /** The first top-level jump, at which the engine leaves before it shows anything. */
  readonly exit: Jump | undefined;
  /** How many `@join` markers it has. */
  readonly joins: number;
}

/** A passage's tree as flat lists. */
export const outlineOf = memoize((passage: Passage): Outline => {
  const blocks: Block[] = [];
  const nodes: Placed[] = [];
  const calls: Placed<Choice | Jump | Hook>[] = [];
  const lookalikes: Misread[] = [];
  const marked: Placed<Prose | Choice>[] = [];
  let exit: Jump | undefined;
  let joins = 0;
  function visit(block: Block): void {
    blocks.push(block);
    block.nodes.forEach((node) => {
      const { kind } = node;
      if (kind === "prose") {
        const { line, inlines } = node;
        if (inlines.length === 0) return;
        const meant = lookalikeOf(line, block.kind === "join");
        if (meant) lookalikes.push({ line, meant, block });
        else if (inlines.length > 1 || inlines[0]?.kind !== "text") nodes.push({ node, block });
        if (node.tags.length > 0 || line.text.includes("<>")) marked.push({ node, block });
        return;
      }
      nodes.push({ node, block });
      if (kind === "choice" || kind === "jump" || kind === "hook") calls.push({ node, block });
      if (kind === "jump" && block.kind === "passage") exit ??= node;
      else if (kind === "join") joins++;
      else if (kind === "if") {
        for (const branch of node.branches)
          visit({ kind: "branch", passage, nodes: branch.body, parent: block, owner: node, branch });
      } else if (kind === "for") visit({ kind: "loop", passage, nodes: node.body, parent: block, owner: node });
      else if (kind === "choice") {
        if (node.tags.length > 0) marked.push({ node, block });
        if (node.body.length > 0) visit({ kind: "join", passage, nodes: node.body, parent: block, owner: node });
      }
    });
  }
  visit({ kind: "passage", passage, nodes: passage.body });
  return { blocks, nodes, calls, lookalikes, marked, exit, joins };
});

export const blocksIn = memoize((part: Syntax) => joinEach(part.passages, (passage) => outlineOf(passage).blocks));
export const nodesIn = memoize((part: Syntax) => joinEach(part.passages, (passage) => outlineOf(passage).nodes));
export const callsIn = memoize((part: Syntax) => joinEach(part.passages, (passage) => outlineOf(passage).calls));

export const markedIn = memoize((part: Syntax) => joinEach(part.passages, (passage) => outlineOf(passage).marked));

export const lookalikesIn = memoize((part: Syntax): readonly Misread[] => [
  ...part.outside.flatMap((line) => {
    const meant = lookalikeOf(line, false);
    return meant ? [{ line, meant, block: undefined }] : [];
  }),
  ...joinEach(part.passages, (passage) => outlineOf(passage).lookalikes),
]);

/** For each node at a passage's top level, how many `@join` markers stand above it. */
const sectionsOf = memoize(({ body }: Passage): ReadonlyMap<Node, number> => {
  let section = 0;
  return new Map(body.map((node) => [node, node.kind === "join" ? section++ : section]));
});

export function sectionOf({ node, block }: Placed): number {
  if (joinsIn(block.passage) === 0) return 0;
  for (; block.kind !== "passage"; block = block.parent) node = block.owner;
  return sectionsOf(block.passage).get(node) ?? 0;
}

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

export function joinsIn(passage: Passage): number {
  return outlineOf(passage).joins;
}

export function isElse(branch: Branch | undefined): boolean {
  return /^(?:@else|<<else>>)(?!\s*if)/.test(branch?.line.text ?? "");
}
