export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) addTo(groups, keyOf(item), item);
  return groups;
}

export function addTo<T, K>(groups: Map<K, T[]>, key: K, item: T): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}

/** `flatMap` for long lists, which it joins several times as fast. */
export function joinEach<T, U>(items: readonly T[], listOf: (item: T) => readonly U[]): U[] {
  const joined: U[] = [];
  const add = (item: U): number => joined.push(item);
  items.forEach((item) => listOf(item).forEach(add));
  return joined;
}

/** Gives `this` of a subclass's constructor as the object passed, which then gets the subclass's private fields. */
const Existing = function (object: object): object {
  return object;
} as unknown as new (object: object) => object;

/** A private field is as hidden from copies and comparisons as what `defineProperty` adds, and much quicker to add. */
class Memos extends Existing {
  /** Each id is followed by its result. */
  readonly #memos: unknown[] = [];

  static of(key: object): unknown[] {
    return #memos in key ? key.#memos : new Memos(key).#memos;
  }
}

let memoCount = 0;

/**
 * Computes once for each immutable object, and forgets the result along with the object.
 *
 * The result is kept on the object itself. V8's quick collections keep every value of a WeakMap alive, so all that a
 * keystroke made would wait there for a slow one.
 */
export function memoize<K extends object, V>(compute: (key: K) => V): (key: K) => V {
  const id = memoCount++;
  return (key) => {
    const memos = Memos.of(key);
    for (let at = 0; at < memos.length; at += 2) if (memos[at] === id) return memos[at + 1] as V;
    const result = compute(key);
    memos.push(id, result);
    return result;
  };
}

export function sameItems<T>(a: readonly T[], b: readonly T[], same: (a: T, b: T) => boolean = Object.is): boolean {
  return a.length === b.length && a.every((item, at) => same(item, b[at] as T));
}
