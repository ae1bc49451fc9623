import { relative } from "node:path";
import { lineNumberOf } from "../src/core/text";
import { Workspace } from "../src/workspace/workspace";
import { makeFolder } from "./folder";

/** A workspace in this process, which throws its own failures and sees no TADS installation. */
export function workspaceOn(root: string) {
  const workspace = new Workspace((_, error) => {
    throw error;
  });
  workspace.configure({ folders: [root], installations: [] });
  return workspace;
}

/** Lints a real folder made from `fixture`. `brief` has the errors and warnings, as `file:line CODE`. */
export async function lintFolder(fixture: Parameters<typeof makeFolder>[0]) {
  const folder = makeFolder(fixture);
  return { ...folder, ...(await lintAt(folder.root)) };
}

export async function lintAt(root: string) {
  const workspace = workspaceOn(root);
  await workspace.update();
  const findings = [...workspace.findings().values()].flat();
  const brief = findings
    .filter(({ severity }) => severity !== "info")
    .map(({ span, code }) => `${relative(root, span.file.path)}:${lineNumberOf(span)} ${code}`);
  return { workspace, findings, brief };
}
