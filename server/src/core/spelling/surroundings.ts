import type { English } from "../prose/proofing";
import { CLOSE, GAP, OPEN, OR } from "../prose/text";
import { textOf } from "../text";
import { COMMONNESS } from "./entry";
import { fold, type WordAt, writtenAt } from "./scan";

/** How far around a word to look. */
const REACH = 60;

const before = ({ text, start }: WordAt): string => text.text.slice(Math.max(start - REACH, 0), start);
const after = ({ text, end }: WordAt): string => text.text.slice(end, end + REACH);

/** The player sees just these letters as a word: it is not cut by markup, nor part of a path or an id. */
export function standsAlone(word: WordAt): boolean {
  const { text, start, end } = word;
  if (isJoined(text.text, start - 1, -1) || isJoined(text.text, end, 1)) return false;
  const [left, right] = [/\S*$/.exec(before(word))?.[0] ?? "", /^\S*/.exec(after(word))?.[0] ?? ""];
  if (/[\d_@#$%\\=]$|\w\.$|^\W?\/|:\/\/|\w[(*]$/.test(left) || /^[\d_@\\=(]|^[\w/-]*\.[a-z]|^:\/\/|^\*\w/.test(right))
    return false;
  return !/[<>{}&*]/.test(textOf(text.slice(start, end)));
}

/** Whether a letter, or a gap, may come next in play, going left or right through any alternatives. */
function isJoined(text: string, from: number, step: 1 | -1): boolean {
  const [enters, leaves] = step === 1 ? [OPEN, CLOSE] : [CLOSE, OPEN];
  /** For each group that was entered, whether one of its alternatives is empty. */
  const groups: { reached: boolean; passes: boolean }[] = [];
  let isNext = true;
  let skipped = 0;
  for (let at = from; at >= 0 && at < text.length; at += step) {
    const char = text.charAt(at);
    const group = groups.at(-1);
    if (skipped > 0) skipped += Number(char === enters) - Number(char === leaves);
    else if (char === enters) groups.push({ reached: isNext, passes: false });
    else if (char === OR && !group) skipped = 1;
    else if (char === OR && group) [group.passes, isNext] = [group.passes || isNext, group.reached];
    // A condition with no other branch may show nothing, so what follows any group may come next.
    else if (char === leaves) isNext = groups.pop()?.reached ?? isNext;
    else if (isNext && (char === GAP || /\p{L}/u.test(char))) return true;
    else if (!group) return false;
    else isNext = false;
  }
  return false;
}

/** It is in italics or the like, alone or with one other word, as foreign words are. */
export function isEmphasized({ text, start, end }: WordAt): boolean {
  const span = text.slice(start, end);
  const source = span.file.text;
  const left = /(?:(?<!\w)[*_]+|<i>|<em>)(\p{L}+ )?$/iu.exec(source.slice(Math.max(span.start - 20, 0), span.start));
  const right = /^( \p{L}+)?[.,!?]?(?:[*_]|<\/)/u.exec(source.slice(span.end, span.end + 20));
  return left !== null && right !== null && !(left[1] && right[1]);
}

/** The words on either side of it, in lower case, where only a space lies between. */
export function neighboursOf(word: WordAt): string[] {
  return [/(\p{L}+)\s$/u.exec(before(word)), /^\s(\p{L}+)/u.exec(after(word))].flatMap((found) => found?.[1] ?? []);
}

export function startsSentence(word: WordAt): boolean {
  const left = before(word);
  return !/[\p{L}\p{N},;\ufffc][ \t\r\n]+$/u.test(left) && !/\b(?:Mrs?|Ms|Dr|St)\. $/.test(left);
}

export const breaksOff = (word: WordAt): boolean => /^(?:[—–…]|--|\.\.|-(?!\p{L}))/u.test(after(word));

/** It is how somebody speaks: with dropped letters, a stammer or a drawl, or broken off. `meant` is the nearest word. */
export function isSpeech(word: WordAt, meant: string, english: English): boolean {
  const written = fold(writtenAt(word));
  const [left, right] = [before(word), after(word)];
  const table = english.spelling();
  const isWord = (text: string): boolean => (table.get(text) & COMMONNESS) > 0;
  if (/^['’](?!\p{L})/u.test(right) && (meant.startsWith(written) || isWord(`${written}g`))) return true;
  if (/['’‘]$/.test(left) && (meant.endsWith(written) || isWord(`h${written}`))) return true;
  if (
    written.includes("'") &&
    meant.replaceAll("'", "") !== written.replaceAll("'", "") &&
    !/'(?:s|d|ll|ve|re)$/.test(written)
  )
    return true;
  if (written.endsWith("in") && isWord(`${written}g`) && isQuoted(word)) return true;
  // `knowed` is said so, but `tryed` is only spelt so.
  if (/ed$/.test(written) && !/[ei]d$/.test(meant) && english.irregular().has(written) && isQuoted(word)) return true;
  if (/(.)\1\1\1|(.)\2\2$|^(.)\3|^[^aeiouy]+$|^[aeou]+[hmw]+$|^(..+)\4+$/.test(written)) return true;
  // Three letters for two are a drawl only in someone's mouth.
  const drawled = /([aeiouyhmrsz])\1\1(?!e)/.exec(written)?.[0];
  if (drawled && (!meant.includes(drawled.slice(1)) || isQuoted(word))) return true;
  if (breaksOff(word) && meant.startsWith(written)) return true;
  if (/(?:[—–…]|--|\.\.)$/.test(left) && meant.endsWith(written)) return true;

  const [previous = "", next = ""] = [/(\p{L}+)-$/u.exec(left)?.[1], /^-(\p{L}+)/u.exec(right)?.[1]].map((part) =>
    part?.toLowerCase(),
  );
  if (!previous && !next) return false;
  const echoes = (other: string): boolean =>
    other.length > 2 && other.slice(-2) === written.slice(-2) && other.length - written.length < 2;
  return (
    written.length < 4 ||
    (next !== "" && (next.startsWith(written) || written.endsWith("o") || table.get(written + next) > 0)) ||
    (previous !== "" && table.get(previous + written) > 0) ||
    echoes(previous) ||
    echoes(next)
  );
}

function isQuoted({ text, start }: WordAt): boolean {
  const left = text.text.slice(Math.max(start - 2000, 0), start);
  return left.lastIndexOf("“") > left.lastIndexOf("”") || left.split('"').length % 2 === 0;
}

/** The words around it, by which a line that was copied is told from a new use. */
export function contextOf(word: WordAt): string {
  return `${before(word).slice(-12)}|${after(word).slice(0, 12)}`.replace(/\s+/g, " ");
}
