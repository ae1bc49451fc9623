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
const NO_ENTRIES: ReadonlyMap<string, never> = new Map<string, never>();

function merge<T>(settled: ReadonlyMap<string, Entry<T>>, recent: ReadonlyMap<string, Entry<T>>): typeof settled {
  if (settled.size === 0) return recent;
  const merged = new Map(settled);
  recent.forEach((entry, name) => (entry.shares.length > 0 ? merged.set(name, entry) : merged.delete(name)));
  return merged;
}

/** What many chunks hold, by name. A keystroke changes a chunk or two, so each index starts from the one before. */
export class ChunkIndex<T> {
  /** Shared with earlier indexes, since copying it would be most of the work. */
  readonly #settled: ReadonlyMap<string, Entry<T>>;
  /** What has changed since. A name that is gone has no shares. */
  readonly #recent: ReadonlyMap<string, Entry<T>>;
  /** In no particular order. The same object from index to index, while no name comes or goes. */
  readonly names: readonly string[];

  constructor(
    private readonly chunks: readonly Chunk[],
    groupsIn: (chunk: Chunk) => Groups<T>,
    previous?: ChunkIndex<T>,
  ) {
    const before = previous?.chunks.length === chunks.length ? previous : undefined;
    const changed = new Map<string, Share<T>[]>();
    const isKept = ({ at }: Share<T>): boolean => before?.chunks[at] === chunks[at];
    const sharesOf = (name: string): Share<T>[] => {
      let shares = changed.get(name);
      if (!shares) changed.set(name, (shares = (before && before.#entryFor(name))?.shares.filter(isKept) ?? []));
      return shares;
    };
    chunks.forEach((chunk, at) => {
      const old = before?.chunks[at];
      if (old === chunk) return;
      if (old) for (const name of groupsIn(old).keys()) sharesOf(name);
      groupsIn(chunk).forEach((items, name) => sharesOf(name).push({ at, items }));
    });

    const settled = before ? before.#settled : NO_ENTRIES;
    const recent = new Map(before && before.#recent);
    changed.forEach((shares, name) =>
      recent.set(name, { shares: before ? shares.sort((a, b) => a.at - b.at) : shares }),
    );
    const settles = recent.size > settled.size / 8;
    this.#settled = settles ? merge(settled, recent) : settled;
    this.#recent = settles ? NO_ENTRIES : recent;

    if (!before) this.names = [...recent.keys()];
    else {
      const turned = [...changed.keys()].filter((name) => before.has(name) !== this.has(name));
      const kept = turned.length > 0 ? before.names.filter((name) => changed.get(name)?.length !== 0) : undefined;
      this.names = kept?.concat(turned.filter((name) => this.has(name))) ?? before.names;
    }
  }

  #entryFor(name: string): Entry<T> | undefined {
    return this.#recent.get(name) ?? this.#settled.get(name);
  }

  has(name: string): boolean {
    return (this.#entryFor(name)?.shares.length ?? 0) > 0;
  }

  /** In the order of the chunks. */
  get(name: string): readonly T[] {
    const entry = this.#entryFor(name);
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
