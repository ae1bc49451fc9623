import { type MarkupContent, MarkupKind } from "vscode-languageserver/node";

/** Some editors show the backslashes, so a sentence's own punctuation is spared where it can mean nothing else. */
const MARKS = /[#$&*+/<=>@[-`{-~]|(?<=\d)[.)]|(?<=www)\.|:(?=\S)|(?<=[\]$])\(|(?<![\p{L}\d])-/giu;

/** Markdown that shows an author's or a plugin's text as it is: no links, images, HTML, icons or emphasis. */
export function plainText(text: string): string {
  return (
    text
      .replace(MARKS, "\\$&")
      // Indentation would start a code block, in which the backslashes would show.
      .replace(/^[ \t]+/gm, (indent) => "&nbsp;".repeat(indent.length))
      .replace(/\r\n?|\n/g, "  \n")
  );
}

/** A code block that no text inside can close. */
export function codeBlock(text: string, language = ""): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = "`".repeat(longest + 1);
  return `${fence}${language}\n${text}\n${fence}`;
}

/** Each keeps its one group: a code block's code, inline code, an escaped mark, a link's text. The rest is dropped. */
const MARKUP = /^(`{3,})\w*\n([^]*?)\n\1$|(`[^`\n]+`)|\\([!-~])|\[([^\]\n]+)\]\([^)\n]+\)|\*+|&nbsp(;)| {2}$/gm;

/** Our own Markdown, in the kind of text that the editor prefers. One that names none gets plain text. */
export function toMarkup(markdown: string, kinds: readonly MarkupKind[] = []): MarkupContent {
  if (kinds.find(MarkupKind.is) === MarkupKind.Markdown) return { kind: MarkupKind.Markdown, value: markdown };
  const value = markdown.replace(
    MARKUP,
    (_all, _fence, block?: string, code?: string, mark?: string, link?: string, space?: string) =>
      block ?? code ?? mark ?? link ?? (space ? " " : ""),
  );
  return { kind: MarkupKind.PlainText, value };
}
