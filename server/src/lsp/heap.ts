import { constants, PerformanceObserver } from "node:perf_hooks";
import { getHeapStatistics, setFlagsFromString } from "node:v8";

/** The heap may fill to this many bytes before a full collection, or to `LEAST_GROWTH` more than what is live. */
const HEAP_BUDGET = 130 * 2 ** 20;
const [LEAST_GROWTH, MOST_GROWTH] = [0.4, 0.8];

/** Each older story leaves holes that V8 does not close by itself. Closing them slows keys, so it waits until here. */
const COMPACT_ABOVE = 195 * 2 ** 20;

/**
 * On a machine with memory to spare, V8 lets the heap grow to four times what is live, which is much for a server that
 * runs all day. But each full collection slows a keystroke, so a small story is given more room than a large one.
 */
export function keepHeapSmall(): void {
  const allow = (growth: number): void =>
    setFlagsFromString(
      `--heap-growing-percent=${Math.round(100 * Math.min(Math.max(growth, LEAST_GROWTH), MOST_GROWTH))}`,
    );
  // The first read keeps all that it makes, and V8 would take that for the rule and skip its quick collections.
  setFlagsFromString("--no-allocation-site-pretenuring");
  allow(LEAST_GROWTH);
  new PerformanceObserver((list) => {
    const kinds = list.getEntries().map((entry) => (entry as { detail?: { kind?: number } }).detail?.kind);
    if (!kinds.includes(constants.NODE_PERFORMANCE_GC_MAJOR)) return;
    const { used_heap_size: used, total_heap_size: held } = getHeapStatistics();
    allow(HEAP_BUDGET / used - 1);
    setFlagsFromString(held > COMPACT_ABOVE ? "--optimize-for-size" : "--no-optimize-for-size");
  }).observe({ entryTypes: ["gc"] });
}
