import { type Starter, STARTERS } from "@storylint/shared/starters";
import { randomUUID } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { assetPath } from "../toolchain/assets";
import { writeNewFiles } from "../workspace/write-new";

/** Writes a starter story into a folder, or nothing where one of its files is already there. */
export function createStory(folder: string, starter: Starter): { main: string; paths: string[] } | { problem: string } {
  const source = assetPath(`starters/${starter}`);
  const files = readdirSync(source, { recursive: true, encoding: "utf8" })
    .filter((name) => statSync(join(source, name)).isFile())
    .sort()
    .map((name) => ({
      path: join(folder, name),
      // An IFID tells a game from every other, so no two may share one.
      text: readFileSync(join(source, name), "utf8").replace(/(?<=IFID = ')[^']*/, () => randomUUID().toUpperCase()),
    }));
  const problem = writeNewFiles(files);
  return problem ? { problem } : { main: join(folder, STARTERS[starter].main), paths: files.map(({ path }) => path) };
}
