/** How well a name fits what was typed: its start, then a word's start, then anywhere, then scattered letters. */
const FITS = 4;

function fitOf(name: string, typed: string): number | undefined {
  const folded = name.toLowerCase();
  const at = folded.indexOf(typed);
  if (at === 0) return 0;
  if (at > 0) return startsWord(name, at) ? 1 : 2;
  const first = folded.indexOf(typed.charAt(0));
  let next = first;
  for (let letter = 1; next >= 0 && letter < typed.length; letter++)
    next = folded.indexOf(typed.charAt(letter), next + 1);
  return next >= 0 && startsWord(name, first) ? 3 : undefined;
}

function startsWord(name: string, at: number): boolean {
  return at === 0 || /\p{Lu}/u.test(name.charAt(at)) || !/\p{L}/u.test(name.charAt(at - 1));
}

/** The items whose names fit `typed`, whatever its case. The best come first, and equals keep their order. */
export function bestMatches<T>(items: Iterable<T>, nameOf: (item: T) => string, typed: string): T[] {
  const folded = typed.toLowerCase();
  const byFit = Array.from({ length: FITS }, (): T[] => []);
  for (const item of items) {
    const fit = fitOf(nameOf(item), folded);
    if (fit !== undefined) byFit[fit]?.push(item);
  }
  return byFit.flat();
}
