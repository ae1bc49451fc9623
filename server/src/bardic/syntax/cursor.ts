import { guessedFix, indentationOf, quote, safeFix } from "../fixes";
import { textOf } from "../../core/text";
import type { Excerpt } from "./excerpt";
import type { Notes } from "./tree";

export type BlockKind = "if" | "for" | "py";

const CLOSERS = { if: "<<endif>>", for: "<<endfor>>", py: "@endpy" };

/** Closers that Bardic does not know, such as `@endif:`, `@end if` and `@endif // done`. */
const NEAR_CLOSERS = {
  if: /^@(?:end[ _-]?(?:if|fi)|fi|end)\s*(?::$|$|:?\s*(?:\/\/|#))/i,
  for: /^@end[ _-]?(?:for|loop)\s*(?::$|$|:?\s*(?:\/\/|#))/i,
  py: /^@end[ _-]?(?:py|python)\s*(?::$|$|:?\s*(?:\/\/|#))/i,
};

export function opens(kind: BlockKind, text: string): boolean {
  if (kind === "py") return text.startsWith("@py") || text.startsWith("<<py");
  return kind === "if"
    ? text.startsWith("@if ") || text.startsWith("<<if ")
    : text.startsWith("@for ") || text.startsWith("<<for ");
}

/** A place in some lines. */
export class Cursor {
  at = 0;

  /**
   * With `exact`, blocks end only where Bardic ends them, be that several passages on. Otherwise they end with their
   * passage or at a misspelt closer, so that one mistake does not hide the rest of the story.
   */
  constructor(
    readonly lines: readonly Excerpt[],
    readonly notes: Notes,
    readonly exact: boolean,
    /** How many blocks lie around this place. */
    public depth = 0,
  ) {}

  get line(): Excerpt | undefined {
    return this.lines[this.at];
  }

  closes(kind: BlockKind, text: string): boolean {
    if (text[0] !== "@") return text.startsWith(CLOSERS[kind]);
    return text === `@end${kind}` || (!this.exact && NEAR_CLOSERS[kind].test(text));
  }

  /** Notes it if Bardic would not take the line that `closes` accepted. */
  checkCloser(kind: BlockKind, line: Excerpt): void {
    const closer = `@end${kind}`;
    if (line.text === closer || line.text.startsWith("<<")) return;
    this.notes.recovered = true;
    const comment = /(?:\/\/|#)(.*)/s.exec(line.text)?.[1];
    const text = comment === undefined ? closer : `#${comment}\n${textOf(indentationOf(line))}${closer}`;
    const fix = line.text.startsWith(closer) ? safeFix : guessedFix;
    this.notes.problems.push({
      kind: "directive",
      span: line,
      message: `${quote(line.text)} does not close the block`,
      hint: `Write '${closer}' alone on its line, with no colon and no comment.`,
      fixes: [fix(`Write '${closer}'`, line, text)],
    });
  }

  /** Notes that the block which `opener` starts has no `closer`. It is taken to end before the current line. */
  noteUnclosed(opener: Excerpt, closer: string): void {
    this.notes.recovered = true;
    let last = this.at - 1;
    while (last > 0 && this.lines[last]?.isBlank) last--;
    const end = (this.lines[last] ?? opener).after;
    this.notes.problems.push({
      kind: "unclosed",
      span: opener,
      message: `${quote(opener.text)} has no '${closer}' in its passage`,
      hint: "Bardic reads on, and takes the passages below for part of this block.",
      fixes: [guessedFix(`Add '${closer}'`, end, `\n${textOf(indentationOf(opener))}${closer}`)],
    });
  }
}
