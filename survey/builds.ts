import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { cachedFolder, hashOf } from "./cache";
import { git, writeTree } from "./checkout";
import type { Row } from "./compare";
import type { Game } from "./games";

const COMMAND = "storylint.mjs";

/** A built storylint, which remembers what it found in each game. */
export class Build {
  readonly #hash: string;

  constructor(private readonly dist: string) {
    if (!existsSync(join(dist, COMMAND))) throw new Error(`${dist} holds no ${COMMAND}.`);
    const files = readdirSync(dist, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
    this.#hash = hashOf(...files.map(({ parentPath, name }) => readFileSync(join(parentPath, name))));
  }

  static ofCommit(project: string, revision: string): Build {
    const commit = git(project, ["rev-parse", "--verify", `${revision}^{commit}`])
      .toString()
      .trim();
    const checkout = cachedFolder(`build-${commit}`, (cwd) => {
      console.error(`Building ${revision}…`);
      writeTree(project, commit, cwd);
      const { status } = spawnSync("npm run build", { cwd, shell: true, stdio: ["ignore", 2, 2] });
      if (status !== 0) throw new Error(`${revision} does not build.`);
    });
    return new Build(join(checkout, "dist"));
  }

  lint({ id, root, entry, libraries }: Game): Row[] {
    const folder = cachedFolder(`findings-${hashOf(this.#hash, basename(root), entry)}`, (draft) => {
      const flags = ["--json-output", "--verbose", "--no-plugins", ...libraries.flatMap((each) => ["--library", each])];
      const args = [join(this.dist, COMMAND), "lint", entry, ...flags];
      const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: root, maxBuffer: Infinity });
      if ((status !== 0 && status !== 1) || !stdout.length)
        throw new Error(`${this.dist} failed on '${id}'. ${stderr}`);
      writeFileSync(join(draft, "report.json"), stdout);
    });
    const report = JSON.parse(readFileSync(join(folder, "report.json"), "utf8")) as {
      diagnostics: Omit<Row, "game">[];
    };
    return report.diagnostics.map((row) => ({ ...row, game: id }));
  }
}
