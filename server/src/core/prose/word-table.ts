// The build writes these tables with this same file, so it imports nothing.

export const HASH_START = 0x811c9dc5 | 0;

/** FNV-1a, a character at a time, so that a word can be looked up without being cut out of its text. */
export function hashOn(hash: number, code: number): number {
  return Math.imul(hash ^ code, 0x01000193);
}

export function hashOf(word: string): number {
  let hash = HASH_START;
  for (let at = 0; at < word.length; at++) hash = hashOn(hash, word.charCodeAt(at));
  return hash;
}

const BUCKETS = 1 << 16;
const bucketOf = (hash: number): number => (hash ^ (hash >>> 16)) & 0xffff;

/**
 * Sixteen bits for each of many words, used as it lies on disk. It holds hashes and not words: where each bucket
 * starts, then each entry as half a hash and its bits. One unknown word in 10,000 is taken for a known one.
 */
export class WordTable {
  constructor(private readonly numbers: Uint32Array) {}

  /** Of words with one hash, the first is kept. */
  static pack(entries: Iterable<readonly [word: string, bits: number]>): Uint32Array {
    const buckets = Array.from({ length: BUCKETS }, (): number[] => []);
    let count = 0;
    for (const [word, bits] of entries) {
      const hash = hashOf(word);
      buckets[bucketOf(hash)]?.push((hash & 0xffff0000) | bits);
      count++;
    }
    const numbers = new Uint32Array(BUCKETS + 1 + count);
    let at = (numbers[0] = BUCKETS + 1);
    buckets.forEach((bucket, index) => {
      numbers.set(bucket, at);
      numbers[index + 1] = at += bucket.length;
    });
    return numbers;
  }

  /** 0 for a word that is not here. */
  get(word: string): number {
    return this.at(hashOf(word));
  }

  at(hash: number): number {
    const { numbers } = this;
    const bucket = bucketOf(hash);
    for (let at = numbers[bucket] ?? 0, end = numbers[bucket + 1] ?? 0; at < end; at++) {
      const entry = numbers[at] ?? 0;
      if (entry >>> 16 === hash >>> 16) return entry & 0xffff;
    }
    return 0;
  }
}
