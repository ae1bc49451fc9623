import type { Paragraph, Run } from "@storylint/shared/play";
import { decodeHTMLStrict } from "entities";
import { Lexer, type MarkedToken, type Token } from "marked";

type Style = Omit<Run, "text">;

/** The lexer takes quadratic time on some runs of marks, so a longer paragraph is shown as it is written. */
const MOST_MARKS = 400;

/** Bardic's players show a story's text as Markdown. Links lose their address, and HTML shows as it is written. */
export function typesetMarkdown(text: string): Paragraph[] {
  // An indent is how the author laid out an @if, and not a block of code.
  const blocks = text.split(/\n\s*\n/).map((block) => block.replace(/^[ \t]+/gm, "").trim());
  return blocks.flatMap((block): Paragraph[] =>
    (block.match(/[*_[<>`~]/g)?.length ?? 0) > MOST_MARKS
      ? [{ kind: "text", runs: [{ text: block }] }]
      : paragraphsOf(Lexer.lex(block, { gfm: false }), "text"),
  );
}

function paragraphsOf(tokens: readonly Token[], kind: Paragraph["kind"]): Paragraph[] {
  return (tokens as MarkedToken[]).flatMap((token): Paragraph[] => {
    if (token.type === "space") return [];
    if (token.type === "hr") return [{ kind: "rule", runs: [] }];
    if (token.type === "blockquote") return paragraphsOf(token.tokens, "quote");
    if (token.type === "heading") return [{ kind: "heading", runs: runsOf(token.tokens, {}) }];
    const source = token.type === "list" ? token.raw.replace(/^[-*+] /gm, "• ") : token.raw;
    return [{ kind, runs: runsOf(Lexer.lexInline(source.trim(), { gfm: false }), {}) }];
  });
}

function runsOf(tokens: readonly Token[], outer: Style): Run[] {
  let style = outer;
  return (tokens as MarkedToken[]).flatMap((token): Run[] => {
    if (token.type === "em") return runsOf(token.tokens, { ...style, italic: true });
    if (token.type === "strong") return runsOf(token.tokens, { ...style, bold: true });
    if (token.type === "link") return runsOf(token.tokens, style);
    if (token.type === "image") return [{ ...style, text: `[Image${token.text && `: ${token.text}`}]` }];
    if (token.type === "br" || /^<br\s*\/?>$/i.test(token.raw)) return [{ text: "\n" }];
    if (token.type === "escape" || token.type === "codespan") return [{ ...style, text: token.text }];
    const [, closes, tag = ""] = /^<(\/?)(i|em|b|strong)>$/i.exec(token.raw) ?? [];
    if (!tag) return [{ ...style, text: decodeHTMLStrict(token.raw) }];
    const key = /^[ie]/i.test(tag) ? "italic" : "bold";
    style = { ...style, [key]: closes ? outer[key] : true };
    return [];
  });
}
