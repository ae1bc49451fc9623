import { LSPErrorCodes, ResponseError, type TextDocumentPositionParams } from "vscode-languageserver/node";
import type { Story } from "../../core/story";
import type { Cursor } from "../../ide/cursor";
import { editsForMoves } from "../../ide/move-files";
import { prepareRename, type Refusal, rename as renameAt } from "../../ide/rename";
import { toRange, toWorkspaceEdit } from "../convert";
import type { Feature } from "../session";

export const rename: Feature = (session) => {
  const { connection, documents, workspace } = session;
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
      return "reason" in edits ? refuse(edits) : toWorkspaceEdit(edits, documents);
    }),
  );
  connection.workspace.onWillRenameFiles(
    session.answer(({ files }) => {
      const moves = files.flatMap(({ oldUri, newUri }) => {
        const [from, to] = [documents.pathOf(oldUri), documents.pathOf(newUri)];
        return from && to ? [{ from, to }] : [];
      });
      const edits = editsForMoves(stories(), moves);
      return edits.length > 0 ? toWorkspaceEdit(edits, documents) : null;
    }),
  );

  return {
    renameProvider: { prepareProvider: true },
    workspace: {
      fileOperations: { willRename: { filters: [{ scheme: "file", pattern: { glob: "**" } }] } },
    },
  };
};

function refuse({ reason }: Refusal): never {
  throw new ResponseError(LSPErrorCodes.RequestFailed, reason);
}
