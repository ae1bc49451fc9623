// Runs once before the real-editor tests: installs code-server if it is missing, and packages the built extension.
import { execFileSync } from "node:child_process";
import { mkdtemp, rm } from "node:fs/promises";
import { homedir, tmpdir } from "node:os";
import { join } from "node:path";
import { packageExtension } from "../../scripts/vsix.mjs";

export default async function setup({ provide }) {
  const cache = join(process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"), "storylint", "vscode");
  execFileSync("bash", [join(import.meta.dirname, "install-vscode.sh"), cache], { stdio: "inherit" });
  const folder = await mkdtemp(join(tmpdir(), "storylint-vsix-"));
  provide("codeServer", join(cache, "code-server/out/node/entry.js"));
  provide("vsix", await packageExtension(join(folder, "storylint.vsix")));
  return () => rm(folder, { recursive: true, force: true });
}
