import { BREAK, GAP } from "./text";

/** A tag, a comment or an entity. Both languages pass HTML on to the player's screen. */
export const HTML = String.raw`<!--[^<>]*>|</?[A-Za-z][^<>]*>|&#?\w{1,12};`;

const WITHIN_A_WORD = /^<\/?(?:[abisu]|em|strong|font|span|small|big|su[bp]|tt|cite|mark)\b/i;
const ENDS_A_LINE = /^<\/?(?:br|p|div|h\d|hr|li|[ou]l|t[dhr]|table|center|blockquote|pre|d[dlt]|title)\b/i;

const ENTITIES: Readonly<Record<string, string>> = {
  amp: "&",
  lt: "<",
  gt: ">",
  quot: '"',
  apos: "'",
  nbsp: " ",
  ensp: " ",
  emsp: " ",
  lsquo: "‘",
  rsquo: "’",
  ldquo: "“",
  rdquo: "”",
  ndash: "–",
  mdash: "—",
  hellip: "…",
};

/** What the player sees for a match of `HTML`. */
export function shownHtml(match: string): string {
  if (match.startsWith("&")) return entityValue(match.slice(1, -1));
  if (WITHIN_A_WORD.test(match)) return "";
  if (/^<\/?q>/i.test(match)) return match[1] === "/" ? "”" : "“";
  return ENDS_A_LINE.test(match) ? BREAK : " ";
}

function entityValue(name: string): string {
  const code = name.startsWith("#") ? Number(`0${name.slice(1)}`) : 0;
  if (code >= 32 && code < 0xd800) return String.fromCharCode(code);
  return Object.hasOwn(ENTITIES, name) ? (ENTITIES[name] ?? GAP) : GAP;
}
