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

const MEMOS = Symbol("memos");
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
    // Each id is followed by its result.
    let memos = (key as { [MEMOS]?: unknown[] })[MEMOS];
    if (!memos) Object.defineProperty(key, MEMOS, { value: (memos = []) });
    for (let at = 0; at < memos.length; at += 2) if (memos[at] === id) return memos[at + 1] as V;
    const result = compute(key);
    memos.push(id, result);
    return result;
  };
}

export function sameItems<T>(a: readonly T[], b: readonly T[], same: (a: T, b: T) => boolean = Object.is): boolean {
  return a.length === b.length && a.every((item, at) => same(item, b[at] as T));
}
