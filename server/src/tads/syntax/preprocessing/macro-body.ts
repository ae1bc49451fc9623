import { LIMITS } from "../../../core/limits";
import { Lexer } from "../reading/lexer";
import type { Token } from "../reading/tokens";
import type { Macro, Words } from "../reading/words";

/** A piece of a macro's body. `glued` means that `##` joins it to the piece before. */
export type BodyPart = { readonly glued: boolean; readonly spaced: boolean } & (
  | { readonly kind: "token"; readonly token: Token }
  /** With a `quote`, it is `#name` or `#@name`. */
  | { readonly kind: "parameter"; readonly index: number; readonly quote: "'" | '"' | undefined }
  | { readonly kind: "argcount" }
  | { readonly kind: "ifempty" | "ifnempty"; readonly parts: readonly BodyPart[] }
  | { readonly kind: "foreach"; readonly parts: readonly BodyPart[]; readonly between: readonly BodyPart[] }
);

const VARIADIC_OPERATOR = /#(foreach|argcount|ifempty|ifnempty)\b/y;

export function parseMacroBody(macro: Macro, words: Words): BodyPart[] {
  const { body, parameters = [], variadic } = macro;
  const lexer = new Lexer(body, words);

  /** Reads up to `delimiter`, which is whatever character followed `#foreach` or its kin. */
  function readParts(delimiter: string | undefined, depth: number): BodyPart[] {
    const parts: BodyPart[] = [];
    let glued = false;
    for (;;) {
      const from = lexer.at;
      // `//` may be two delimiters as well as a comment.
      const start = body[from] === delimiter ? from : lexer.skipSpace();
      if (start >= body.length) return parts;
      if (body[start] === delimiter) {
        lexer.at++;
        return parts;
      }
      const token = lexer.next();
      if (token.type === "##") {
        glued = true;
        continue;
      }
      parts.push(readPart(token, glued, start > from, depth));
      glued = false;
    }
  }

  function readPart(token: Token, glued: boolean, spaced: boolean, depth: number): BodyPart {
    if (token.type === "#" || token.type === "#@") {
      const index = parameters.indexOf(lexer.next().text);
      if (index >= 0) return { kind: "parameter", glued, spaced, index, quote: token.type === "#" ? '"' : "'" };
      lexer.at = token.end;
    }
    const index = token.word ? parameters.indexOf(token.text) : -1;
    token.spaced = spaced;
    if (index < 0) return { kind: "token", glued, spaced, token };

    VARIADIC_OPERATOR.lastIndex = token.end;
    const mayHaveOperator = variadic && index === parameters.length - 1 && depth < LIMITS.nesting;
    const operator = mayHaveOperator ? VARIADIC_OPERATOR.exec(body)?.[1] : undefined;
    if (!operator) return { kind: "parameter", glued, spaced, index, quote: undefined };
    lexer.at = VARIADIC_OPERATOR.lastIndex;
    if (operator === "argcount") return { kind: "argcount", glued, spaced };
    const delimiter = body[lexer.at++];
    const parts = readParts(delimiter, depth + 1);
    if (operator === "foreach")
      return { kind: "foreach", glued, spaced, parts, between: readParts(delimiter, depth + 1) };
    return { kind: operator === "ifempty" ? "ifempty" : "ifnempty", glued, spaced, parts };
  }

  return readParts(undefined, 0);
}
