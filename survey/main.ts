// npm run survey -- CLONES [--base COMMIT|DIST] [--labels DIR] [--rule CODES] [--game IDS] [--unlabelled]
import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { Build } from "./builds";
import type { Label, Row } from "./compare";
import { layOut, type Listing } from "./games";
import { reportChanges, reportUnlabelled } from "./report";

const PROJECT = fileURLToPath(new URL("../..", import.meta.url));

// npm runs scripts in the package's folder, and tells where it was called from.
const absolute = (path: string): string => resolve(process.env.INIT_CWD ?? ".", path);

function labelsOf(game: string, folder: string): Label[] {
  if (!existsSync(folder)) throw new Error(`There is no folder of labels at ${folder}.`);
  const path = join(folder, `${game}-labels.json`);
  const labels = existsSync(path) ? (JSON.parse(readFileSync(path, "utf8")) as Omit<Label, "game">[]) : [];
  return labels.map((label) => ({ ...label, game }));
}

function main(): void {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      base: { type: "string", default: "HEAD" },
      labels: { type: "string", multiple: true, default: [] },
      rule: { type: "string" },
      game: { type: "string" },
      unlabelled: { type: "boolean", default: false },
    },
  });
  const [clones] = positionals;
  if (!clones) throw new Error("Name the folder that holds the games' clones. See docs/contributing.md.");

  const listing = JSON.parse(readFileSync(join(PROJECT, "survey/games.json"), "utf8")) as Listing;
  const games = (values.game?.split(",") ?? listing.games.map(({ id }) => id)).map((id) => {
    const listed = listing.games.find((game) => game.id === id);
    if (!listed) throw new Error(`survey/games.json lists no game '${id}'.`);
    return layOut(listing, listed, absolute(clones));
  });
  const rules = values.rule?.split(",");
  const findingsOf = (build: Build): Row[] =>
    games
      .flatMap((game) => build.lint(game))
      .filter(({ code, name }) => !rules || rules.some((rule) => rule === code || rule === name));
  const base = (): Build =>
    existsSync(absolute(values.base)) ? new Build(absolute(values.base)) : Build.ofCommit(PROJECT, values.base);

  const survey = {
    before: values.unlabelled ? [] : findingsOf(base()),
    after: findingsOf(new Build(join(PROJECT, "dist"))),
    labels: values.labels.flatMap((folder) => games.flatMap(({ id }) => labelsOf(id, absolute(folder)))),
    sourceLine({ game, file, line }: Row): string {
      const path = resolve(games.find(({ id }) => id === game)?.root ?? "", file);
      return existsSync(path) ? (readFileSync(path, "utf8").split(/\r\n?|\n/)[line - 1] ?? "") : "";
    },
  };
  console.log((values.unlabelled ? reportUnlabelled : reportChanges)(survey).join("\n"));
}

try {
  main();
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 2;
}
