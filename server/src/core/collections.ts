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

/** Computes once for each immutable object, and forgets the result along with the object. */
export function memoize<K extends object, V>(compute: (key: K) => V): (key: K) => V {
  const results = new WeakMap<K, V>();
  return (key) => {
    const known = results.get(key);
    if (known !== undefined || results.has(key)) return known as V;
    const result = compute(key);
    results.set(key, result);
    return result;
  };
}
