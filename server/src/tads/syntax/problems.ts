import type { SourceFile } from "../../core/text";
import { foreignProblems } from "./reading/foreign";
import type { Guess } from "./repairing/guesses";
import type { Problem } from "./module";
import type { Failure } from "./parsing/parser";
import type { Pass } from "./parsing/pass";

/** More than this many in one chunk means that it is hardly TADS at all, and the rest would tell nobody anything. */
const MOST_FAILURES = 50;

/** All that is wrong with a chunk, each cause once. `pass` read the text with `repairs` made. */
export function problemsOf(file: SourceFile, pass: Pass, repairs: readonly Guess[]): Problem[] {
  const { directives, expander, lexer } = pass.source;
  const openComment = openCommentOf(file, pass);
  const failures = withoutEchoes(pass.failures).filter(({ doubtful }) => !doubtful);
  const problems = [
    ...repairs.map((repair) => problemOfRepair(file, repair)),
    ...failures
      .slice(0, MOST_FAILURES)
      .map(({ kind, message, hint, start, end }) => ({ kind, message, hint, span: { file, start, end } })),
  ];
  // After a failure that nothing explains, prose may have been read as code.
  const trusted = pass.failures[0]?.found.end ?? Infinity;
  const foreign = lexer.foreign.map((offset) => lexer.inFile(offset)).filter((offset) => offset < trusted);
  return [
    ...directives.problems,
    ...(expander.overflow ? [expander.overflow] : []),
    ...problems,
    ...foreignProblems(file, foreign),
    ...(openComment ? [openComment] : []),
  ].sort((a, b) => a.span.start - b.span.start);
}

function problemOfRepair(file: SourceFile, { where, message, hint, title, splices }: Guess): Problem {
  const edits = splices.map(({ start, end, text }) => ({ span: { file, start, end }, text }));
  const span = { file, start: where.start, end: where.end };
  return { kind: "syntax", span, message, hint, fixes: [{ title, safe: false, edits }] };
}

/**
 * A second failure in a declaration is mostly an echo of the first. It is believed only where both are slips that
 * leave the brackets and quotes in order: a value or a name that is missing.
 */
function withoutEchoes(failures: readonly Failure[]): Failure[] {
  const isSlip = ({ message, found }: Failure): boolean =>
    /^Expected a (?!property or)/.test(message) && /^[;)\]]$/.test(found.type);
  const kept: Failure[] = [];
  for (const failure of failures) {
    const last = kept.at(-1);
    if (last?.declarationStart !== failure.declarationStart || (isSlip(last) && isSlip(failure))) kept.push(failure);
  }
  return kept;
}

function openCommentOf(file: SourceFile, { source: { lexer } }: Pass): Problem | undefined {
  const start = lexer.inFile(lexer.comments.at(-2) ?? file.text.length);
  if (!file.text.startsWith("/*", start) || file.text.includes("*/", start + 2)) return undefined;
  return {
    kind: "open-comment",
    span: { file, start, end: start + 2 },
    message: "This comment is never closed, so the rest of the file is left out of the game",
    hint: "Add '*/' where the comment ends.",
  };
}
