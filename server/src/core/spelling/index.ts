import { addTo, memoize } from "../collections";
import type { English, Proofing } from "../prose/proofing";
import type { ProseText } from "../prose/text";
import type { Story } from "../story";
import { ONLY_AMERICAN, ONLY_BRITISH } from "./entry";
import { guessesFor } from "./guess";
import { isDoubled, isWrongArticle } from "./pairs";
import { fold, type Pair, type Scan, scan, stemOf, type WordAt, writtenAt } from "./scan";
import { standsAlone, startsSentence } from "./surroundings";
import { type Typo, typosAmong } from "./typos";

export interface Spelling {
  /** The story is not in English, so nothing was checked. */
  readonly isForeign: boolean;
  readonly typos: readonly Typo[];
  /** Words of the variety of English that the author did not pick. */
  readonly regional: readonly Typo[];
  readonly doubled: readonly Pair[];
  readonly articles: readonly Pair[];
}

interface SectionScan extends Scan {
  readonly stems: readonly string[];
}

const scannerFor = memoize((english: English) =>
  memoize((texts: readonly ProseText[]): SectionScan => {
    const found = scan(texts, english);
    const table = english.spelling();
    return {
      ...found,
      stems: found.unusual.map((at) => stemOf(writtenAt(at))),
      doubled: found.doubled.filter((pair) => isDoubled(pair, table)),
      articles: found.articles.filter((pair) => isWrongArticle(pair, table)),
    };
  }),
);

const NOTHING: Spelling = { isForeign: false, typos: [], regional: [], doubled: [], articles: [] };

/** Checks a story against English. Only the sections that changed are read again. */
export const spellingOf = memoize((story: Story): Spelling => {
  const { proofing } = story.options;
  const sections = story.prose();
  if (!proofing || proofing.dictionary || sections.length === 0) return NOTHING;
  const scanOf = scannerFor(proofing.english);
  const scans = sections.map(({ texts }) => scanOf(texts));
  if (isForeign(scans)) return { ...NOTHING, isForeign: true };
  const uses = new Map<string, WordAt[]>();
  for (const { unusual, stems } of scans) unusual.forEach((at, index) => addTo(uses, stems[index] ?? "", at));
  const isTaught = teacherOf(story, proofing);
  return {
    isForeign: false,
    typos: typosAmong(uses, isTaught, proofing),
    regional:
      proofing.variety === "en" ? [] : scans.flatMap((own) => own.regional.flatMap((at) => respelt(at, proofing))),
    doubled: scans.flatMap(({ doubled }) => doubled),
    articles: scans.flatMap(({ articles }) => articles),
  };
});

/** In English, one word in four is an everyday one, and few are unknown. */
function isForeign(scans: readonly SectionScan[]): boolean {
  const total = (key: "words" | "unknown" | "everyday" | "foreign"): number =>
    scans.reduce((sum, own) => sum + own[key], 0);
  const words = total("words");
  if (total("foreign") * 3 > words) return true;
  if (words <= 20 || total("unknown") <= Math.max(words / 10, total("everyday"))) return false;
  return new Set(scans.flatMap(({ stems }) => stems)).size > 6;
}

const listedIn = memoize(({ words }: Proofing) => new Set(words.flatMap((word) => word.split(/[\s-]+/)).map(stemOf)));

/** Says whether the author lists a word, or the story's names and vocabulary have it. */
export function teacherOf(story: Story, proofing: Proofing): (word: string) => boolean {
  let names: string | undefined;
  return (word) => {
    if (listedIn(proofing).has(word)) return true;
    // Few words get this far, so a search is cheaper than a set.
    names ??= story
      .ownWords()
      .join(" ")
      .replace(/(?<=[a-z])(?=[A-Z])/g, " ")
      .toLowerCase();
    for (let at = names.indexOf(word); at >= 0; at = names.indexOf(word, at + 1))
      if (!/\p{L}/u.test(names.charAt(at - 1) + names.charAt(at + word.length))) return true;
    return false;
  };
}

function respelt(at: WordAt, proofing: Proofing): Typo[] {
  const { english, variety } = proofing;
  const [unwanted, wanted] = variety === "en-US" ? [ONLY_BRITISH, ONLY_AMERICAN] : [ONLY_AMERICAN, ONLY_BRITISH];
  const word = fold(writtenAt(at));
  const table = english.spelling();
  if (!(table.get(word) & unwanted) || listedIn(proofing).has(word) || !standsAlone(at)) return [];
  // Pearl Harbor is a name.
  if (word !== writtenAt(at) && !startsSentence(at)) return [];
  const guesses = guessesFor(word, english, 2).filter((guess) => !(table.get(guess.word) & unwanted));
  guesses.sort((a, b) => a.surprise - b.surprise);
  const meant = guesses.find((guess) => table.get(guess.word) & wanted) ?? guesses[0];
  return meant ? [{ at, meant: meant.word }] : [];
}
