import { factsOf } from "../python/facts";
import { directiveOf, DIRECTIVES, directivesLike } from "./directives";
import type { Excerpt } from "./excerpt";

/** What the author must have meant by a line that Bardic takes for prose. */
export type Lookalike = "choice" | "jump" | "statement" | "import" | "directive" | "misspelt" | "macro" | "comment";

/** Most prose starts with a capital or a quotation mark, and is ruled out by this alone. */
const MAY_BE_SYNTAX = /^[-+*[~@<>=#→–—_a-z]/;
const CHOICE = /^(?:[-+*]\s*){0,3}(?:\{[^}]*\}\s*)?\[/;
const ARROW_AND_TARGET = /\]\s*(?:--?>|=>|→)\s*[@A-Za-z_][\w.]*\s*(?:$|[(^]|\/\/)/;
const JUMP = /^(?:--?>|- >|=>|[–—]>|→)\s*[@A-Za-z_][\w.]*(?:\(.*\))?$/;
const MACRO = /^(?:<<\s*(?:\/|end ?)?(?:if|elif|else|elseif|for|py|set)\b|(?:endif|endfor|endpy|else:)$)/;

/** `underJoin` is for the lines under a `-> @join` choice, where Bardic knows less. */
export function lookalikeOf(line: Excerpt, underJoin: boolean): Lookalike | undefined {
  const { text } = line;
  if (!MAY_BE_SYNTAX.test(text)) return undefined;
  if (text[0] === "#") return underJoin ? "comment" : undefined;
  if (text[0] === "@") return directiveLookalike(line);
  if (CHOICE.test(text) && (ARROW_AND_TARGET.test(text) || /^\[\[[^\]]+(?:->|\|)[\w.]+\]\]$/.test(text)))
    return "choice";
  if (JUMP.test(text) && (text[0] !== "→" || /[a-z][A-Z_]|\.\w/.test(text))) return "jump";
  if (MACRO.test(text)) return "macro";
  if (/^(?:import|from) /.test(text)) return factsOf(meantCode(line).text, "statements").error ? undefined : "import";
  if (text[0] !== "~" && !/^[a-z_][\w.]* [-+]?= [^{]*$/.test(text)) return undefined;
  const { error, tree } = factsOf(meantCode(line).text, "statements");
  if (error) return /^~\s*[\w.]+ = [[({]$/.test(text) ? "statement" : undefined;
  return /^(?:assign|augment|call)$/.test(tree.children[0]?.kind ?? "") ? "statement" : undefined;
}

/** The Python of a statement or an import that Bardic takes for prose. */
export function meantCode(line: Excerpt): Excerpt {
  const comment = line.text.indexOf(" //");
  return line.slice(line.text[0] === "~" ? 1 : 0, comment < 0 ? undefined : comment).trim();
}

function directiveLookalike(line: Excerpt): Lookalike | undefined {
  const word = directiveOf(line).text;
  if (DIRECTIVES.has(word)) return "directive";
  const spaced = /^@\s+([a-z]+)/.exec(line.text)?.[1];
  if (spaced) return DIRECTIVES.has(`@${spaced}`) && /[:)"]$|^@\s+\w+$/.test(line.text) ? "directive" : undefined;
  const [meant] = directivesLike(word);
  if (meant === undefined) return undefined;
  // Someone's handle, such as `@finn`, is prose.
  const rest = line.text
    .slice(word.length)
    .replace(/\/\/.*/s, "")
    .trim();
  const fits = /^@(?:end|join|else|py)/.test(meant) ? /^:?$/.test(rest) : /[:)"]$|^turn_end |\.bard$/.test(rest);
  return fits || (meant === "@else" && rest.endsWith(":")) ? "misspelt" : undefined;
}
