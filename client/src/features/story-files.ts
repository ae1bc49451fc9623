import { languages, workspace, type TextDocument } from "vscode";
import type { Feature } from "../feature";
import { isStoryFile } from "../languages";
import { languageOf } from "../tads-files";

/**
 * Settles the language of files that TADS 3 shares an extension for, and starts the server once there is a story.
 * The manifest claims `.t`, so that a loose source activates the extension; a Perl test is handed back here, and no
 * server runs for it.
 */
export const storyFiles: Feature = ({ server, keep }) => {
  // Each document is settled once, so that an author who picks another language for it has the last word.
  const settled = new WeakSet<TextDocument>();

  async function notice(document: TextDocument): Promise<void> {
    if (document.uri.scheme === "file" && !settled.has(document)) {
      settled.add(document);
      const top = workspace.getWorkspaceFolder(document.uri)?.uri.fsPath;
      const language = await languageOf(document.fileName, document.getText(), top);
      // A change of language opens the document again.
      if (language && language !== document.languageId && !document.isClosed && !isAssociated(document)) {
        await languages.setTextDocumentLanguage(document, language);
        return;
      }
    }
    if (isStoryFile(document)) server.wake();
  }

  keep(workspace.onDidOpenTextDocument(notice));
  workspace.textDocuments.forEach((document) => void notice(document));
  void workspace.findFiles("**/*.{bard,t3m}", "**/node_modules/**", 1).then(([story]) => story && server.wake());
};

/** Whether the author's `files.associations` chose the document's language. */
function isAssociated(document: TextDocument): boolean {
  const associations = workspace.getConfiguration("files", document).get<Record<string, string>>("associations", {});
  return Object.entries(associations).some(
    ([glob, language]) => languages.match({ language, pattern: `**/${glob}` }, document) > 0,
  );
}
