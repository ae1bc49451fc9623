import { memoize } from "./collections";

/** Long work, which yields wherever it may be put aside for a keystroke. */
export type Sliced<T = void> = Generator<void, T, void>;

export function finish<T>(work: Sliced<T>): T {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

export interface SlicedMemo<K, V> {
  (key: K): V;
  /** Works the result out bit by bit. A plain call in the meantime takes over from where this has got to. */
  inSlices(key: K): Sliced<V>;
}

/** `memoize`, for long work. */
export function memoizeSliced<K extends object, V>(compute: (key: K) => Sliced<V>): SlicedMemo<K, V> {
  const progressOf = memoize((key: K) => new Progress(() => compute(key)));
  const result = (key: K): V => {
    const progress = progressOf(key);
    return progress.result ? progress.result.value : finish(progress.rest());
  };
  return Object.assign(result, { inSlices: (key: K) => progressOf(key).rest() });
}

class Progress<V> {
  result: { readonly value: V } | undefined;
  #work: Sliced<V> | undefined;

  constructor(private readonly start: () => Sliced<V>) {}

  *rest(): Sliced<V> {
    while (!this.result) {
      const work = this.#work ?? this.start();
      // Work that throws cannot go on, so whoever asks next starts afresh.
      this.#work = undefined;
      const step = work.next();
      if (step.done) this.result = step;
      else {
        this.#work = work;
        yield;
      }
    }
    return this.result.value;
  }
}
