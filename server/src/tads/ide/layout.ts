import type { Colouring, Fold } from "../../core/guide";
import type { SourceFile } from "../../core/text";
import type { TadsStory } from "../story";
import { Lexer } from "../syntax/reading/lexer";
import type { Token } from "../syntax/reading/tokens";
import { Words } from "../syntax/reading/words";

/** Declarations, brackets, long strings, comments and `#if`s. The line that closes each stays in view. */
export function foldsIn(story: TadsStory, file: SourceFile): Fold[] {
  const chunks = story.chunksIn(file);
  if (chunks.length === 0) return [];
  const folds: Fold[] = [];
  const fold = (start: number, end: number, kind?: Fold["kind"]): void =>
    void folds.push({ span: { file, start, end }, kind });
  const endOfLineBefore = (offset: number): number => file.lineSpan(file.positionAt(offset).line - 1).end;
  const startsLine = (offset: number): boolean =>
    file.text.slice(file.lineSpan(file.positionAt(offset).line).start, offset).trim() === "";

  for (const { start, end } of chunks.flatMap(({ declarations }) => declarations)) {
    const closer = /[;}]/.test(file.text.charAt(end - 1)) && startsLine(end - 1);
    fold(start, closer ? endOfLineBefore(end) : end);
  }

  const lexer = new Lexer(file.text, new Words(), 0, true);
  const opened: number[] = [];
  const conditions: number[] = [];
  let previous: Token | undefined;
  for (let token = lexer.next(); token.type !== "end"; previous = token, token = lexer.next()) {
    const { type, start, end, text } = token;
    // A brace on a line of its own folds into the line that it belongs to.
    if (type === "{") opened.push(previous?.type === ")" && startsLine(start) ? previous.start : start);
    else if (type === "[" || type === "string-start") opened.push(start);
    else if (type === "}" || type === "]") fold(opened.pop() ?? end, endOfLineBefore(start));
    else if (type === "string-end") fold(opened.pop() ?? end, end);
    else if (type === "string") fold(start, end);
    else if (type === "directive") {
      if (/^#\s*(?:elif|else|endif)\b/.test(text)) fold(conditions.pop() ?? end, endOfLineBefore(start));
      if (/^#\s*(?:if|elif|else)/.test(text)) conditions.push(start);
      else fold(start, end);
    }
  }

  let run: { start: number; end: number } | undefined;
  for (const { span } of story.commentsIn(file)) {
    const continues = run && /^[ \t]*(?:\r\n?|\n)[ \t]*$/.test(file.text.slice(run.end, span.start));
    run = startsLine(span.start) ? { start: continues && run ? run.start : span.start, end: span.end } : undefined;
    if (run) fold(run.start, run.end, "comment");
  }
  return folds;
}

export function colouringsIn(story: TadsStory, file: SourceFile): Colouring[] {
  const isKnown = (name: string): boolean => story.world.symbols.siteOf(name) !== undefined;
  const names = story.occurrencesIn(file).filter(({ kind, name, pasted }) => {
    if (pasted || kind === "property" || kind === "file") return false;
    return kind === "macro" || kind === "reveal-key" || kind === "unique-id" || isKnown(name);
  });
  const inactive = story.chunksIn(file).flatMap((chunk) => chunk.inactive);
  return [...inactive.map((span) => ({ span, kind: "inactive" }) as const), ...names];
}
