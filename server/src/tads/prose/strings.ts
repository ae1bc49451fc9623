import { memoize } from "../../core/collections";
import { HTML, shownHtml } from "../../core/prose/html";
import {
  BREAK,
  CLOSE,
  GAP,
  MarkedText,
  type Markup,
  OPEN,
  OR,
  type ProseText,
  type Written,
} from "../../core/prose/text";
import type { Span } from "../../core/text";
import type { Embedding, StringLiteral, StringText } from "../syntax/ast";
import { textValue } from "../syntax/reading/string-value";

const ESCAPE = String.raw`\\(?:u[\da-fA-F]{1,4}|x[\da-fA-F]{1,2}|[0-7]{1,3}|\r\n|[^])`;
/** A style tag of the library, such as `<.p>` or `<.reveal key>`, and a message parameter. */
const LIBRARY = String.raw`</?\.[^<>]*>|\{[^{}]*\}`;

const SHOWN: Readonly<Record<string, string>> = {
  "\\n": BREAK,
  "\\b": BREAK,
  "\\^": "",
  "\\v": "",
  "\\ ": " ",
  "\\t": " ",
};

function shown(match: string): string {
  if (match.startsWith("\\")) return SHOWN[match] ?? textValue({ raw: match });
  if (match.startsWith("{")) return GAP;
  if (!/^<\/?\./.test(match)) return shownHtml(match);
  return /^<\.p0?>/i.test(match) ? BREAK : " ";
}

const MARKUP: Markup = { pattern: new RegExp(`${ESCAPE}|${LIBRARY}|${HTML}`, "g"), shown };

/** adv3Lite's `vocab` starts with the name. The rest is for the parser. */
const VOCAB_MARKUP: Markup = {
  pattern: new RegExp(String.raw`;[^]*|\[[^\][]*\]|[()+]|${MARKUP.pattern.source}`, "g"),
  shown: (match) => (/^[;[()+{]/.test(match) ? "" : shown(match)),
};

const MARKS: Readonly<Record<Embedding["form"], string>> = {
  expression: GAP,
  template: GAP,
  if: OPEN,
  unless: OPEN,
  "one-of": OPEN,
  "first-time": OPEN,
  "else-if": OR,
  "else-unless": OR,
  else: OR,
  or: OR,
  end: CLOSE,
  "end-one-of": CLOSE,
  only: CLOSE,
};

class Piece implements Written {
  readonly text: string;

  constructor(private readonly source: Pick<StringText, "file" | "start" | "raw">) {
    this.text = source.raw;
  }

  slice(from: number, to: number): Span {
    const { file, start } = this.source;
    return { file, start: start + from, end: start + to };
  }
}

/** `before` and `after` are marks for what is joined to it. None for a string that a macro made. */
export function textOfString(
  { parts, quote }: StringLiteral,
  before = "",
  after = "",
  markup = MARKUP,
): ProseText | undefined {
  const pieces: (Written | string)[] = [before];
  for (const part of parts) {
    if (part.kind === "embedding") pieces.push(MARKS[part.form]);
    else if (part.written) pieces.push(new Piece(part));
    else return undefined;
  }
  pieces.push(after);
  return new MarkedText(pieces, markup, quote);
}

export const plainTextOf = memoize((literal: StringLiteral) => textOfString(literal));
export const nameInVocab = memoize((literal: StringLiteral) => textOfString(literal, "", "", VOCAB_MARKUP));

const MACRO_MARKUP: Markup = {
  pattern: new RegExp(`<<[^]*?>>|${MARKUP.pattern.source}`, "g"),
  shown: (match) => (match.startsWith("<<") ? GAP : shown(match)),
};

/** The strings in a macro's body, which is parsed only where it is used. */
export function textsInMacro({ file, start, end }: Span): ProseText[] {
  const strings = file.text
    .slice(start, end)
    .matchAll(/\/\/.*|\/\*[^]*?\*\/|(["'])((?:<<[^<>]*>>|\\[^]|(?!\1)[^\\])*)\1?/g);
  return Array.from(strings).flatMap(({ index, 1: quote, 2: raw }) =>
    raw ? new MarkedText([new Piece({ file, start: start + index + 1, raw })], MACRO_MARKUP, quote) : [],
  );
}
