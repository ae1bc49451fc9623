import { type Change, formerly } from "../../core/change";
import type { Draft } from "../../core/story";
import { isInside, type SourceFile, type Span, textOf, wholeLinesOf } from "../../core/text";
import { Excerpt } from "./excerpt";
import { parse } from "./parse";
import type { Node, Syntax } from "./tree";
import { outlineOf } from "./walk";

const startsPassage = ({ text, lineStarts }: SourceFile, line: number): boolean =>
  text.startsWith(":: ", lineStarts[line]);

/** Parses the passages that a change lies in, which needs nothing from the others. `parts` hold the older text. */
export function draftOf(change: Change, parts: readonly Syntax[]): Draft<Syntax> | undefined {
  const { file, start, end } = change.after;
  const count = file.lineStarts.length;
  let [first, next] = [file.positionAt(start).line - 1, file.positionAt(end).line + 1];
  while (first >= 0 && !startsPassage(file, first)) first--;
  while (next < count && !startsPassage(file, next)) next++;
  // What stands above a file's first header goes on from the file that includes it.
  if (first < 0) return undefined;

  const span = { file, start: file.lineStarts[first] ?? 0, end: file.lineStarts[next] ?? file.text.length };
  const [before, after] = [textOf(formerly(span, change)), textOf(span)];
  if (before.includes("@include") || after.includes("@include")) return undefined;
  const lines = Array.from({ length: next - first }, (_, at) => {
    const line = file.lineSpan(first + at);
    return new Excerpt(textOf(line), file, line.start);
  });
  const lastLines = next < count ? [] : (parts.findLast(({ files }) => files.has(change.before.file))?.lines ?? []);
  const runOn = lastLines.slice(lastLines.findLastIndex((line) => line.file === change.before.file) + 1);
  const namesIn = (text: string): string | undefined => text.match(/^\s*(?:::|@start).*/gm)?.join("\n");
  return { span, part: parse(lines.concat(runOn)), changesNames: namesIn(before) !== namesIn(after) };
}

/** Starts like a sentence, and has none of the marks that syntax, or a slip in it, needs. */
const PLAIN_PROSE = /^["'“‘*]*\p{Lu}[^{}[\]<>@~^#=/\\]*$/u;

/** Whether the span is in a line that a passage just prints. */
export function isWording(span: Span, parts: readonly Syntax[]): boolean {
  const line = wholeLinesOf(span);
  if (!PLAIN_PROSE.test(textOf(line).trim())) return false;
  const isAbove = (other: Span): boolean => other.file === span.file && other.start <= span.start;
  const passage = parts.flatMap((part) => part.passages).findLast((each) => isAbove(each.line));
  const isHere = (node: Node): boolean => node.kind === "prose" && isInside(node.line, line);
  return passage !== undefined && outlineOf(passage).blocks.some(({ nodes }) => nodes.some(isHere));
}
