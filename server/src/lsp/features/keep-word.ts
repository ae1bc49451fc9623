import { KEEP_WORD } from "@storylint/shared/protocol";
import { writeFileSync } from "node:fs";
import { ErrorCodes, ResponseError } from "vscode-languageserver/node";
import { WORD_LISTS } from "../../core/finding";
import { dirname, resolvePath } from "../../core/paths";
import { PLAIN_UTF8 } from "../../core/text";
import { CONFIG_FILE } from "../../workspace/config/config";
import { encode } from "../../workspace/encoding";
import type { Feature } from "../session";

/**
 * Adds a word to a list in the story's `storylint.json`. The server writes the file itself: an edit sent to the editor
 * would sit in an unsaved buffer, which it does not show to us, and the finding would stay.
 */
export const keepWord: Feature = (session) => {
  const { files } = session.workspace;
  session.commands.set(KEEP_WORD, async ([uri, list, word]) => {
    const project = session.projectsOf(String(uri))[0];
    if (!project || typeof word !== "string" || !word || !WORD_LISTS.some((name) => name === list))
      throw new ResponseError(
        ErrorCodes.InvalidParams,
        "Give the URI of a story's file, the name of a list and a word",
      );
    const path = project.config.path ?? resolvePath(dirname(project.root.entry), CONFIG_FILE);
    const refuse = (reason: string): Error =>
      new ResponseError(ErrorCodes.InvalidRequest, `'${word}' was not added, since ${CONFIG_FILE} ${reason}.`);

    const { withListed } = await import("../../workspace/config/add-to-list");
    files.refresh([path]);
    const file = files.read(path);
    const text = file?.storage.unreadable ? undefined : withListed(file?.text ?? "", String(list), word);
    if (text === undefined) throw refuse("has a mistake in it");
    const bytes = encode(text, file?.storage ?? PLAIN_UTF8);
    if (!bytes) throw refuse("is in an encoding that lacks its letters");
    try {
      writeFileSync(path, bytes);
    } catch (error) {
      throw refuse(`cannot be written (${(error as NodeJS.ErrnoException).code})`);
    }
    files.refresh([path]);
    session.relint();
    return null;
  });
  return undefined;
};
