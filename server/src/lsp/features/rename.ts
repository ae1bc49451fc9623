import { LSPErrorCodes, ResponseError, type TextDocumentPositionParams } from "vscode-languageserver/node";
import { placeOf } from "../../core/guide";
import type { Span } from "../../core/text";
import type { Story } from "../../core/story";
import { basename, childOf, dirname } from "../../core/paths";
import type { Cursor } from "../../ide/cursor";
import { editsForMoves } from "../../ide/move-files";
import { placesLeft, prepareRename, type Refusal, rename as renameAt } from "../../ide/rename";
import { toRange } from "../convert";
import { toWorkspaceEdit } from "../edits";
import { showMessage } from "../messages";
import type { Feature } from "../session";
import { pathOfUri } from "../uris";

export const rename: Feature = (session) => {
  const { connection, workspace } = session;
  const stories = (): Story[] => workspace.projects.map(({ story }) => story);

  function cursorAt(params: TextDocumentPositionParams): Cursor {
    return session.cursorsAt(params)[0] ?? refuse({ reason: "This file is not part of a story." });
  }

  connection.onPrepareRename(
    session.answer(async (params) => {
      const target = await prepareRename(cursorAt(params), stories());
      return "reason" in target ? refuse(target) : { range: toRange(target.span), placeholder: target.name };
    }),
  );
  connection.onRenameRequest(
    session.answer(async (params) => {
      const edits = await renameAt(cursorAt(params), stories(), params.newName);
      const left = "reason" in edits || edits.length === 0 ? [] : await placesLeft(cursorAt(params), stories());
      const edit = "reason" in edits ? edits : await toWorkspaceEdit(edits, session);
      if ("reason" in edit) return refuse(edit);
      if (left.length > 0) showMessage(connection, "Warning", describeLeft(left));
      return edit;
    }),
  );
  connection.workspace.onWillRenameFiles(
    session.answer(async ({ files }) => {
      const { paths } = workspace.files;
      const moves = files.flatMap(({ oldUri, newUri }) => {
        const [from, to] = [pathOfUri(oldUri), pathOfUri(newUri)];
        // The new name may be the old one in other letters.
        return from && to ? [{ from: paths.entryOf(from), to: childOf(paths.of(dirname(to)), basename(to)) }] : [];
      });
      const edits = editsForMoves(stories(), moves, paths);
      const edit = edits.length > 0 ? await toWorkspaceEdit(edits, session) : null;
      if (!edit || !("reason" in edit)) return edit;
      // Nothing that we answer can stop the move itself.
      showMessage(connection, "Warning", `The lines that name what you moved were not updated. ${edit.reason}`);
      return null;
    }),
  );

  return {
    renameProvider: session.client.textDocument?.rename?.prepareSupport ? { prepareProvider: true } : true,
    workspace: {
      fileOperations: { willRename: { filters: [{ scheme: "file", pattern: { glob: "**" } }] } },
    },
  };
};

const MOST_LISTED = 20;

function describeLeft(spans: readonly Span[]): string {
  const more = spans.length > MOST_LISTED ? `; and ${spans.length - MOST_LISTED} more` : "";
  return `The old name was left where it may mean something else. Check ${spans.slice(0, MOST_LISTED).map(placeOf).join("; ")}${more}.`;
}

function refuse({ reason }: Refusal): never {
  throw new ResponseError(LSPErrorCodes.RequestFailed, reason);
}
