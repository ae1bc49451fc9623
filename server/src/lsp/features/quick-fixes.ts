import { type CodeAction, CodeActionKind } from "vscode-languageserver/node";
import { safeFixes } from "../../core/edits";
import type { Finding, Fix } from "../../core/finding";
import { suppressionFixes } from "../../workspace/suppressions";
import { toDiagnostic, toOffset, toWorkspaceEdit } from "../convert";
import type { Feature } from "../session";

const FIX_ALL = `${CodeActionKind.SourceFixAll}.storylint`;

/** A selection of a whole file would otherwise list hundreds. */
const MOST_FINDINGS = 20;

export const quickFixes: Feature = (session) => {
  const { connection, documents } = session;

  function action({ title, edits }: Fix, finding: Finding, isPreferred = false): CodeAction {
    const diagnostics = [toDiagnostic(finding, documents)];
    return { title, kind: CodeActionKind.QuickFix, diagnostics, isPreferred, edit: toWorkspaceEdit(edits, documents) };
  }

  connection.onCodeAction(
    session.answer(async ({ textDocument: { uri }, range, context: { only } }) => {
      const all = await session.findings();
      const file = session.fileOf(uri);
      if (!file) return [];
      const inFile = all.get(file.path) ?? [];
      const wants = (kind: string): boolean => only?.some((asked) => `${kind}.`.startsWith(`${asked}.`)) ?? false;
      const actions: CodeAction[] = [];

      if (!only || wants(CodeActionKind.QuickFix)) {
        const [start, end] = [toOffset(file, range.start), toOffset(file, range.end)];
        const here = inFile.filter(({ span }) => span.start <= end && start <= span.end).slice(0, MOST_FINDINGS);
        const story = session.projectsOf(uri)[0]?.story;
        for (const finding of here) actions.push(...finding.fixes.map((fix, at) => action(fix, finding, at === 0)));
        for (const finding of new Map(here.map((each) => [each.code, each])).values())
          actions.push(...fixAllLike(finding, inFile).map((fix) => action(fix, finding)));
        for (const finding of here)
          actions.push(...(story ? suppressionFixes(story, finding) : []).map((fix) => action(fix, finding)));
      }

      const edits = wants(FIX_ALL) ? safeFixes(inFile).flatMap((fix) => fix.edits) : [];
      if (edits.length > 0)
        actions.push({ title: "Apply all safe fixes", kind: FIX_ALL, edit: toWorkspaceEdit(edits, documents) });
      return actions;
    }),
  );
  return { codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix, FIX_ALL] } };
};

/** One fix for a fault that the file repeats. */
function fixAllLike(finding: Finding, inFile: readonly Finding[]): Fix[] {
  if (!finding.fixes.some(({ safe }) => safe)) return [];
  const fixes = safeFixes(inFile.filter(({ code }) => code === finding.code));
  const title = `Fix all in file: ${finding.name ?? finding.code} (${fixes.length})`;
  return fixes.length > 1 ? [{ title, safe: true, edits: fixes.flatMap(({ edits }) => edits) }] : [];
}
