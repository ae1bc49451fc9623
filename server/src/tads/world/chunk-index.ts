import type { Chunk } from "../syntax/module";

type Groups<T> = ReadonlyMap<string, readonly T[]>;

/** What one chunk holds under one name. */
interface Share<T> {
  readonly at: number;
  readonly items: readonly T[];
}

interface Entry<T> {
  readonly shares: readonly Share<T>[];
  all?: readonly T[];
}

const NONE: readonly never[] = [];

/** What many chunks hold, by name. A keystroke changes a chunk or two, so each index starts from the one before. */
export class ChunkIndex<T> {
  readonly #entries: Map<string, Entry<T>>;

  constructor(
    private readonly chunks: readonly Chunk[],
    groupsIn: (chunk: Chunk) => Groups<T>,
    previous?: ChunkIndex<T>,
  ) {
    const before = previous?.chunks.length === chunks.length ? previous : undefined;
    this.#entries = new Map(before && before.#entries);
    const changed = new Map<string, Share<T>[]>();
    const isKept = ({ at }: Share<T>): boolean => before?.chunks[at] === chunks[at];
    const sharesOf = (name: string): Share<T>[] => {
      let shares = changed.get(name);
      if (!shares) changed.set(name, (shares = this.#entries.get(name)?.shares.filter(isKept) ?? []));
      return shares;
    };
    chunks.forEach((chunk, at) => {
      const old = before?.chunks[at];
      if (old === chunk) return;
      if (old) for (const name of groupsIn(old).keys()) sharesOf(name);
      groupsIn(chunk).forEach((items, name) => sharesOf(name).push({ at, items }));
    });
    changed.forEach((shares, name) => {
      if (shares.length === 0) this.#entries.delete(name);
      else this.#entries.set(name, { shares: before ? shares.sort((a, b) => a.at - b.at) : shares });
    });
  }

  /** In no particular order. */
  names(): IterableIterator<string> {
    return this.#entries.keys();
  }

  has(name: string): boolean {
    return this.#entries.has(name);
  }

  /** In the order of the chunks. */
  get(name: string): readonly T[] {
    const entry = this.#entries.get(name);
    if (!entry) return NONE;
    const { shares } = entry;
    return (entry.all ??= (shares.length === 1 && shares[0]?.items) || shares.flatMap(({ items }) => items));
  }
}

/** Makes one story's indexes, each from the last. */
export class ChunkIndexer<T> {
  #last: ChunkIndex<T> | undefined;

  constructor(private readonly groupsIn: (chunk: Chunk) => Groups<T>) {}

  index(chunks: readonly Chunk[]): ChunkIndex<T> {
    return (this.#last = new ChunkIndex(chunks, this.groupsIn, this.#last));
  }
}
