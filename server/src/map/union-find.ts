/** Returns a function that joins two sets, and tells whether they were apart. */
export function unionFind(size: number): (a: number, b: number) => boolean {
  const parents = Int32Array.from({ length: size }, (_, at) => at);
  const rootOf = (at: number): number => {
    while (parents[at] !== at) at = parents[at] = parents[parents[at] ?? at] ?? at;
    return at;
  };
  return (a, b) => {
    const [left, right] = [rootOf(a), rootOf(b)];
    parents[left] = right;
    return left !== right;
  };
}
