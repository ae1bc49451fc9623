import { joinEach } from "../../core/collections";
import type { Call, Node } from "../syntax/ast";
import { walk } from "../syntax/ast/walk";
import type { Chunk } from "../syntax/module";
import { searchChunks } from "../world/members";
import { type Found, type NotedKind, usesIn } from "../world/names/uses";
import type { World } from "../world/world";

export type NodeOf<K extends Node["kind"]> = Node & { readonly kind: K };

/**
 * Makes a search of the author's code for some kinds of node. `find` may look at nothing but the code, so it gives
 * candidates, and is asked again only for the chunks that change.
 */
export function searchCode<K extends NotedKind, T>(
  kinds: readonly K[],
  find: (found: Found<NodeOf<K>>) => T | undefined,
): (world: World) => T[] {
  return searchChunks((chunk) => {
    const results: T[] = [];
    for (const found of codeIn(chunk, kinds)) {
      const result = find(found);
      if (result !== undefined) results.push(result);
    }
    return results;
  });
}

export function codeIn<K extends NotedKind>(chunk: Chunk, kinds: readonly K[]): Found<NodeOf<K>>[] {
  const { code } = usesIn(chunk);
  const found = joinEach(kinds, (kind) => (code.get(kind) ?? []) as readonly Found<NodeOf<K>>[]);
  return kinds.length > 1 ? found.sort((a, b) => a.node.start - b.node.start) : found;
}

const LONGEST_PATH = 8;

/** As `lamp.fuel`, for a chain of names and dots; `self.` is left out. Equal paths name the same thing. */
export function pathOf(root: Node): string | undefined {
  const names: string[] = [];
  let node: Node | undefined = root;
  for (; node?.kind === "member"; node = node.object) {
    if (node.computed || node.property.kind !== "name" || names.length > LONGEST_PATH) return undefined;
    names.push(node.property.text);
  }
  if (node?.kind === "name") names.push(node.text);
  else if (node && !isSelf(node)) return undefined;
  return names.reverse().join(".") || "self";
}

export const isSelf = (node: Node): boolean => node.kind === "keyword" && node.word === "self";

/** Whether any part of `root` passes the test. */
export function contains(root: Node, test: (node: Node) => boolean): boolean {
  let found = false;
  walk(root, (node) => !(found ||= test(node)));
  return found;
}

/** `(holder)(1)` calls what a property holds, where `holder(1)` calls the property. The tree keeps no brackets. */
export function callsWhatIsHeld({ callee, file }: Call): boolean {
  return /^\s*\)/.test(file.text.slice(callee.end, callee.end + 40));
}
