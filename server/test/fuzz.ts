/** For `fc.assert`. `npm test` makes a few runs with a fixed seed; `npm run fuzz` sets both. */
export function fuzzing(quickRuns: number) {
  return { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? quickRuns) };
}
