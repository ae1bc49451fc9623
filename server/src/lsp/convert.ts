import {
  type Diagnostic,
  DiagnosticSeverity,
  type Location,
  type Position,
  type Range,
  type TextEdit,
  type WorkspaceEdit,
} from "vscode-languageserver/node";
import { groupBy } from "../core/collections";
import { insertedText } from "../core/edits";
import { type Edit, type Finding, sentencesOf } from "../core/finding";
import type { SourceFile, Span } from "../core/text";
import type { Documents } from "./documents";

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
};

export function toPosition(file: SourceFile, offset: number): Position {
  const { line, column } = file.positionAt(offset);
  return { line, character: column };
}

export function toOffset(file: SourceFile, { line, character }: Position): number {
  return file.offsetAt({ line, column: character });
}

export function toRange({ file, start, end }: Span): Range {
  return { start: toPosition(file, start), end: toPosition(file, end) };
}

export function toLocation(span: Span, documents: Documents): Location {
  return { uri: documents.uriOf(span.file.path), range: toRange(span) };
}

export function toTextEdit(edit: Edit): TextEdit {
  return { range: toRange(edit.span), newText: insertedText(edit) };
}

export function toWorkspaceEdit(edits: readonly Edit[], documents: Documents): WorkspaceEdit {
  const byUri = groupBy(edits, ({ span }) => documents.uriOf(span.file.path));
  return { changes: Object.fromEntries([...byUri].map(([uri, own]) => [uri, own.map(toTextEdit)])) };
}

export function toDiagnostic(finding: Finding, documents: Documents): Diagnostic {
  const { span, severity, code, related } = finding;
  const relatedInformation = related.map(({ span, message }) => ({ location: toLocation(span, documents), message }));
  return {
    range: toRange(span),
    severity: SEVERITIES[severity],
    code,
    source: "storylint",
    message: sentencesOf(finding),
    ...(related.length > 0 ? { relatedInformation } : {}),
  };
}
