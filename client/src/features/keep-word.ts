import { KEEP_WORD } from "@storylint/shared/protocol";
import { workspace } from "vscode";
import type { Feature } from "../feature";

/** The quick fixes that add a word to `storylint.json`. */
export const keepWord: Feature = ({ server, command }) => {
  command(KEEP_WORD, async (...args: unknown[]) => {
    // The server writes to the disk, which must not then differ from what the author is typing.
    for (const document of workspace.textDocuments)
      if (document.isDirty && document.uri.path.endsWith("/storylint.json")) await document.save();
    await server.execute(KEEP_WORD, ...args);
  });
};
