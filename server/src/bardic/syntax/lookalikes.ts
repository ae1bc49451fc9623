import { factsOf } from "../python/facts";
import { directiveOf, DIRECTIVES, directivesLike } from "./directives";
import { Excerpt } from "./excerpt";

/** What the author must have meant by a line that Bardic takes for prose. */
export type Lookalike = "choice" | "jump" | "statement" | "import" | "directive" | "misspelt" | "macro" | "comment";

/** Most prose starts with a capital or a quotation mark, and is ruled out by this alone. */
const MAY_BE_SYNTAX = /^[-+*[~@<>=#→–—_a-z]/;
const CHOICE = /^(?:[-+*]\s*){0,3}(?:\{[^}]*\}\s*)?\[/;
const ARROW_AND_TARGET = /\]\s*(?:--?>|=>|→)\s*[@A-Za-z_][\w.]*\s*(?:$|[(^]|\/\/)/;
const JUMP = /^(?:--?>|- >|=>|[–—]>|→)\s*[@A-Za-z_][\w.]*(?:\(.*\))?$/;
const MACRO = /^(?:<<\s*(?:\/|end ?)?(?:if|elif|else|elseif|for|py|set)\b|(?:endif|endfor|endpy|else:)$)/;

/** Characters with no width, which text pasted from the web brings along. Python takes none for white space. */
export const INVISIBLE = String.raw`[\u00ad\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufeff]`;
const INVISIBLE_AT_MARKER = new RegExp(`^([-+*~@]?)(?:${INVISIBLE}+)`);

/** The invisible characters before a line's marker, or between it and its space. */
export function invisibleIn(line: Excerpt): Excerpt | undefined {
  const { text } = line;
  const match = text.charCodeAt(0) > 127 || text.charCodeAt(1) > 127 ? INVISIBLE_AT_MARKER.exec(text) : null;
  return match ? line.slice(match[1]?.length ?? 0, match[0].length) : undefined;
}

function withoutInvisible(line: Excerpt): Excerpt {
  const gap = invisibleIn(line);
  return gap ? Excerpt.join(line.slice(0, gap.start - line.start), [line.slice(gap.end - line.start)]).trim() : line;
}

function behindInvisible(line: Excerpt): Lookalike | undefined {
  const visible = withoutInvisible(line);
  if (invisibleIn(visible)) return undefined;
  return visible.text.startsWith("->") ? "jump" : lookalikeOf(visible, true);
}

/** `underJoin` is for the lines under a `-> @join` choice, where Bardic knows less. */
export function lookalikeOf(line: Excerpt, underJoin: boolean): Lookalike | undefined {
  const { text } = line;
  if (invisibleIn(line)) return behindInvisible(line);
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
export function meantCode(written: Excerpt): Excerpt {
  const line = withoutInvisible(written);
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
