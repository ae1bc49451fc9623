import { KEEP_WORD } from "@storylint/shared/protocol";
import {
  type CodeAction,
  CodeActionKind,
  type Command,
  LSPErrorCodes,
  ResponseError,
} from "vscode-languageserver/node";
import { safeFixes } from "../../core/edits";
import type { Finding, Fix } from "../../core/finding";
import { suppressionFixes } from "../../workspace/suppressions";
import { toDiagnostic, toOffset } from "../convert";
import { toWorkspaceEdit } from "../edits";
import type { Feature } from "../session";

const FIX_ALL = `${CodeActionKind.SourceFixAll}.storylint`;

/** A selection of a whole file would otherwise list hundreds. */
const MOST_FINDINGS = 20;

/** For an editor that takes only commands as code actions. Its argument is the key of one that was last offered. */
const APPLY_FIX = "storylint.applyFix";

type Offer = Omit<CodeAction, "edit"> & Pick<Fix, "edits">;

export const quickFixes: Feature = (session) => {
  const { connection, documents, client } = session;
  const can = client.textDocument?.codeAction;
  const offered = new Map<number, Offer>();
  let lastKey = 0;

  function offer({ title, edits }: Fix, finding: Finding, isPreferred = false): Offer {
    const diagnostics = [toDiagnostic(finding, documents)];
    return {
      title,
      kind: CodeActionKind.QuickFix,
      diagnostics,
      ...(can?.isPreferredSupport && { isPreferred }),
      edits,
    };
  }

  function exemptionOf(finding: Finding, uri: string): Offer[] {
    if (!finding.exemption) return [];
    const { title, list, word } = finding.exemption;
    const command = { title, command: KEEP_WORD, arguments: [uri, list, word] };
    return [{ ...offer({ title, safe: false, edits: [] }, finding), command }];
  }

  async function toAction({ edits, ...action }: Offer): Promise<CodeAction[]> {
    if (action.command) return [action];
    const edit = await toWorkspaceEdit(edits, session);
    if (!("reason" in edit)) return [{ ...action, edit }];
    return can?.disabledSupport ? [{ ...action, disabled: edit }] : [];
  }

  function toCommand(offer: Offer): Command {
    if (offer.command) return offer.command;
    offered.set(++lastKey, offer);
    return { title: offer.title, command: APPLY_FIX, arguments: [lastKey] };
  }

  connection.onCodeAction(
    session.answer(async ({ textDocument: { uri }, range, context: { only } }) => {
      const all = await session.findings();
      const file = session.fileOf(uri);
      if (!file) return [];
      const inFile = all.get(file.path) ?? [];
      const wants = (kind: string): boolean =>
        only?.some((asked) => !asked || `${kind}.`.startsWith(`${asked}.`)) ?? false;
      const offers: Offer[] = [];

      if (!only || wants(CodeActionKind.QuickFix)) {
        const [start, end] = [toOffset(file, range.start), toOffset(file, range.end)];
        const here = inFile.filter(({ span }) => span.start <= end && start <= span.end).slice(0, MOST_FINDINGS);
        const story = session.projectsOf(uri)[0]?.story;
        for (const finding of here) {
          const fixes = [...finding.fixes, ...(finding.moreFixes?.() ?? [])];
          offers.push(...fixes.map((fix, at) => offer(fix, finding, at === 0)), ...exemptionOf(finding, uri));
        }
        for (const finding of new Map(here.map((each) => [each.code, each])).values())
          offers.push(...fixAllLike(finding, inFile).map((fix) => offer(fix, finding)));
        for (const finding of here)
          offers.push(...(story ? suppressionFixes(story, finding) : []).map((fix) => offer(fix, finding)));
      }

      const edits = wants(FIX_ALL) ? safeFixes(inFile).flatMap((fix) => fix.edits) : [];
      if (edits.length > 0) offers.push({ title: "Apply all safe fixes", kind: FIX_ALL, edits });
      if (can?.codeActionLiteralSupport) return (await Promise.all(offers.map(toAction))).flat();
      if (offers.length > 0) offered.clear();
      return client.workspace?.applyEdit ? offers.map(toCommand) : [];
    }),
  );
  if (can?.codeActionLiteralSupport)
    return { codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix, FIX_ALL] } };

  session.commands.set(APPLY_FIX, async ([key]) => {
    const fix = offered.get(Number(key));
    const edit = fix
      ? await toWorkspaceEdit(fix.edits, session)
      : { reason: "This fix is out of date. Ask for it again." };
    if ("reason" in edit) throw new ResponseError(LSPErrorCodes.RequestFailed, edit.reason);
    return connection.workspace.applyEdit({ label: fix?.title, edit });
  });
  return { codeActionProvider: true };
};

/** One fix for a fault that the file repeats. */
function fixAllLike(finding: Finding, inFile: readonly Finding[]): Fix[] {
  if (!finding.fixes.some(({ safe }) => safe)) return [];
  const fixes = safeFixes(inFile.filter(({ code }) => code === finding.code));
  const title = `Fix all in file: ${finding.name ?? finding.code} (${fixes.length})`;
  return fixes.length > 1 ? [{ title, safe: true, edits: fixes.flatMap(({ edits }) => edits) }] : [];
}
