import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

export function git(repository: string, args: readonly string[], input?: string): Buffer {
  const { status, stdout, stderr, error } = spawnSync("git", ["-C", repository, ...args], {
    input,
    maxBuffer: Infinity,
  });
  if (status !== 0) throw new Error(`git ${args[0]} failed in ${repository}: ${error?.message ?? stderr}`);
  return stdout;
}

/** Writes the files of `tree` (`COMMIT:FOLDER`) whose names match. A partial clone's absent files are left out. */
export function writeTree(repository: string, tree: string, target: string, names = /./): void {
  const rows = git(repository, ["ls-tree", "-rz", tree]).toString().split("\0");
  const files = rows.flatMap((row) => {
    const [, id, name] = /^100\d+ blob (\w+)\t(.*)$/s.exec(row) ?? [];
    return id && name && names.test(name) ? [{ id, name }] : [];
  });
  const batch = git(repository, ["cat-file", "--batch"], files.map(({ id }) => `${id}\n`).join(""));
  let at = 0;
  for (const { name } of files) {
    const start = batch.indexOf("\n", at) + 1;
    const size = batch.toString("latin1", at, start - 1).split(" ")[2];
    at = size === undefined ? start : start + Number(size) + 1;
    if (size === undefined) continue;
    mkdirSync(dirname(join(target, name)), { recursive: true });
    writeFileSync(join(target, name), batch.subarray(start, at - 1));
  }
}
