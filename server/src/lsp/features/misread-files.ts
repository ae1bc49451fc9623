import { describeMisreading } from "../../workspace/rules/garbled-text";
import { showMessage } from "../messages";
import type { Feature } from "../session";

/** A squiggle may be far down the page, and an editor may save by itself, so a misread file gets a message too. */
export const misreadFiles: Feature = (session) => {
  const { connection, documents, workspace } = session;
  let told = new Set<string>();
  session.on("linted", () => {
    const misread = [...documents.openPaths]
      .flatMap((path) => workspace.files.read(path) ?? [])
      .filter(({ path, storage }) => storage.misread && workspace.projectsOf(path).length > 0);
    for (const file of misread.filter(({ path }) => !told.has(path))) {
      const [message, { hint }] = describeMisreading(file);
      showMessage(connection, "Warning", `${message}. ${hint}`);
    }
    told = new Set(misread.map(({ path }) => path));
  });
  return undefined;
};
