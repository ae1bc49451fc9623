import { memoize } from "../core/collections";
import type { SourceFile } from "../core/text";
import type { Summary } from "../core/story";
import { isSpace } from "./syntax/excerpt";
import { asCounted } from "./syntax/parts";
import type { Content, Node, Passage, Syntax } from "./syntax/tree";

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

const countsOf = memoize((part: Syntax) => {
  let choices = 0;
  let words = 0;
  for (const passage of part.passages) {
    words += wordsOfPassage(passage);
    for (const node of passage.body) if (node.kind === "choice") choices++;
  }
  return { choices, words };
});

export function wordsOfPassage({ body }: Passage): number {
  let words = wordsOfNodes(body);
  for (const node of body) if (node.kind === "choice") words += wordsOfContent(node.content);
  return words;
}

function wordsOfNodes(nodes: readonly Node[]): number {
  let words = 0;
  for (const node of nodes) {
    if (node.kind === "prose") words += wordsOfContent(node);
    else if (node.kind === "for") words += wordsOfNodes(node.body);
    else if (node.kind === "if") for (const { body } of node.branches) words += wordsOfNodes(body);
  }
  return words;
}

function wordsOfContent({ inlines }: Content): number {
  let words = 0;
  for (const inline of inlines) if (inline.kind === "text") words += wordsOfText(inline.text.text);
  return words;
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
