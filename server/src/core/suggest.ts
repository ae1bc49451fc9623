import { addTo, sameItems } from "./collections";

const MOST_SUGGESTIONS = 3;

/** Longer text is no name that someone mistyped, and comparing it would take quadratic time. */
const LONGEST_NAME = 200;

/** Names to suggest from. Build one where many look-ups share the same names. */
export class NameIndex {
  /** By their lower case, each with its place in the order given. */
  readonly #spellings = new Map<string, { name: string; order: number }[]>();
  /** In this order they are a trie, so a search passes over all that start with what is already too far off. */
  readonly #sorted: readonly string[];
  /** How many letters each has in common with the one before. */
  readonly #shared: Uint8Array;
  /** For each, the next that has fewer in common with the one before it. */
  readonly #skips: Uint32Array;
  readonly #answers = new Map<string, string[]>();

  /** Among equally close names, the earlier wins. */
  constructor(names: Iterable<string>) {
    let order = 0;
    for (const name of new Set(names)) {
      const folded = name.toLowerCase();
      if (folded.length <= LONGEST_NAME) addTo(this.#spellings, folded, { name, order: order++ });
    }
    const sorted = (this.#sorted = [...this.#spellings.keys()].sort());
    this.#shared = new Uint8Array(sorted.map((name, at) => sharedStart(sorted[at - 1] ?? "", name)));
    const [shared, skips] = [this.#shared, (this.#skips = new Uint32Array(sorted.length))];
    for (let at = sorted.length - 1; at >= 0; at--) {
      let next = at + 1;
      while (next < sorted.length && (shared[next] ?? 0) >= (shared[at] ?? 0)) next = skips[next] ?? sorted.length;
      skips[at] = next;
    }
  }

  /** The names within a slip of the fingers of `name`, best first; none where nothing is close. */
  closestTo(name: string, mostSlips = Infinity): string[] {
    const key = `${mostSlips} ${name}`;
    let answer = this.#answers.get(key);
    if (!answer) this.#answers.set(key, (answer = this.#search(name, mostSlips)));
    return answer;
  }

  #search(name: string, mostSlips: number): string[] {
    const folded = name.toLowerCase();
    const keepsFirstLetter = (other: { name: string }): number => Number(other.name[0] === name[0]);
    const limit = Math.min(slipsAllowed(folded.length), mostSlips);
    for (let slips = 0; slips <= limit && folded.length <= LONGEST_NAME; slips++) {
      const near = (slips === 0 ? [folded] : this.#within(folded, slips))
        .flatMap((each) => this.#spellings.get(each) ?? [])
        .filter((other) => other.name !== name)
        .sort((a, b) => keepsFirstLetter(b) - keepsFirstLetter(a) || a.order - b.order);
      if (near.length > 0) return near.slice(0, MOST_SUGGESTIONS).map((other) => other.name);
    }
    return [];
  }

  #within(wanted: string, limit: number): string[] {
    const found: string[] = [];
    const [sorted, shared] = [this.#sorted, this.#shared];
    for (let at = 0; at < sorted.length;) {
      const name = sorted[at] ?? "";
      const depth = fillRows(name, wanted, limit, shared[at] ?? 0);
      if (depth === name.length && distanceAt(depth, wanted, limit) <= limit) found.push(name);
      at++;
      while (at < shared.length && (shared[at] ?? 0) > depth) at = this.#skips[at] ?? shared.length;
    }
    return found;
  }
}

/** Keeps an index, and the answers that it has found, for as long as the names stay the same. */
export class NameIndexer {
  #names: readonly string[] = [];
  #index = new NameIndex([]);

  index(names: readonly string[]): NameIndex {
    if (!sameItems(names, this.#names)) this.#index = new NameIndex(names);
    this.#names = names;
    return this.#index;
  }
}

/** Details for `report`: the names that `name` may be a slip for. */
export function didYouMean(name: string, names: Iterable<string> | NameIndex): { suggestions: string[] } {
  if (names instanceof NameIndex) return { suggestions: names.closestTo(name) };
  // For one look-up, it is quicker to compare each name than to sort them all.
  const folded = name.toLowerCase();
  const limit = slipsAllowed(folded.length);
  const near = [...new Set(names)].filter((other) => editDistance(other.toLowerCase(), folded, limit) <= limit);
  return { suggestions: new NameIndex(near).closestTo(name) };
}

function slipsAllowed(length: number): number {
  return length < 3 ? 0 : length < 6 ? 1 : length < 12 ? 2 : 3;
}

function sharedStart(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a.charCodeAt(length) === b.charCodeAt(length)) length++;
  return length;
}

/** At `i * ROW + j`: the slips between the first `i` letters of one name and the first `j` of another. */
const ROW = LONGEST_NAME + 2;
const cells = new Uint8Array(ROW * ROW);
cells.set(Array.from({ length: ROW }, (_, j) => j));

/**
 * Fills the rows for `a`, whose first `known` are there already, but only the cells that can be within `limit`. Gives
 * the number of its letters that are still within that.
 */
function fillRows(a: string, b: string, limit: number, known: number): number {
  for (let i = known + 1; i <= a.length; i++) {
    const letter = a.charCodeAt(i - 1);
    const first = Math.max(1, i - limit);
    const last = Math.min(b.length, i + limit);
    let cell = i * ROW + first - 1;
    let least = (cells[cell++] = first === 1 ? i : limit + 1);
    for (let j = first; j <= last; j++, cell++) {
      const other = b.charCodeAt(j - 1);
      let cost = Math.min(
        (cells[cell - ROW] ?? 0) + 1,
        (cells[cell - 1] ?? 0) + 1,
        (cells[cell - ROW - 1] ?? 0) + Number(letter !== other),
      );
      if (i > 1 && j > 1 && letter === b.charCodeAt(j - 2) && other === a.charCodeAt(i - 2))
        cost = Math.min(cost, (cells[cell - 2 * ROW - 2] ?? 0) + 1);
      cells[cell] = cost;
      if (cost < least) least = cost;
    }
    cells[cell] = limit + 1;
    if (least > limit) return i - 1;
  }
  return a.length;
}

function distanceAt(row: number, b: string, limit: number): number {
  return Math.abs(row - b.length) > limit ? limit + 1 : Math.min(cells[row * ROW + b.length] ?? 0, limit + 1);
}

/** Insertions, deletions, substitutions and swaps of neighbours between two names; `limit + 1` if there are more. */
export function editDistance(a: string, b: string, limit: number): number {
  if (Math.max(a.length, b.length) > LONGEST_NAME) return a === b ? 0 : limit + 1;
  if (Math.abs(a.length - b.length) > limit || fillRows(a, b, limit, 0) < a.length) return limit + 1;
  return distanceAt(a.length, b, limit);
}
