import {
  type Diagnostic,
  DiagnosticSeverity,
  type Location,
  type Position,
  type Range,
} from "vscode-languageserver/node";
import { type Finding, sentencesOf } from "../core/finding";
import type { SourceFile, Span } from "../core/text";
import type { Documents } from "./documents";

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
};

const markWidth = (file: SourceFile, line: number): number => (line === 0 && file.storage.markShown ? 1 : 0);

export function toPosition(file: SourceFile, offset: number): Position {
  const { line, column } = file.positionAt(offset);
  return { line, character: column + markWidth(file, line) };
}

export function toOffset(file: SourceFile, { line, character }: Position): number {
  return file.offsetAt({ line, column: character - markWidth(file, line) });
}

export function toRange({ file, start, end }: Span): Range {
  return { start: toPosition(file, start), end: toPosition(file, end) };
}

export function toLocation(span: Span, documents: Documents): Location {
  return { uri: documents.uriOf(span.file.path), range: toRange(span) };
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
    ...(related.length > 0 && documents.showsRelated ? { relatedInformation } : {}),
  };
}
