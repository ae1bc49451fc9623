import { existsSync } from "node:fs";
import { ancestorsOf, childOf, dirname, isWithin, relativePath } from "../../core/paths";
import { enginePath, realPathOf } from "../../workspace/disk";

const rootAbove = (folder: string): string | undefined =>
  ancestorsOf(folder).find((above) => existsSync(childOf(above, ".git")));

const known = new Map<string, string>();

/** A path as a code host has it: from the root of the repository, wherever in that the command runs. */
export function repositoryPath(path: string): string {
  let shown = known.get(path);
  if (shown === undefined) {
    const [here = "", real = path] = [realPathOf("."), realPathOf(path)];
    // A checkout that is made without Git has no `.git`.
    const workspace = process.env.GITHUB_WORKSPACE && realPathOf(enginePath(process.env.GITHUB_WORKSPACE));
    const root = [rootAbove(here), rootAbove(dirname(real)), workspace, here].find(
      (root) => root && isWithin(root, real),
    );
    known.set(path, (shown = root ? relativePath(root, real) : path));
  }
  return shown;
}
