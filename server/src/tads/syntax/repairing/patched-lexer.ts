import { Lexer } from "../reading/lexer";
import type { Token } from "../reading/tokens";
import type { Words } from "../reading/words";

/** Inserts `text` at `start`, or takes out `start`..`end`; never both. */
export interface Splice {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** Reads a file from `offset` as if `splices` had been made. Its tokens lie where they are in the real file. */
export function lexerFor(text: string, words: Words, offset: number, splices: readonly Splice[] = []): Lexer {
  if (splices.length === 0) return new Lexer(text, words, offset, true);
  const ahead = splices.filter(({ start }) => start >= offset).sort((a, b) => a.start - b.start);
  return new PatchedLexer(text, words, offset, ahead);
}

class PatchedLexer extends Lexer {
  constructor(
    text: string,
    words: Words,
    offset: number,
    private readonly splices: readonly Splice[],
  ) {
    super(patch(text, splices), words, offset, true);
  }

  override next(): Token {
    const token = super.next();
    return token.copyTo(this.inFile(token.start), this.inFile(token.end), undefined);
  }

  override inFile(offset: number): number {
    let inFile = offset;
    for (const { start, text } of this.splices) if (inFile > start) inFile = Math.max(start, inFile - text.length);
    return inFile;
  }
}

/** What is taken out leaves spaces, so that only insertions move the text. */
function patch(text: string, splices: readonly Splice[]): string {
  let patched = "";
  let copied = 0;
  for (const splice of splices) {
    const start = Math.max(copied, splice.start);
    const end = Math.max(copied, splice.end);
    patched += text.slice(copied, start) + splice.text.padEnd(end - start);
    copied = end;
  }
  return patched + text.slice(copied);
}
