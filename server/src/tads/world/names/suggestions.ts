import { joinEach, memoize } from "../../../core/collections";
import { editDistance, NameIndex, NameIndexer } from "../../../core/suggest";
import type { Name } from "../../syntax/ast";
import type { Site } from "../declarations";
import type { SymbolTable } from "../symbols";
import type { World } from "../world";

type Kind = Site["kind"];

const indexersFor = memoize<SymbolTable, Map<string, NameIndexer>>(() => new Map());
const currentFor = memoize<World, Map<string, NameIndex>>(() => new Map());

/** An index of some of the game's names. `names` is called once for each world and `purpose`. */
export function nameIndex(world: World, purpose: string, names: () => readonly string[]): NameIndex {
  let index = currentFor(world).get(purpose);
  if (index) return index;
  const indexers = indexersFor(world.symbols.base ?? world.symbols);
  const indexer = indexers.get(purpose) ?? new NameIndexer();
  indexers.set(purpose, indexer);
  currentFor(world).set(purpose, (index = indexer.index(names())));
  return index;
}

/** An index of the game's named objects of any of these classes. */
export function instanceNames(world: World, classes: readonly string[]): NameIndex {
  return nameIndex(world, `instances of ${classes.join()}`, () => {
    // Each once: a room is of several classes, and an index that changes in two far places is searched afresh.
    const objects = new Set(joinEach(classes, (kind) => world.instancesOf(kind)));
    return [...objects].map(({ name }) => name).filter((name) => name !== undefined);
  });
}

const libraryIndexes = memoize<SymbolTable, Map<string, NameIndex>>(() => new Map());

/** The global names of some kinds that `name` may be a slip for, best first. Rooms count as objects. */
export function closestNames(
  world: World,
  name: string,
  kinds: readonly Kind[],
  locals: readonly string[] = [],
): string[] {
  const key = kinds.join();
  const { base } = world.symbols;
  const indexes = [new NameIndex(locals), nameIndex(world, key, () => world.symbols.names(kinds))];
  if (base) {
    const index = libraryIndexes(base).get(key) ?? new NameIndex(base.names(kinds));
    libraryIndexes(base).set(key, index);
    indexes.push(index);
  }
  return new NameIndex(indexes.flatMap((index) => index.closestTo(name))).closestTo(name);
}

export function isOneSlipFrom(name: string, other: string | undefined): boolean {
  return other !== undefined && editDistance(name.toLowerCase(), other.toLowerCase(), 1) <= 1;
}

/** What to write in the name's span to get each of `names`, leaving out those that no text there could give. */
export function asWritten({ origin, text, pieces }: Name, names: readonly string[]): readonly string[] {
  if (origin === "source") return names;
  const piece = pieces?.at(-1)?.text;
  const at = piece ? text.lastIndexOf(piece) : -1;
  if (!piece || at < 0) return [];
  const [before, after] = [text.slice(0, at), text.slice(at + piece.length)];
  return names
    .filter((name) => name.startsWith(before) && name.endsWith(after) && name.length > before.length + after.length)
    .map((name) => name.slice(before.length, name.length - after.length));
}
