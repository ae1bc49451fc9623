const VOWELS = "aeiouy";
const SOUND_ALIKE = ["cks", "szc", "mn", "gj", "fv", "td", "qk", "bp"];
const KEYBOARD = ["qwertyuiop", "asdfghjkl", "zxcvbnm"];

/** People seldom miss the first letter of a word. */
const AT_THE_START = 2.5;

/**
 * How surprising it is that someone who meant one word typed the other: about 1 for a letter that should be doubled,
 * and 7 for a letter from the other end of the keyboard. Several slips add up.
 */
export function surpriseOf(typed: string, meant: string): number {
  const width = meant.length + 1;
  const firstVowel = meant.search(/[aeiouy]/);
  const costs = new Float32Array((typed.length + 1) * width);
  for (let i = 0; i <= typed.length; i++) {
    for (let j = i === 0 ? 1 : 0; j < width; j++) {
      const at = i * width + j;
      let cost = Infinity;
      if (i > 0) cost = (costs[at - width] ?? 0) + added(typed, i - 1);
      if (j > 0) cost = Math.min(cost, (costs[at - 1] ?? 0) + dropped(meant, j - 1));
      if (i > 0 && j > 0) {
        const change = replaced(typed.charAt(i - 1), meant.charAt(j - 1), j - 1 === firstVowel);
        cost = Math.min(cost, (costs[at - width - 1] ?? 0) + (change > 0 && i === 1 ? change + AT_THE_START : change));
      }
      if (i > 1 && j > 1 && typed[i - 1] === meant[j - 2] && typed[i - 2] === meant[j - 1])
        cost = Math.min(cost, (costs[at - 2 * width - 2] ?? 0) + (i === 2 ? 3 : 2));
      if (i > 3 && j > 3 && isShuffled(typed, i - 3, meant, j - 3))
        cost = Math.min(cost, (costs[at - 3 * width - 3] ?? 0) + 4);
      costs[at] = cost;
    }
  }
  return costs.at(-1) ?? 0;
}

/** Whether three letters are the same three in another order, with none in its place but the middle one: `ecomony`. */
function isShuffled(typed: string, i: number, meant: string, j: number): boolean {
  const [a, b, c] = [meant[j], meant[j + 1], meant[j + 2]];
  if (typed[i] === b) return typed[i + 1] === c && typed[i + 2] === a;
  return typed[i] === c && ((typed[i + 1] === b && typed[i + 2] === a) || (typed[i + 1] === a && typed[i + 2] === b));
}

function dropped(meant: string, at: number): number {
  const letter = meant.charAt(at);
  if (letter === "'") return 0.5;
  if (at === 0) return 3 + AT_THE_START;
  if (letter === meant[at - 1]) return 1;
  // A coinage is often a word cut short.
  return at === meant.length - 1 ? 4 : VOWELS.includes(letter) ? 2.5 : 3;
}

function added(typed: string, at: number): number {
  const letter = typed.charAt(at);
  if (letter === typed[at - 1]) return 1.5;
  const isBeside = areNeighbours(letter, typed.charAt(at - 1)) || areNeighbours(letter, typed.charAt(at + 1));
  const cost = letter === "e" || letter === "'" ? 3 : isBeside || VOWELS.includes(letter) ? 4 : 5;
  return at === 0 ? cost + AT_THE_START : cost;
}

function replaced(typed: string, meant: string, isFirstVowel: boolean): number {
  if (typed === meant) return 0;
  // People mistake the vowels that they do not stress. To change the first is rather how words are coined.
  if (VOWELS.includes(typed) && VOWELS.includes(meant)) return isFirstVowel && /[aou]/.test(typed + meant) ? 4.5 : 3;
  if (SOUND_ALIKE.some((letters) => letters.includes(typed) && letters.includes(meant))) return 4;
  return areNeighbours(typed, meant) ? 4.5 : 7;
}

const KEYS = new Map(KEYBOARD.flatMap((keys, row) => Array.from(keys, (key, at) => [key, { row, x: at + row / 2 }])));

function areNeighbours(a: string, b: string): boolean {
  const one = KEYS.get(a);
  const other = KEYS.get(b);
  return !!one && !!other && Math.abs(one.row - other.row) <= 1 && Math.abs(one.x - other.x) <= 1;
}
