import { createVSIX } from "@vscode/vsce";
import { join } from "node:path";
import { EXTENSION } from "./extension.mjs";
import { ROOT } from "./tools.mjs";

/** Packs the built extension, and gives the file's path. */
export async function packageExtension(packagePath = join(ROOT, "storylint.vsix")) {
  // vsce lists every file that it packs, and has no option not to.
  const { log } = console;
  console.log = () => {};
  try {
    await createVSIX({
      cwd: EXTENSION,
      packagePath,
      dependencies: false,
      allowMissingRepository: true,
      rewriteRelativeLinks: false,
    });
  } finally {
    console.log = log;
  }
  return packagePath;
}
