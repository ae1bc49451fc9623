import { braceGuesses } from "./guess-braces";
import { quoteGuesses } from "./guess-quotes";
import { indentAt } from "./layout";
import { describe, type Failure } from "../parsing/parser";
import type { Splice } from "./patched-lexer";
import type { Token } from "../reading/tokens";

/** A possible cause of a failure: what to report, and the change to the text that would undo it. */
export interface Guess {
  readonly where: { readonly start: number; readonly end: number };
  readonly message: string;
  readonly hint?: string;
  /** Of the fix. */
  readonly title: string;
  readonly splices: readonly Splice[];
}

/** How many places are tried for one kind of guess. */
const PLACES = 8;

export function insertion(at: number, text: string): Splice {
  return { start: at, end: at, text };
}

/** Likeliest first. `tokens` are those written from the start of the declaration to a little past the failure. */
export function* guessesFor(failure: Failure, tokens: readonly Token[], text: string): Generator<Guess> {
  const { wanted, doubtful, found } = failure;
  const before = tokens.filter(({ start }) => start < found.end || start === found.start);
  const first =
    wanted &&
    wanted !== "}" &&
    !endsInQuotedWord(before) &&
    (!doubtful || (wanted === ";" && indentAt(text, found.start) >= 0));
  yield* objectEndGuesses(before, text);
  if (first) yield filledGap(failure, wanted);
  yield* embeddedBracketGuesses(before);
  yield* quoteGuesses(failure, tokens, text);
  yield* braceGuesses(before, text);
  if (doubtful) return;
  if (found.type === "bad-call") yield* callEndGuesses(found, tokens, text);
  yield* embeddingEndGuesses(before);
  if (wanted)
    for (const mark of [",", ")", "(", "]", "}", "{"]) if (mark !== wanted || !first) yield filledGap(failure, mark);
  yield* surplusGuesses(failure, before, text);
  yield* objectStartGuesses(before, text);
}

/** As in `"It says "hello" here"`, which an `=` after the word would also make parse. */
function endsInQuotedWord(tokens: readonly Token[]): boolean {
  const [first, word, second] = tokens.slice(-3);
  return !!first?.trail && !!second?.lead && first.end === word?.start && word.end === second.start;
}

function filledGap(failure: Failure, mark: string): Guess {
  const { previous, wanted, message, hint } = failure;
  const splices = [insertion(previous.end, /^[={}\w]/.test(mark) ? ` ${mark}` : mark)];
  const title = `Add '${mark}'`;
  if (mark === wanted) return { where: failure, message, hint, title, splices };
  return { where: previous, message: `Expected '${mark}' after ${describe(previous)}`, title, splices };
}

/** A line at the declaration's own margin is likely the next declaration. */
function* objectEndGuesses(tokens: readonly Token[], text: string): Generator<Guess> {
  const [first] = tokens;
  if (!first) return;
  const margin = Math.max(indentAt(text, first.start), 0);
  const starts = [...tokens.entries()].filter(([at, { type, word, start }]) => {
    const mayStart = word !== undefined || type === "+" || type === "++" || type === "end";
    const indent = type === "end" ? 0 : mayStart ? indentAt(text, start) : -1;
    return at > 0 && indent >= 0 && indent <= margin && tokens[at - 1]?.type !== ";";
  });
  const [at] = starts.at(-1) ?? [];
  const last = at === undefined ? undefined : tokens[at - 1];
  const braces = tokens.slice(0, at).reduce((open, { type }) => open + Number(type === "{") - Number(type === "}"), 0);
  if (!last || braces !== 0) return;
  const oneLine = !/[\r\n]/.test(text.slice(first.start, last.end));
  const restOfLine = /^[ \t]*(?:\/\/.*)?(?=[\r\n]|$)/.exec(text.slice(last.end, last.end + 1000));
  const splice = oneLine || !restOfLine ? insertion(last.end, ";") : insertion(last.end + restOfLine[0].length, "\n;");
  const name = tokens.find(({ type }) => type === "name")?.text;
  yield {
    where: last,
    message: `Expected ';' to end ${name ? `'${name}'` : "this declaration"}`,
    hint: "Without it, whatever comes next is read as part of it.",
    title: "Add ';'",
    splices: [splice],
  };
}

/** A macro's arguments are read before they are parsed, so the parser cannot tell where the `)` was due. */
function* callEndGuesses(call: Token, tokens: readonly Token[], text: string): Generator<Guess> {
  const inside = tokens.filter(({ start }) => start > call.end);
  const ends = inside.filter((token, at) => {
    const next = inside[at + 1];
    if (!next || token.type === ",") return false;
    return next.type === ";" || next.type === "{" || next.type === "end" || indentAt(text, next.start) >= 0;
  });
  // `dobjFor(Take asDobjFor(Drop)` has its gap after the first argument.
  for (const { end } of [...ends.slice(0, PLACES), ...inside.slice(0, PLACES)])
    yield { where: call, message: call.text, title: "Add ')'", splices: [insertion(end, ")")] };
}

/** In a string, a `>>` after a bracket that is still open is read as an operator. */
function* embeddedBracketGuesses(tokens: readonly Token[]): Generator<Guess> {
  const at = tokens.findIndex(({ type }) => type === ">>");
  const last = tokens[at - 1];
  if (!last || !tokens.slice(0, at).some(({ type }) => type === "string-start")) return;
  for (const mark of [")", "]"]) {
    const message = `Expected '${mark}' before '>>'`;
    yield { where: last, message, title: `Add '${mark}'`, splices: [insertion(last.end, mark)] };
  }
}

/** An object that ends in `}` needs a `{` before its first property. */
function* objectStartGuesses(tokens: readonly Token[], text: string): Generator<Guess> {
  const at = tokens.findIndex(
    ({ type, start }, index) =>
      index > 0 && type === "name" && indentAt(text, start) >= 0 && /^[=({]$/.test(tokens[index + 1]?.type ?? ""),
  );
  const last = tokens[at - 1];
  if (!last) return;
  const hint = "The '}' that ends this object has nothing to close.";
  yield { where: last, message: "Expected '{' here", hint, title: "Add '{'", splices: [insertion(last.end, " {")] };
}

function* embeddingEndGuesses(tokens: readonly Token[]): Generator<Guess> {
  const at = tokens.findLastIndex(
    ({ lead, type }, index) => lead > 0 && type !== "string" && index < tokens.length - 1,
  );
  const opener = tokens[at];
  if (opener?.type !== "string-start" && opener?.type !== "string-middle") return;
  const where = { start: Math.max(opener.start, opener.end - opener.trail), end: opener.end };
  const message = "This '<<' is never closed";
  for (const token of tokens
    .slice(at + 1)
    .reverse()
    .slice(0, PLACES)) {
    const splice = token.type === ">" ? insertion(token.end, ">") : insertion(token.end, ">>");
    yield { where, message, hint: "End the code in the string with '>>'.", title: "Add '>>'", splices: [splice] };
  }
}

function* surplusGuesses(failure: Failure, tokens: readonly Token[], text: string): Generator<Guess> {
  const { found, previous } = failure;
  const without = ({ start, end, text }: Token): Pick<Guess, "title" | "splices"> => ({
    title: `Remove '${text}'`,
    splices: [{ start, end, text: "" }],
  });
  const isWritten = ({ macro, start, end }: Token): boolean => macro === undefined && end > start;
  if (isWritten(found) && /^[)\]}]$/.test(found.type))
    yield { where: found, message: `This '${found.text}' has nothing to close`, ...without(found) };
  if (
    isWritten(previous) &&
    (previous.type === "," ? /^[,)\]]$/ : previous.type === "=" ? /^\{$/ : /^$/).test(found.type)
  )
    yield { where: failure, message: failure.message, hint: failure.hint, ...without(previous) };

  // What follows a `;` that ends an object too soon is still indented.
  const margin = indentAt(text, tokens[0]?.start ?? 0);
  let braces = 0;
  const end = tokens.findIndex(
    ({ type }) => (braces += Number(type === "{") - Number(type === "}")) === 0 && type === ";",
  );
  const [semicolon, next] = end < 0 ? [] : tokens.slice(end, end + 2);
  if (semicolon && next && isWritten(semicolon) && indentAt(text, next.start) > margin) {
    const hint = "Only the object's last property has a ';' after it.";
    yield {
      where: semicolon,
      message: `This ';' ends the object before '${next.text.slice(0, 40)}'`,
      hint,
      ...without(semicolon),
    };
  }
}
