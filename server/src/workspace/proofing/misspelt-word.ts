import type { Fix } from "../../core/finding";
import type { English } from "../../core/prose/proofing";
import type { Details, Report, Rule } from "../../core/rule";
import { spellingOf } from "../../core/spelling";
import { guessesFor } from "../../core/spelling/guess";
import { refusedWords } from "../../core/spelling/other-language";
import { firstOf, secondOf } from "../../core/spelling/pairs";
import { fold, type Pair, type WordAt, writtenAt } from "../../core/spelling/scan";
import type { Typo } from "../../core/spelling/typos";
import type { Span } from "../../core/text";

const MOST_CORRECTIONS = 4;

export const misspeltWord: Rule = {
  code: "W330",
  name: "misspelt-word",
  severity: "warning",
  needsEveryStory: true,
  help: {
    finds: "A typo in the text that a player reads, a word that comes twice, or `a` in the place of `an`.",
    why: "Typos are what testers report most. A word is marked only if it is a slip or two away from a common word or from one of the story's own names, so rare words, coinages and dialect pass. To keep a word, list it under `spelling.words` in `storylint.json`, as the quick fix does.",
    wrong: ":: End\nYou recieve a letter.\n",
    right: ":: End\nYou receive a letter.\n",
  },
  reads: "prose",
  check({ story, report }) {
    const { proofing } = story.options;
    if (!proofing) return;
    const { english, dictionary, variety } = proofing;
    for (const at of dictionary ? refusedWords(story, proofing, dictionary) : []) {
      const moreFixes = (): Fix[] => fixesFor(at, dictionary?.corrections(writtenAt(at)) ?? []);
      report(spanOf(at), `'${writtenAt(at)}' is not in this story's dictionary`, { moreFixes, ...keeping(at) });
    }

    const { typos, regional, doubled, articles } = spellingOf(story);
    for (const typo of typos)
      report(spanOf(typo.at), `'${writtenAt(typo.at)}' looks misspelt`, {
        ...correcting(typo),
        moreFixes: () => otherFixes(typo, english),
      });
    const [theirs, ours] = variety === "en-US" ? ["British", "American"] : ["American", "British"];
    for (const typo of regional) {
      const message = `'${writtenAt(typo.at)}' is the ${theirs} spelling, and this story is set to ${ours} English`;
      report(spanOf(typo.at), message, correcting(typo));
    }
    for (const pair of doubled) reportDoubled(pair, report);
    for (const pair of articles) reportArticle(pair, report);
  },
};

const spanOf = ({ text, start, end }: WordAt): Span => text.slice(start, end);

function keeping(at: WordAt): Details {
  const word = writtenAt(at);
  return { exemption: { title: `Add '${word}' to this story's words`, list: "spelling.words", word } };
}

function correcting({ at, meant }: Typo): Details {
  const correction = inStyleOf(writtenAt(at), meant);
  return { hint: `Did you mean '${correction}'?`, fixes: fixesFor(at, [correction]), ...keeping(at) };
}

function otherFixes({ at, meant }: Typo, english: English): Fix[] {
  const written = writtenAt(at);
  const guesses = guessesFor(fold(written), english);
  const likely = guesses.filter(({ word, score }) => word !== meant && score > (guesses[0]?.score ?? 0) - 7);
  const corrections = likely.slice(0, MOST_CORRECTIONS - 1).map(({ word }) => inStyleOf(written, word));
  return fixesFor(at, corrections);
}

function fixesFor(at: WordAt, corrections: readonly string[]): Fix[] {
  return corrections.slice(0, MOST_CORRECTIONS).map((word) => ({
    title: `Did you mean '${word}'?`,
    safe: false,
    edits: [{ span: spanOf(at), text: at.text.quote === "'" ? word.replaceAll("'", "\\'") : word }],
  }));
}

/** With the capitals and the kind of apostrophe that the author used. */
function inStyleOf(written: string, meant: string): string {
  const word = written.includes("’") ? meant.replaceAll("'", "’") : meant;
  if (written.length > 1 && written === written.toUpperCase()) return word.toUpperCase();
  return /^\p{Lu}/u.test(written) || /^i['’]/.test(word) ? word.charAt(0).toUpperCase() + word.slice(1) : word;
}

function reportDoubled(pair: Pair, report: Report): void {
  const second = pair.text.slice(pair.secondStart, pair.end);
  const { file, start, end } = second;
  // Markup or a line end may stand between the two, and must stay.
  const span =
    file.text[start - 1] === " " && /\S/.test(file.text.charAt(start - 2))
      ? { file, start: start - 1, end }
      : { file, start, end: file.text[end] === " " ? end + 1 : end };
  const fixes = [{ title: `Remove the second '${secondOf(pair)}'`, safe: false, edits: [{ span, text: "" }] }];
  report(second, `'${secondOf(pair)}' is written twice`, { fixes });
}

function reportArticle(pair: Pair, report: Report): void {
  const written = firstOf(pair);
  const meant = written.length > 1 ? written.charAt(0) : `${written}n`;
  const span = pair.text.slice(pair.start, pair.firstEnd);
  const fixes = [{ title: `Write '${meant}'`, safe: false, edits: [{ span, text: meant }] }];
  report(span, `'${written}' should be '${meant}' before '${secondOf(pair)}'`, { fixes });
}
