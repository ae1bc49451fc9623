import type { Paragraph, Run } from "@storylint/shared/play";
import { decodeHTML } from "entities";

// The codes that TADS 3 strings have for \b, \^, \v and a quoted space.
const BLANK_LINE = "\v";
const CAPITAL = "\x0f";
const SMALL = "\x0e";
const QUOTED_SPACE = "\x15";

const ITALIC = ["i", "em", "cite", "u"];
const BOLD = ["b", "strong"];
/** What these hold is not shown in the game's window. */
const HIDDEN = ["title", "aboutbox", "banner"];
const BLOCKS = /^(?:p|h[1-6]|blockquote|bq|table|ul|ol|dl|pre)$/;
const LINES = ["div", "center", "tr", "li", "dt", "dd"];
const GAPS = ["tab", "td", "th"];

const PIECES = /<!--[^]*?(?:-->|$)|<(\/?)([a-z.][\w.-]*)([^<>]*)>|[^<]+|</gi;

/**
 * What an interpreter would show of a game's output, with no wrapping. It is worked out here so that a walkthrough is
 * the same whichever interpreter recorded it.
 */
export function typesetTadsHtml(output: string): Paragraph[] {
  const page = new Page();
  for (const [piece, closes, tag, attributes = ""] of output.matchAll(PIECES)) {
    if (tag) page.tag(tag.toLowerCase(), !closes, attributes);
    else if (!piece.startsWith("<!--")) page.write(decodeHTML(piece));
  }
  return page.finish();
}

export function plainTadsText(output: string): string {
  const textOf = ({ kind, runs }: Paragraph): string =>
    kind === "rule" ? "---" : runs.map(({ text }) => text).join("");
  return typesetTadsHtml(output).map(textOf).join("\n\n");
}

class Page {
  readonly #paragraphs: Paragraph[] = [];
  readonly #open = new Map<string, number>();
  #runs: { -readonly [Key in keyof Run]: Run[Key] }[] = [];
  #kind: Paragraph["kind"] = "text";
  /** What comes before the next letter, if one comes. */
  #gap: "" | " " | "\n" = "";
  #letterCase = "";

  write(text: string): void {
    if (this.#isIn(HIDDEN)) return;
    // eslint-disable-next-line no-control-regex
    for (const [piece] of text.matchAll(/[^\s\x00-\x1f]+|[^]/g)) {
      if (piece === BLANK_LINE) this.#endParagraph();
      else if (piece === "\n") this.#gap = "\n";
      else if (piece === CAPITAL || piece === SMALL) this.#letterCase = piece;
      else if (piece === QUOTED_SPACE || /\s/.test(piece)) this.#gap ||= " ";
      else if (piece >= " ") this.#word(piece.replace(/[\u00ad\u200b]/g, ""));
    }
  }

  tag(name: string, opens: boolean, attributes: string): void {
    const depth = this.#open.get(name) ?? 0;
    if (!attributes.endsWith("/")) this.#open.set(name, Math.max(depth + (opens ? 1 : -1), 0));
    if (this.#isIn(HIDDEN)) return;
    if (name === "q") this.write((opens ? "“‘"[depth % 2] : "’”"[depth % 2]) ?? "");
    else if (name === "br") this.write(this.#gap === "\n" && !/height\W*0/i.test(attributes) ? BLANK_LINE : "\n");
    else if (name === "img") this.write(/\balt\s*=\s*(["'])(.*?)\1/i.exec(attributes)?.[2] ?? "");
    else if (LINES.includes(name)) this.write(name === "li" && opens ? "\n• " : "\n");
    else if (GAPS.includes(name)) this.write(" ");
    else if (name === "hr" || BLOCKS.test(name)) {
      this.#endParagraph();
      if (name === "hr") this.#paragraphs.push({ kind: "rule", runs: [] });
      else if (name.startsWith("h")) this.#kind = opens ? "heading" : "text";
      else if (name.startsWith("b")) this.#kind = opens ? "quote" : "text";
    }
  }

  finish(): Paragraph[] {
    this.#endParagraph();
    return this.#paragraphs;
  }

  #isIn(tags: readonly string[]): boolean {
    return tags.some((tag) => this.#open.get(tag));
  }

  #word(word: string): void {
    const cased = (letter: string): string =>
      this.#letterCase === CAPITAL ? letter.toUpperCase() : letter.toLowerCase();
    const text = this.#letterCase ? word.replace(/\p{L}/u, cased) : word;
    if (/\p{L}/u.test(word)) this.#letterCase = "";
    const [italic, bold] = [this.#isIn(ITALIC), this.#isIn(BOLD)];
    const last = this.#runs.at(-1);
    if (last) last.text += this.#gap;
    this.#gap = "";
    if (last && !!last.italic === italic && !!last.bold === bold) last.text += text;
    else this.#runs.push({ text, ...(italic && { italic }), ...(bold && { bold }) });
  }

  #endParagraph(): void {
    if (this.#runs.length > 0) this.#paragraphs.push({ kind: this.#kind, runs: this.#runs });
    this.#runs = [];
    this.#gap = "";
  }
}
