import { type Guess, insertion } from "./guesses";
import { indentAt } from "./layout";
import type { Failure } from "../parsing/parser";
import { quoteOf, type Token } from "../reading/tokens";

/** How many strings before a failure are suspected, and how many places are tried in each. */
const SUSPECTS = 3;
const PLACES = 12;
/** How far into a string its lost end is looked for. */
const LONGEST = 20_000;

const LOOKS_LIKE_CODE = /\s*(?:[\w.]+\s*[=(:{]|[;{}+"'\]),:@#]|\/[/*]|(?:else|return|local|case|break|exit)\b|$)/y;

/** A string, or a piece of one between `>>` and `<<`. */
interface Piece {
  readonly token: Token;
  /** The first piece of its string. */
  readonly first: Token;
  readonly quote: string;
}

/** Guesses at a lost quote, or one too many, which turns all the text after it inside out. */
export function* quoteGuesses({ found }: Failure, tokens: readonly Token[], text: string): Generator<Guess> {
  if (!tokens.some((token, at) => isInsideOut(token, tokens[at + 1]))) return;
  const pieces = piecesOf(tokens);
  const earlier = pieces.filter(({ token }) => token.start < found.end).slice(-SUSPECTS);
  const later = found.type === "bad-call" ? pieces.filter(({ token }) => token.start >= found.end) : [];
  const suspects = [...earlier.reverse(), ...later.slice(0, 2 * SUSPECTS)];

  const around = ({ token }: Piece): string => (token.trail === 1 ? text.slice(token.end - 2, token.end + 1) : "");
  const apostrophes = suspects.filter((piece) => /^\p{L}'/u.test(around(piece)));
  const isInWord = (piece: Piece): boolean => /'\p{L}/u.test(around(piece));
  const isPossessive = (piece: Piece): boolean => around(piece).startsWith("s") && !isVocabulary(piece);
  for (const piece of apostrophes) if (isInWord(piece) || isPossessive(piece)) yield escaped(piece, []);
  for (const piece of suspects.slice(0, 1)) yield* closings(piece, text);
  for (const token of textStarts(
    tokens.filter(({ start }) => start <= found.start),
    text,
  ))
    yield* openings(token);
  for (const piece of apostrophes) if (!isInWord(piece) && !isPossessive(piece)) yield escaped(piece, []);
  for (const piece of suspects.slice(1)) yield* closings(piece, text);
  if (found.type === "bad-call")
    for (const [at, token] of tokens.slice(0, -1).entries())
      if (token.start >= found.end && /^[(,]$/.test(token.type)) yield* openings(tokens[at + 1] ?? token);
  for (const piece of suspects) {
    const second = pieces.find(({ token, quote }) => token.start >= piece.token.end && quote === piece.quote);
    if (piece.token.trail === 1 && second?.token.lead === 1) yield escaped(piece, [second.token.start]);
  }
}

function isVocabulary({ token }: Piece): boolean {
  return /\w[*/]\w/.test(token.text);
}

/** Where a text with no opening quote may begin, likeliest first. A late quote may parse too, but leaves names. */
function textStarts(tokens: readonly Token[], text: string): Token[] {
  const line = tokens.slice(
    Math.max(
      tokens.findLastIndex(({ start }) => indentAt(text, start) >= 0),
      0,
    ),
  );
  const afterEquals = line[line.findIndex(({ type }) => type === "=") + 1];
  const isSentence =
    line.length > 1 && /^[A-Z][a-z]*$/.test(line[0]?.text ?? "") && /^(?:name|,)$/.test(line[1]?.type ?? "");
  const first = isSentence ? line[0] : afterEquals === line[0] ? undefined : afterEquals;
  const isPlain =
    first && line.slice(line.indexOf(first), -1).every(({ type, lead }) => lead === 0 && !/[(?+[]/.test(type));
  return [...new Set([...(isPlain ? [first] : []), ...tokens.slice(-PLACES / 2).reverse()])];
}

/** Code seldom has a word hard against a string, but text read as code mostly does. */
function isInsideOut(token: Token, next: Token | undefined): boolean {
  if (token.type === "open-string") return true;
  if (!next) return false;
  const closes = token.type === "string" || token.type === "string-end";
  const opens = next.type === "string" || next.type === "string-start";
  if (opens && /^.[;,)\]]*[ \t]*[\r\n]/.test(next.text.slice(0, 40))) return true;
  return !next.spaced && ((closes && /^[\w\\<{]/.test(next.text)) || (opens && token.type === "name"));
}

function piecesOf(tokens: readonly Token[]): Piece[] {
  const open: Token[] = [];
  const pieces: Piece[] = [];
  for (const token of tokens) {
    if (token.lead === 0) continue;
    const first = (token.text.startsWith(">>") && open.pop()) || token;
    if (token.type === "string-start" || token.type === "string-middle") open.push(first);
    const mark = first.text.startsWith("R") ? first.text.charAt(1) : quoteOf(first);
    pieces.push({ token, first, quote: first.lead >= 3 ? mark.repeat(3) : mark });
  }
  return pieces;
}

function escaped({ token, quote }: Piece, others: readonly number[]): Guess {
  return {
    where: { start: token.end - 1, end: token.end },
    message: `This ${quote === "'" ? "apostrophe" : "quote"} ends the string too soon`,
    hint: `Inside this string, write it as \\${quote}`,
    title: `Write \\${quote}`,
    splices: [token.end - 1, ...others].map((at) => insertion(at, "\\")),
  };
}

/** Earliest first, since a quote that comes too late only swallows more code, and so may parse as well. */
function* closings({ token, first, quote }: Piece, text: string): Generator<Guess> {
  const start = token.start + token.lead;
  const content = text.slice(start, Math.min(token.end - token.trail, start + LONGEST));
  const likely: number[] = [];
  const possible: number[] = [];
  for (const { 0: line, index } of content.matchAll(/[^\r\n]+|^/g)) {
    const lineStart = start + index;
    const lineEnd = lineStart + line.length;
    if (quote === "'" && index === 0) for (const gap of line.matchAll(/ ["@]/g)) likely.push(lineStart + gap.index);
    let end = lineEnd;
    while (end > lineStart && " \t;,)]}:+([".includes(text.charAt(end - 1))) end--;
    const marks = [...text.slice(end, lineEnd).matchAll(/\S/g)].map((mark) => end + mark.index);
    LOOKS_LIKE_CODE.lastIndex = lineEnd;
    if (index + line.length === content.length && token.trail > 0) likely.push(...marks.slice(0, 3), end);
    else if (LOOKS_LIKE_CODE.test(text)) likely.push(...marks.slice(0, 3), lineEnd);
    for (const mark of line.matchAll(/[;,)\]]|>>| [+:?|&=/]/g)) possible.push(lineStart + mark.index);
    if (likely.length >= PLACES) break;
  }
  for (const at of new Set([...likely.slice(0, PLACES), ...possible.slice(0, PLACES)])) {
    yield {
      where: { start: first.start, end: Math.min(first.end, first.start + first.lead) },
      message: "This string is never closed",
      hint: `The code after it is read as text. Add a ${quote} where the text ends.`,
      title: `Add the closing ${quote}`,
      splices: [insertion(at, quote)],
    };
  }
}

function* openings({ start, end, lead }: Token): Generator<Guess> {
  for (const quote of lead > 0 ? [] : ['"', "'"]) {
    yield {
      where: { start, end },
      message: "This text has no opening quote",
      hint: `It is read as code. Add a ${quote} where the text begins.`,
      title: `Add the opening ${quote}`,
      splices: [insertion(start, quote)],
    };
  }
}
