import { EDITOR_TEXT } from "@storylint/shared/protocol";
import type { TextEdit, WorkspaceEdit } from "vscode-languageserver/node";
import { groupBy } from "../core/collections";
import { insertedText } from "../core/edits";
import type { Edit } from "../core/finding";
import { basename } from "../core/paths";
import type { SourceFile } from "../core/text";
import type { Refusal } from "../ide/rename";
import { toRange } from "./convert";
import type { Session } from "./session";

/**
 * The only way in which edits reach the editor. It saves a file as it read it, so where that is not as we did, every
 * accent would be lost and the edits would land in the wrong places. Then none of them is sent.
 */
export async function toWorkspaceEdit(edits: readonly Edit[], session: Session): Promise<WorkspaceEdit | Refusal> {
  const { documents, workspace, client } = session;
  const byFile = [...groupBy(edits, ({ span }) => span.file)];
  const agreed = await Promise.all(byFile.map(([file]) => readsAlike(file, session)));
  const doubtful = byFile.filter((_, at) => !agreed[at]).map(([file]) => file);
  if (doubtful.length > 0) return { reason: describe(doubtful) };
  const stale = byFile.find(([file]) => !sameText(file.text, workspace.files.read(file.path)?.text))?.[0];
  if (stale) return { reason: `'${basename(stale.path)}' has changed in the meantime. Try again.` };

  const changes = byFile.map(([{ path }, own]) => ({
    textDocument: { uri: documents.uriOf(path), version: documents.versionOf(path) ?? null },
    edits: own.map((edit): TextEdit => ({ range: toRange(edit.span), newText: insertedText(edit) })),
  }));
  return client.workspace?.workspaceEdit?.documentChanges
    ? { documentChanges: changes }
    : { changes: Object.fromEntries(changes.map(({ textDocument, edits }) => [textDocument.uri, edits])) };
}

async function readsAlike({ path, text, storage }: SourceFile, session: Session): Promise<boolean> {
  if (session.documents.versionOf(path) !== undefined) return !storage.misread;
  if (!session.offers(EDITOR_TEXT))
    return storage.encoding === "utf-8" || (storage.encoding.startsWith("utf-16") && storage.byteOrderMark);
  const uri = session.documents.uriOf(path);
  return sameText(text, await session.connection.sendRequest<string | null>(EDITOR_TEXT, { uri }));
}

/** An editor gives all of a file's lines one ending. */
function sameText(ours: string, other: string | null | undefined): boolean {
  return ours === other || ours.replace(/\r\n?/g, "\n") === other?.replace(/\r\n?/g, "\n");
}

function describe(files: readonly SourceFile[]): string {
  const names = files.slice(0, 5).map(({ path, storage }) => `'${basename(path)}' (${storage.encoding.toUpperCase()})`);
  const [it, its] = files.length === 1 ? ["it", "its"] : ["each", "their"];
  const more = files.length > names.length ? ` and ${files.length - names.length} more` : "";
  return (
    `The editor may read ${names.join(", ")}${more} in another encoding, and an edit would destroy ${its} accents. ` +
    `First open ${it} in that encoding (in VS Code: Change File Encoding, Reopen with Encoding), or convert ${it} to UTF-8.`
  );
}
