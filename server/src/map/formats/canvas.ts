import type { Point } from "../layout/sheet";

const WIDE = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60]|\p{Emoji_Presentation}/u;
const graphemes = new Intl.Segmenter();

/** What each column of a terminal holds. A wide character is followed by an empty string. */
export function columnsOf(text: string): string[] {
  if (/^[ -~]*$/.test(text)) return [...text];
  return [...graphemes.segment(text)].flatMap(({ segment }) => (WIDE.test(segment) ? [segment, ""] : [segment]));
}

export const padded = (text: string, width: number): string =>
  text + " ".repeat(Math.max(0, width - columnsOf(text).length));

/** A page of characters that grows as it is written on. */
export class Canvas {
  readonly #rows: (string | undefined)[][] = [];

  at({ x, y }: Point): string {
    return this.#rows[y]?.[x] ?? " ";
  }

  write({ x, y }: Point, text: string): void {
    const row = (this.#rows[y] ??= []);
    for (const [at, column] of columnsOf(text).entries()) row[x + at] = column;
  }

  /** Without the blank rows and columns around what is written. */
  lines(): string[] {
    const lines = Array.from(this.#rows, (row = []) =>
      Array.from(row, (column) => column ?? " ")
        .join("")
        .trimEnd(),
    );
    const margin = lines.reduce((least, line) => (line ? Math.min(least, line.search(/\S/)) : least), Infinity);
    return lines.slice(lines.findIndex(Boolean)).map((line) => line.slice(margin));
  }
}
