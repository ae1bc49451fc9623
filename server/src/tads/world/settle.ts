/**
 * Calls `finish` for `root` after all that it depends on, without recursion. Within a cycle, an item is finished
 * although the one that led to it is not.
 */
export function settle<T>(
  root: T,
  dependenciesOf: (item: T) => readonly T[],
  isFinished: (item: T) => boolean,
  finish: (item: T) => void,
): void {
  if (isFinished(root)) return;
  const entered = new Set([root]);
  const path = [root];
  for (let item = path.at(-1); item !== undefined; item = path.at(-1)) {
    const next = dependenciesOf(item).find((other) => !entered.has(other) && !isFinished(other));
    if (next === undefined) {
      finish(item);
      path.pop();
    } else {
      entered.add(next);
      path.push(next);
    }
  }
}
