const MOST_SUGGESTIONS = 3;

/** Longer text is no name that someone mistyped, and comparing it would take quadratic time. */
const LONGEST_NAME = 200;

interface Candidate {
  readonly name: string;
  readonly folded: string;
  readonly letters: number;
  readonly order: number;
}

/** Names to suggest from. Build one where many look-ups share the same names. */
export class NameIndex {
  readonly #byLength: Candidate[][] = [];
  readonly #answers = new Map<string, string[]>();

  /** An answer from before the last change of names, where that change cannot have touched it. */
  #earlierAnswer: ((name: string) => string[] | undefined) | undefined;

  /** Among equally close names, the earlier wins. */
  constructor(names: Iterable<string>) {
    let order = 0;
    for (const name of new Set(names)) {
      if (name.length > LONGEST_NAME) continue;
      const folded = name.toLowerCase();
      (this.#byLength[folded.length] ??= []).push({ name, folded, letters: lettersOf(folded), order: order++ });
    }
  }

  /** The names within a slip of the fingers of `name`, best first; none where nothing is close. */
  closestTo(name: string): string[] {
    let answer = this.#answers.get(name);
    if (!answer) this.#answers.set(name, (answer = this.#earlierAnswer?.(name) ?? this.#search(name)));
    return answer;
  }

  /** Takes over what `earlier` found, which had `removed` in the place of `added` and was otherwise the same. */
  inherit(earlier: NameIndex, removed: readonly string[], added: readonly string[]): void {
    const answers = earlier.#answers;
    const [gone, fresh] = [new Set(removed), new NameIndex(added)];
    this.#earlierAnswer = (name) => {
      const answer = answers.get(name);
      return answer && !answer.some((other) => gone.has(other)) && fresh.#search(name).length === 0
        ? answer
        : undefined;
    };
  }

  #search(name: string): string[] {
    const folded = name.toLowerCase();
    const letters = lettersOf(folded);
    let limit = slipsAllowed(folded.length);
    let best: Candidate[] = [];
    for (let gap = 0; gap <= limit; gap++) {
      for (const length of new Set([folded.length - gap, folded.length + gap])) {
        for (const candidate of this.#byLength[length] ?? []) {
          // One slip adds at most one kind of letter and removes at most one.
          if (bitCount(letters & ~candidate.letters) > limit || bitCount(candidate.letters & ~letters) > limit)
            continue;
          if (candidate.name === name) continue;
          const distance = editDistance(folded, candidate.folded, limit);
          if (distance > limit) continue;
          if (distance < limit) best = [];
          limit = distance;
          best.push(candidate);
        }
      }
    }
    const keepsFirstLetter = (candidate: Candidate): number => Number(candidate.name[0] === name[0]);
    return best
      .sort((a, b) => keepsFirstLetter(b) - keepsFirstLetter(a) || a.order - b.order)
      .slice(0, MOST_SUGGESTIONS)
      .map((candidate) => candidate.name);
  }
}

/** Makes each index from the last: a keystroke changes one name at most, and the answers are costly. */
export class NameIndexer {
  #names: readonly string[] = [];
  #index = new NameIndex([]);

  index(names: readonly string[]): NameIndex {
    const before = this.#names;
    const shorter = Math.min(before.length, names.length);
    let [head, tail] = [0, 0];
    while (head < shorter && before[head] === names[head]) head++;
    while (head + tail < shorter && before.at(-1 - tail) === names.at(-1 - tail)) tail++;
    const [removed, added] = [before.slice(head, before.length - tail), names.slice(head, names.length - tail)];
    if (removed.length + added.length === 0) return this.#index;
    const index = new NameIndex(names);
    if (added.length < names.length / 2) index.inherit(this.#index, removed, added);
    this.#names = names;
    return (this.#index = index);
  }
}

/** Details for `report`: the names that `name` may be a slip for. */
export function didYouMean(name: string, names: Iterable<string> | NameIndex): { suggestions: string[] } {
  return { suggestions: (names instanceof NameIndex ? names : new NameIndex(names)).closestTo(name) };
}

function slipsAllowed(length: number): number {
  return length < 3 ? 0 : length < 6 ? 1 : length < 12 ? 2 : 3;
}

function lettersOf(text: string): number {
  let bits = 0;
  for (let at = 0; at < text.length; at++) bits |= 1 << (text.charCodeAt(at) & 31);
  return bits;
}

function bitCount(bits: number): number {
  let count = 0;
  for (; bits !== 0; bits &= bits - 1) count++;
  return count;
}

const rows = [0, 1, 2].map(() => new Int32Array(2 * LONGEST_NAME + 2)) as [Int32Array, Int32Array, Int32Array];

/** Insertions, deletions, substitutions and swaps of neighbours between two names; `limit + 1` if there are more. */
export function editDistance(a: string, b: string, limit: number): number {
  let start = 0;
  let aEnd = a.length;
  let bEnd = b.length;
  while (start < aEnd && start < bEnd && a.charCodeAt(start) === b.charCodeAt(start)) start++;
  while (aEnd > start && bEnd > start && a.charCodeAt(aEnd - 1) === b.charCodeAt(bEnd - 1)) {
    aEnd--;
    bEnd--;
  }
  const width = bEnd - start;
  if (Math.abs(aEnd - bEnd) > limit || width >= rows[0].length) return limit + 1;

  let [older, previous, current] = rows;
  for (let j = 0; j <= width; j++) previous[j] = j;
  for (let i = 1; i <= aEnd - start; i++) {
    const letter = a.charCodeAt(start + i - 1);
    let least = (current[0] = i);
    for (let j = 1; j <= width; j++) {
      const other = b.charCodeAt(start + j - 1);
      let cost = Math.min(
        (previous[j] ?? 0) + 1,
        (current[j - 1] ?? 0) + 1,
        (previous[j - 1] ?? 0) + Number(letter !== other),
      );
      if (i > 1 && j > 1 && letter === b.charCodeAt(start + j - 2) && other === a.charCodeAt(start + i - 2)) {
        cost = Math.min(cost, (older[j - 2] ?? 0) + 1);
      }
      current[j] = cost;
      if (cost < least) least = cost;
    }
    if (least > limit) return limit + 1;
    const spare = older;
    older = previous;
    previous = current;
    current = spare;
  }
  return Math.min(previous[width] ?? 0, limit + 1);
}
