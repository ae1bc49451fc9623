import { memoize } from "../../core/collections";
import type { Colouring, Fold, NamedThing, OutlineEntry } from "../../core/guide";
import { basename } from "../../core/paths";
import type { SourceFile, Span } from "../../core/text";
import type { BardicStory } from "../story";
import type { Excerpt } from "../syntax/excerpt";
import type { Node, Passage, Syntax } from "../syntax/tree";
import { nodesIn } from "../syntax/walk";
import { parametersOf } from "./cards";

export function passagesIn(story: BardicStory, file: SourceFile): Passage[] {
  return story.partsIn(file).flatMap(({ passages }) => passages.filter(({ line }) => line.file === file));
}

/** Within its header's file, and without the blank lines and comments that lead up to the next passage. */
function extentOf({ line, lines }: Passage): Span {
  const isText = (other: Excerpt): boolean => other.file === line.file && !/^\s*(?:#|$)/.test(other.text);
  return between(line, lines.findLast(isText));
}

function between({ file, start, end }: Span, last: Span | undefined): Span {
  return { file, start, end: last?.file === file ? Math.max(last.end, end) : end };
}

export function outlineIn(story: BardicStory, file: SourceFile): OutlineEntry[] {
  return passagesIn(story, file).flatMap((passage): OutlineEntry[] => {
    const { name, tags } = passage;
    const parameters = parametersOf(passage).join(", ");
    const detail = [parameters && `(${parameters})`, ...tags.map(({ text }) => `^${text}`)].join(" ").trim();
    return name.isBlank
      ? []
      : [{ name: name.text, kind: "passage", detail, span: name, whole: extentOf(passage), children: [] }];
  });
}

const symbolsIn = memoize(({ passages }: Syntax): NamedThing[] =>
  passages.flatMap(({ name }): NamedThing[] =>
    name.isBlank ? [] : [{ name: name.text, kind: "passage", span: name, detail: basename(name.file.path) }],
  ),
);

export function symbolsOf(story: BardicStory): NamedThing[] {
  return story.parts.flatMap(symbolsIn);
}

/** Where the last line of the nodes ends. */
function endOf(nodes: readonly Node[]): Span | undefined {
  const last = nodes.findLast(({ line }) => !line.isBlank);
  switch (last?.kind) {
    case "if":
      return last.closer ?? endOf(last.branches.at(-1)?.body ?? []) ?? last.line;
    case "for":
      return last.closer ?? endOf(last.body) ?? last.line;
    case "choice":
      return endOf(last.body) ?? last.line;
    case "python":
    case "statement":
      return last.closer ?? last.code;
    default:
      return last?.line;
  }
}

export function foldsIn(story: BardicStory, file: SourceFile): Fold[] {
  const folds: Fold[] = passagesIn(story, file).map((passage) => ({ span: extentOf(passage) }));
  const fold = (first: Span, last: Span | undefined, kind?: Fold["kind"]): void =>
    void folds.push({ span: between(first, last), kind });

  for (const part of story.partsIn(file)) {
    for (const { node } of nodesIn(part)) {
      if (node.kind === "if") for (const { line, body } of node.branches) fold(line, endOf(body));
      else if (node.kind === "for" || node.kind === "choice") fold(node.line, endOf(node.body));
      else if (node.kind === "python" || node.kind === "statement") fold(node.line, node.code);
    }
    const imports = part.imports.filter(({ text }) => /^\s*[a-z]/.test(text));
    if (imports[0]) fold(imports[0], imports.at(-1), "imports");
    const metadata = part.metadata.length > 0 ? part.lines.find(({ text }) => text.trim() === "@metadata") : undefined;
    if (metadata) fold(metadata, part.metadata.at(-1)?.[1]);

    let first: Excerpt | undefined;
    part.lineComments.forEach((comment, at) => {
      const above = part.lineComments[at - 1];
      const gap = above?.file === comment.file ? comment.file.text.slice(above.end, comment.start) : "";
      if (first && /^[ \t]*(?:\r\n?|\n)[ \t]*$/.test(gap)) fold(first, comment, "comment");
      else first = comment;
    });
  }
  return folds;
}

/** To a grammar, a passage's name in `_visits["Cellar"]` is any string. */
export function colouringsIn(story: BardicStory, file: SourceFile): Colouring[] {
  return story
    .occurrencesIn(file)
    .filter(
      ({ kind, name, span }) =>
        kind === "passage" && /["']/.test(file.text.charAt(span.start - 1)) && story.passages.has(name),
    );
}
