import { type Guess, insertion } from "./guesses";
import { indentAt } from "./layout";
import type { Token } from "../reading/tokens";

/** How many lost braces of either sort are tried. */
const PLACES = 6;

/** A token in its place on the page. */
interface Placed {
  readonly token: Token;
  readonly previous: Token | undefined;
  readonly startsLine: boolean;
  /** Of its line, or of the line on which the brackets before it opened. */
  readonly indent: number;
}

/** Guesses from the places where the braces and the indentation disagree. */
export function* braceGuesses(tokens: readonly Token[], text: string): Generator<Guess> {
  const placed = place(tokens, text);
  const open: number[] = [];
  const unclosed: number[] = [];
  const unopened: number[] = [];
  for (const [at, { token, startsLine, indent }] of placed.entries()) {
    if (token.type === "{") open.push(at);
    if (token.type !== "}") continue;
    const opener = open.pop() ?? -1;
    const expected = placed[opener]?.indent ?? -1;
    if (indent > expected || (!startsLine && indent !== expected)) unopened.push(at);
    if (opener >= 0 && (indent < expected || (indent === expected && !isBlockOfLines(placed, opener, at))))
      unclosed.push(opener);
  }
  for (const at of [...unclosed.slice(-PLACES), ...open.reverse().slice(0, PLACES)]) yield* closings(placed, at, text);
  for (const at of unopened.slice(-PLACES)) yield* openings(placed, at);
}

function place(tokens: readonly Token[], text: string): Placed[] {
  const brackets: number[] = [];
  let indent = 0;
  return tokens.map((token, at) => {
    const own = token.type === "end" ? 0 : indentAt(text, token.start);
    const startsLine = own >= 0 && token.type !== "string-middle" && token.type !== "string-end";
    if (startsLine) indent = own;
    if (token.type === "(") brackets.push(indent);
    else if (token.type === ")") indent = Math.min(indent, brackets.pop() ?? indent);
    return { token, previous: tokens[at - 1], startsLine, indent };
  });
}

/** Whether every line between the braces is indented under them. */
function isBlockOfLines(placed: readonly Placed[], opener: number, closer: number): boolean {
  const outer = placed[opener]?.indent ?? 0;
  // Deeper lines are for the braces inside to judge, so a sample keeps this linear.
  for (let at = closer - 1; at > opener && at > closer - 400; at--) {
    const line = placed[at];
    if (line?.startsLine && line.indent <= outer && !/^(case|default)$/.test(line.token.type)) return false;
  }
  return true;
}

/** The `}` was due before the first line that is no longer indented under its `{`. */
function* closings(placed: readonly Placed[], at: number, text: string): Generator<Guess> {
  const opener = placed[at];
  if (!opener) return;
  const { previous } =
    placed.find(
      ({ token, startsLine, indent }, index) =>
        index > at && startsLine && indent <= opener.indent && !/^(case|default|\{)$/.test(token.type),
    ) ?? {};
  if (!previous) return;
  const { start } = opener.token;
  const lineStart = Math.max(text.lastIndexOf("\n", start), text.lastIndexOf("\r", start)) + 1;
  const margin = /^[ \t]*/.exec(text.slice(lineStart, start))?.[0] ?? "";
  const oneLine = !/[\r\n]/.test(text.slice(start, previous.end));
  yield {
    where: opener.token,
    message: "This '{' is never closed",
    hint: "The lines after its block are read as part of it. Add a '}' where the block ends.",
    title: "Add '}'",
    splices: [insertion(previous.end, oneLine ? " }" : `\n${margin}}`)],
  };
}

/** The `{` was due after the last line as little indented as its `}`; or the `}` is one too many. */
function* openings(placed: readonly Placed[], at: number): Generator<Guess> {
  const closer = placed[at];
  if (!closer) return;
  const head = placed.findLastIndex(
    ({ startsLine, indent }, index) => index < at && startsLine && indent <= closer.indent,
  );
  const end = placed.findIndex(({ startsLine }, index) => index > head && startsLine);
  const line = placed.slice(Math.max(head, 0), closer.startsLine ? end : at).map(({ token }) => token);
  const ends = line.filter(({ type }) => type === ")" || type === "else");
  for (const last of closer.startsLine ? line.slice(-1) : ends.slice(0, 2)) {
    if (/^[{};]$/.test(last.type)) continue;
    const hint = "A '}' below has nothing to close.";
    yield { where: last, message: "Expected '{' here", hint, title: "Add '{'", splices: [insertion(last.end, " {")] };
  }
  const { start, end: after } = closer.token;
  const splices = [{ start, end: after, text: "" }];
  if (after > start)
    yield { where: closer.token, message: "This '}' has nothing to close", title: "Remove '}'", splices };
}
