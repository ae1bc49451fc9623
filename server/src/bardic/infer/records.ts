import { addTo, memoize } from "../../core/collections";
import { assignmentsOf, eachNode, type PyNode } from "../python/tree";
import type { BardicStory } from "../story";
import { reachingIn } from "./paths/reaching";
import { flowIn } from "./paths/story-flow";

/** For each key, every value that it is given. */
export type KeyedValues = ReadonlyMap<string, readonly PyNode[]>;

const READERS = /^(?:get|keys|values|items)$/;

/** The dictionary and the key of `a[k]`, `a.get(k)` or `k in a`. */
export function lookUpOf({
  kind,
  children: [first, second, third],
}: PyNode): [PyNode | undefined, PyNode | undefined] | undefined {
  if (kind === "subscript" || kind === "set-subscript") return [first, second];
  if (kind === "compare") return second?.text.endsWith("in") ? [third, first] : undefined;
  return kind === "call" && first?.kind === "attribute" && /^(?:get|pop)$/.test(first.text)
    ? [first.children[0], second]
    : undefined;
}

/** The variables that hold one written-out dictionary, which is never handed on and is changed only by written-out keys. */
export const recordsIn = memoize((story: BardicStory): ReadonlyMap<string, KeyedValues> => {
  const reaching = reachingIn(story);
  const records = new Map<string, Map<string, PyNode[]>>();
  for (const [name, [only, second]] of reaching.settings) {
    const made = only?.step.sets.length === 1 ? only.setting.value : undefined;
    if (second || made?.kind !== "dictionary" || name[0] === "." || !reaching.sourcesOf(name)) continue;
    if (made.children.some(({ kind, children }) => kind !== "pair" || children[0]?.kind !== "string")) continue;
    records.set(name, new Map(made.children.map(({ children }) => [children[0]?.text ?? "", children.slice(1)])));
  }
  const noteWrite = ({ kind, children: [owner, key] }: PyNode, value: PyNode): void => {
    const record = kind.endsWith("subscript") && owner?.kind === "name" ? records.get(owner.text) : undefined;
    if (record && key?.kind === "string") addTo(record, key.text, value);
    else if (record) records.delete(owner?.text ?? "");
  };
  for (const { node: root } of records.size > 0 ? flowIn(story).steps : []) {
    eachNode(root, (node) => {
      const { kind, text, children } = node;
      if (kind === "assign" || kind === "declare") for (const pair of assignmentsOf(node)) noteWrite(...pair);
      else if (kind === "augment" && children[0]) noteWrite(children[0], node);
      // As a key of `_state`, it may be changed under another name.
      else if (kind === "string") records.delete(text);
      const [owner, key] = kind === "compare" || kind === "call" ? (lookUpOf(node) ?? []) : [];
      const asked = owner?.kind === "name" ? records.get(owner.text) : undefined;
      // A key that the story asks about is allowed for.
      if (asked && key?.kind === "string" && !asked.has(key.text)) asked.set(key.text, [node]);
      const isRead = kind.endsWith("subscript") || kind === "compare" || (kind === "attribute" && READERS.test(text));
      if (!isRead) for (const child of children) if (child.kind === "name") records.delete(child.text);
    });
    // The arguments of a choice, and of `@render`, may be a bare name.
    if (root.kind === "name") records.delete(root.text);
  }
  for (const name of records.keys()) if (story.python.mentions(name)) records.delete(name);
  return records;
});
