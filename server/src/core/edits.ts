import { groupBy } from "./collections";
import type { Edit, Finding, Fix } from "./finding";
import type { SourceFile } from "./text";

/** An edit's text, with the line ends of the file that it goes into. */
export function insertedText({ span, text }: Edit): string {
  return text.includes("\n") ? text.replace(/\r?\n/g, span.file.lineEnd) : text;
}

/** The new text of each file that `edits` touch. They must not overlap. */
export function applyEdits(edits: readonly Edit[]): Map<SourceFile, string> {
  const texts = new Map<SourceFile, string>();
  for (const [file, own] of groupBy(edits, (edit) => edit.span.file)) {
    let text = "";
    let copied = 0;
    for (const edit of own.sort((a, b) => a.span.start - b.span.start || a.span.end - b.span.end)) {
      text += file.text.slice(copied, edit.span.start) + insertedText(edit);
      copied = edit.span.end;
    }
    texts.set(file, text + file.text.slice(copied));
  }
  return texts;
}

/** The safe fix of each finding, less those that collide with an earlier one and must wait for another round. */
export function safeFixes(findings: readonly Finding[]): Fix[] {
  const taken = new Map<SourceFile, Uint8Array>();
  const marksOf = ({ span }: Edit): Uint8Array => {
    const marks = taken.get(span.file) ?? new Uint8Array(span.file.text.length + 1);
    taken.set(span.file, marks);
    return marks.subarray(span.start, span.end + 1);
  };
  const fixes: Fix[] = [];
  for (const finding of findings) {
    const fix = finding.fixes.find((candidate) => candidate.safe);
    if (!fix || fix.edits.some((edit) => marksOf(edit).includes(1))) continue;
    for (const edit of fix.edits) marksOf(edit).fill(1);
    fixes.push(fix);
  }
  return fixes;
}
