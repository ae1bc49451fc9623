import { joinEach, memoize } from "../../core/collections";
import { CLOSE, GAP, hasLetters, MarkedText, OPEN, OR, type ProseSection, type ProseText } from "../../core/prose/text";
import type { Mode } from "../python/parse";
import type { Excerpt } from "../syntax/excerpt";
import { snippetsIn } from "../syntax/snippets";
import type { Content, Node, Passage, Syntax } from "../syntax/tree";
import { outlineOf } from "../syntax/walk";
import { MARKUP, MAY_HAVE_MARKUP } from "./markup";
import { shownStrings } from "./strings";

export function proseOf(parts: readonly Syntax[]): ProseSection[] {
  return joinEach(parts, sectionsIn);
}

/** The names of passages and variables. */
export function namesIn(parts: readonly Syntax[]): string[] {
  return parts.map(namesOf);
}

const namesOf = memoize((part: Syntax): string => {
  const variables = joinEach(snippetsIn(part), ({ facts }) => facts.bindings).map(({ node }) => node.text);
  return [...part.passages.map(({ name }) => name.text), ...variables].join(" ");
});

const sectionsIn = memoize(({ metadata, passages }: Syntax): ProseSection[] => {
  const sections = passages.map(sectionOf);
  const shown = metadata.filter(([key]) => /^(?:title|description)$/.test(key.text));
  if (shown[0])
    sections.unshift({ title: () => "@metadata", span: shown[0][0], texts: shown.map(([, value]) => value) });
  return sections.filter(({ texts }) => texts.length > 0);
});

const sectionOf = memoize((passage: Passage): ProseSection => {
  const reader = new Reader(outlineOf(passage).lookalikes.map(({ line }) => line));
  reader.read(passage.body);
  return { title: () => passage.name.text, span: passage.name, texts: reader.texts };
});

class Reader {
  readonly texts: ProseText[] = [];
  /** The last line may have ended in the middle of a word, with `<>`. */
  #glued = false;
  readonly #syntax: ReadonlySet<Excerpt>;

  /** `syntax` has the lines that Bardic prints though they were meant as directives. Another rule reports those. */
  constructor(syntax: readonly Excerpt[]) {
    this.#syntax = new Set(syntax);
  }

  read(nodes: readonly Node[]): void {
    for (const node of nodes) {
      if (node.kind === "prose") {
        if (!this.#syntax.has(node.line)) this.#addContent(node, this.#glued, node.glued);
        this.#glued = node.glued && !/\s<>\s*$/.test(node.line.text);
      } else if (node.kind === "if") {
        const before = this.#glued;
        for (const { body } of node.branches) {
          const earlier = this.#glued;
          this.#glued = before;
          this.read(body);
          this.#glued ||= earlier;
        }
      } else if (node.kind === "for") this.read(node.body);
      else if (node.kind === "choice") {
        this.#addContent(node.content, false, false);
        this.#addCode(node.args, "arguments");
        this.read(node.body);
      } else if (node.kind === "jump" || node.kind === "render") this.#addCode(node.args, "arguments");
      else if (node.kind === "statement" || node.kind === "python") this.#addCode(node.code, "statements");
      else if (node.kind === "input") for (const name of ["label", "placeholder"]) this.#add(node.attributes.get(name));
    }
  }

  #addContent(content: Content, gluedBefore: boolean, gluedAfter: boolean): void {
    const { inlines } = content;
    const only = inlines.length === 1 && !gluedBefore && !gluedAfter ? inlines[0] : undefined;
    if (only?.kind === "text" && !MAY_HAVE_MARKUP.test(only.text.text)) return this.#add(only.text);
    if (inlines.length === 0) return;
    const pieces: (Excerpt | string)[] = gluedBefore ? [GAP] : [];
    const code: Excerpt[] = [];
    addPieces(content, pieces, code);
    if (gluedAfter) pieces.push(GAP);
    this.#add(new MarkedText(pieces, MARKUP));
    for (const expression of code) for (const text of shownStrings(expression, "expression", true)) this.#add(text);
  }

  #addCode(code: Excerpt | undefined, mode: Mode): void {
    if (code) for (const text of shownStrings(code, mode)) this.#add(text);
  }

  #add(text: ProseText | undefined): void {
    if (text && hasLetters(text)) this.texts.push(text);
  }
}

function addPieces({ inlines }: Content, pieces: (Excerpt | string)[], code: Excerpt[]): void {
  for (const inline of inlines) {
    if (inline.kind === "text") pieces.push(inline.text);
    else if (inline.kind === "expression") {
      pieces.push(GAP);
      code.push(inline.code);
    } else {
      pieces.push(OPEN);
      addPieces(inline.truthy, pieces, code);
      pieces.push(OR);
      addPieces(inline.falsy, pieces, code);
      pieces.push(CLOSE);
    }
  }
}
