/** The least sample that at least `percent` of them do not exceed. */
export function percentile(samples: readonly number[], percent: number): number {
  const sorted = [...samples].sort((a, b) => a - b);
  return sorted[Math.max(0, Math.ceil((sorted.length * percent) / 100) - 1)] ?? NaN;
}

/** In milliseconds. */
export async function timed(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** From 0 to 1. Multiples of the golden ratio spread evenly, however many there are. */
export function spread(turn: number): number {
  return ((turn + 1) * 0.618033988749895) % 1;
}
