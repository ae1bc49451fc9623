import { relative } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished } from "vitest";
import { LanguageClient, uriOf } from "../../bench/language-client";
import { COMMAND } from "./command";
import { makeFolder } from "./folder";

const serious = (diagnostics) => diagnostics.filter(({ severity }) => severity <= 2);

/**
 * The built server, on a folder made from `fixture`, for one test. The test fails if the server logs a failure.
 * `folders` are those of the workspace, below that folder; the rest goes into `initialize`.
 */
export async function serve(fixture: Parameters<typeof makeFolder>[0], { folders = ["."], ...params } = {}) {
  const folder = makeFolder(fixture);
  const client = new LanguageClient(COMMAND);
  onTestFinished(async () => {
    await client.stop();
    expect(client.failures).toEqual([]);
  });
  const { capabilities } = await client.initialize(folders.map(folder.path), params);
  const uri = (name: string) => uriOf(folder.path(name));

  /** The errors and warnings that an editor would now show, each as `file:line CODE`. */
  const problems = () =>
    [...client.diagnostics]
      .flatMap(([uri, diagnostics]) => {
        const name = uri.startsWith("file:") ? relative(folder.root, fileURLToPath(uri)) : uri;
        return serious(diagnostics).map(({ range, code }) => `${name}:${range.start.line + 1} ${code}`);
      })
      .sort();

  /** Asking for fixes waits for the last wave. */
  async function afterLastWave(name: string, version: number) {
    const [textDocument, start] = [{ uri: uri(name) }, { line: 0, character: 0 }];
    await client.diagnosticsFor(textDocument.uri, version);
    const context = { diagnostics: [], only: ["refactor"] };
    await client.request("textDocument/codeAction", { textDocument, range: { start, end: start }, context });
    return serious(client.diagnostics.get(textDocument.uri));
  }

  return {
    ...folder,
    client,
    capabilities,
    uri,
    problems,
    /** Waits until `problems` are these. */
    expectProblems: (...expected: string[]) => expect.poll(problems, { timeout: 60_000 }).toEqual(expected.sort()),
    /** Opens a file, and gives its errors and warnings. */
    open: (name: string, text = folder.read(name)) => afterLastWave(name, client.open(uri(name), text)),
    /** Replaces an open file's text, and gives its errors and warnings. */
    type: (name: string, text: string) => afterLastWave(name, client.change(uri(name), text)),
    /** The parameters of a request with the cursor just inside the first `needle` of the saved file. */
    at(name: string, needle: string, text = folder.read(name)) {
      const lines = text.slice(0, text.indexOf(needle) + 1).split("\n");
      return { textDocument: { uri: uri(name) }, position: { line: lines.length - 1, character: lines.at(-1).length } };
    },
  };
}
