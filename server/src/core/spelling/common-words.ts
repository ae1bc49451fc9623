// The build writes this list with this same file, so it imports nothing.

const LONGEST = 20;
const LETTERS = 26;
const GROUPS = (LONGEST + 1) * LETTERS;

/** The words that a slip may have been meant as, in groups of one length and one first letter. Used as it lies on disk. */
export class CommonWords {
  readonly #letters: Uint8Array;

  /** For each group, where its sets of letters start and where its text does; then all sets, then all text. */
  constructor(private readonly numbers: Uint32Array) {
    this.#letters = new Uint8Array(numbers.buffer, numbers.byteOffset, numbers.byteLength);
  }

  static pack(words: readonly string[]): Uint32Array {
    const sorted = words.filter((word) => groupOf(word, word.length) >= 0).sort();
    const groups = Array.from({ length: GROUPS + 1 }, (): string[] => []);
    for (const word of sorted) groups[groupOf(word, word.length)]?.push(word);
    let set = 2 * groups.length;
    let byte = 4 * (set + sorted.length);
    const numbers = new Uint32Array(Math.ceil((byte + sorted.join("").length) / 4));
    const bytes = new Uint8Array(numbers.buffer);
    groups.forEach((group, index) => {
      numbers.set([set, byte], 2 * index);
      for (const word of group) {
        numbers[set++] = lettersOf(word);
        for (const letter of word) bytes[byte++] = letter.charCodeAt(0);
      }
    });
    return numbers;
  }

  /** Those with the word's first letter that may be within so many slips of it, and some that are not. */
  near(word: string, slips: number): string[] {
    const { numbers } = this;
    const letters = lettersOf(word);
    const found: string[] = [];
    for (let length = word.length - slips; length <= word.length + slips; length++) {
      const group = groupOf(word, length);
      if (group < 0) continue;
      const first = numbers[2 * group] ?? 0;
      const end = numbers[2 * group + 2] ?? 0;
      for (let at = first; at < end; at++) {
        // One slip adds at most one kind of letter, and removes at most one.
        let added = letters & ~(numbers[at] ?? 0);
        let removed = (numbers[at] ?? 0) & ~letters;
        for (let left = slips; left > 0; left--) {
          added &= added - 1;
          removed &= removed - 1;
        }
        if ((added | removed) === 0)
          found.push(this.#text((numbers[2 * group + 1] ?? 0) + (at - first) * length, length));
      }
    }
    return found;
  }

  #text(start: number, length: number): string {
    let text = "";
    for (let at = start; at < start + length; at++) text += String.fromCharCode(this.#letters[at] ?? 0);
    return text;
  }
}

function groupOf(word: string, length: number): number {
  const letter = word.charCodeAt(0) - 97;
  return letter >= 0 && letter < LETTERS && length > 0 && length <= LONGEST ? length * LETTERS + letter : -1;
}

function lettersOf(word: string): number {
  let bits = 0;
  for (let at = 0; at < word.length; at++) if (word[at] !== "'") bits |= 1 << (word.charCodeAt(at) & 31);
  return bits;
}
