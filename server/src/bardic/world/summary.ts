import { memoize } from "../../core/collections";
import type { SourceFile } from "../../core/text";
import type { Summary } from "../../core/story";
import { isSpace } from "../syntax/excerpt";
import { asCounted } from "../syntax/parts";
import type { Content, Node, Passage, Syntax } from "../syntax/tree";

// Counts as `bardic lint` does: it leaves out the choices inside `@if` and `@for`, and the words inside `{…}`.

export function summarize(files: readonly SourceFile[], parts: readonly Syntax[]): Summary {
  const names = new Set<string>();
  let links = 0;
  let words = 0;
  for (const part of parts.map(asCounted)) {
    for (const { name } of part.passages) names.add(name.text);
    links += countsOf(part).choices;
    words += countsOf(part).words;
  }
  return { files: files.length, places: names.size, links, words };
}

const countsOf = memoize(({ passages }: Syntax) => {
  let choices = 0;
  for (const { body } of passages) for (const node of body) if (node.kind === "choice") choices++;
  return { choices, words: wordsOfPassages(passages) };
});

export function wordsOfPassages(passages: readonly Passage[]): number {
  const texts: string[] = [];
  const addContent = ({ inlines }: Content): void =>
    inlines.forEach((inline) => inline.kind === "text" && texts.push(inline.text.text));
  const add = (node: Node): void => {
    if (node.kind === "prose") addContent(node);
    else if (node.kind === "for") node.body.forEach(add);
    else if (node.kind === "if") node.branches.forEach(({ body }) => body.forEach(add));
  };
  for (const { body } of passages)
    body.forEach((node) => (node.kind === "choice" ? addContent(node.content) : add(node)));
  // One long text is counted several times as fast as its thousands of pieces.
  return wordsOfText(texts.join(" "));
}

function wordsOfText(text: string): number {
  let words = 0;
  let inWord = false;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    const space = code === 32 || ((code < 32 || code > 127) && isSpace(code));
    if (!space && !inWord) words++;
    inWord = !space;
  }
  return words;
}
