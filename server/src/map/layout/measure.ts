import type { MapLink } from "@storylint/shared/map";
import { type Content, largest, type Note } from "./sheet";

/** Font sizes and line heights in pixels. The widths below suit Arial and the fonts made to its measure. */
export const LABEL = { size: 13, line: 16 };
export const SMALL = { size: 10.5, line: 13 };
export const PADDING = { x: 9, y: 8 };

const MOST_NOTES = 6;
/** Notes may widen a box a little, which keeps most of them on one line. */
const NOTE_ROOM = 1.25;
const LONGEST_TEXT = 200;

/** Ems, rounded up, so that text fits with no browser at hand to measure it. */
function widthOfCharacter(character: string): number {
  if (/[ijl.,:;'|!\sftI()[\]/]/.test(character)) return 0.3;
  if (/[mwMW@%]/.test(character)) return 0.95;
  if (/[A-Z&]/.test(character)) return 0.73;
  return character < "\u0250" ? 0.57 : character < "\u2000" ? 0.8 : character.length > 1 ? 1.35 : 1.05;
}

export function textWidth(text: string, size: number): number {
  let ems = 0;
  for (const character of text) ems += widthOfCharacter(character);
  return Math.ceil(ems * size);
}

/** Text on one line, without the control characters that XML forbids and terminals obey. */
export function printable(text: string): string {
  return text.replace(/[\s\p{Cc}\p{Cs}\ufffe\uffff]+/gu, " ").trim();
}

/** Printable, and cut short where it is longer than any name. */
export function clipped(text: string): string {
  const characters = [...printable(text)];
  return characters.slice(0, LONGEST_TEXT).join("") + (characters.length > LONGEST_TEXT ? "…" : "");
}

/** Breaks at spaces and dots. A word too long for a line is broken at its humps, and failing that anywhere. */
export function wrap(text: string, size: number, width: number): string[] {
  const finer = (pattern: RegExp, limit: number) => (word: string) =>
    textWidth(word, size) > limit ? word.split(pattern) : [word];
  const words = clipped(text)
    .split(/(?<= )|(?<=[./])(?=[\p{L}\p{N}])/u)
    .flatMap(finer(/(?<=[_-])/, width * 1.3))
    .flatMap(finer(/(?<=\p{Ll})(?=\p{Lu})/u, width * 1.5))
    .flatMap(finer(/(?:)/u, width * 2));
  const lines: string[] = [];
  let line = "";
  for (const word of words) {
    // A lone sign stays with the word that it introduces.
    if (line.trim().length > 1 && textWidth((line + word).trimEnd(), size) > width) {
      lines.push(line.trimEnd());
      line = "";
    }
    line += word;
  }
  return [...lines, line];
}

export interface NoteText {
  readonly text: string;
  readonly links: readonly MapLink[];
  readonly target?: string;
}

/** The text of a box, wrapped to about `width`, and the size that holds it. */
export function fit(label: string, texts: readonly NoteText[], width: number): Content {
  const room = width - 2 * PADDING.x;
  const shown = texts.length > MOST_NOTES ? texts.slice(0, MOST_NOTES - 1) : texts;
  const rest = texts.slice(shown.length);
  const more = rest.length > 0 ? [{ text: `and ${rest.length} more`, links: rest.flatMap(({ links }) => links) }] : [];
  const notes = [...shown, ...more].map(({ text, ...note }): Note => ({
    ...note,
    lines: wrap(text, SMALL.size, room * NOTE_ROOM),
  }));
  const lines = wrap(label, LABEL.size, room);
  const small = notes.flatMap((note) => note.lines);
  const widest = Math.max(
    largest(lines, (line) => textWidth(line, LABEL.size)),
    largest(small, (line) => textWidth(line, SMALL.size)),
  );
  return {
    lines,
    notes,
    width: widest + 2 * PADDING.x,
    height: lines.length * LABEL.line + small.length * SMALL.line + 2 * PADDING.y,
  };
}
