import { HTML, shownHtml } from "../../core/prose/html";
import { GAP, type Markup } from "../../core/prose/text";

const MARKDOWN = [
  // Custom tags, the targets of links, and code
  String.raw`\[/?![^\][]*\]|!?\[(?=[^\][]*\]\()|\]\([^()\s]*\)|${"`[^`]+`"}`,
  String.raw`\*+(?=[^\s*])|(?<=[^\s*])\*+|(?<!\w)_+(?=[^\s_])|(?<=[^\s_])_+(?!\w)|~~`,
  String.raw`^\s*(?:#{1,6}|>+)\s|\\[*_[\]#]`,
].join("|");

/** Bardic's own front ends show a story's text as Markdown, which may hold HTML. */
export const MARKUP: Markup = {
  pattern: new RegExp(`${HTML}|${MARKDOWN}`, "g"),
  shown(match) {
    if (/^[<&]/.test(match)) return shownHtml(match);
    return match.startsWith("`") ? GAP : match.startsWith("\\") ? match.slice(1) : "";
  },
};

/** Most lines have none. */
export const MAY_HAVE_MARKUP = /[<&[`*_~#>\\]/;

/** A Python string has escapes too, and perhaps fields to fill in. */
export const STRING_MARKUP: Markup = {
  pattern: new RegExp(String.raw`\\(?:x\w\w|u\w{4}|[^])|\{[^{}]*\}|%(?:\(\w+\))?[sdr]|${MARKUP.pattern.source}`, "g"),
  shown(match) {
    if (match.startsWith("\\")) return /^\\['"]/.test(match) ? match.slice(1) : match.length > 2 ? GAP : " ";
    return /^[{%]/.test(match) ? GAP : MARKUP.shown(match);
  },
};
