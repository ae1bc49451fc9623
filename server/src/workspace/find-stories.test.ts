import { expect, test } from "vitest";
import { makeFolder } from "../../test/folder";
import { inHall } from "../../test/tads";
import { lintAt } from "../../test/workspace";

const makefile = (source: string) => `-D LANGUAGE=en_us -lib system -lib adv3/adv3 -source ${source}\n`;

async function storiesOf(files: Record<string, string>, opened: string) {
  const { root, path } = makeFolder(files);
  const { workspace } = await lintAt(path(opened));
  return workspace.projects.map((project) => project.root.entry.slice(root.length + 1));
}

test("sources are judged by a makefile above the open folder", async () => {
  const files = { "game.t3m": makefile("src/game"), "src/game.t": inHall() };
  expect(await storiesOf(files, "src")).toEqual(["game.t3m"]);
});

test("a spare file in a game's folder does not bring in the games around it", async () => {
  const files = {
    "game/game.t3m": makefile("game"),
    "game/game.t": inHall(),
    "game/spare.t": inHall(),
    "other.t3m": makefile("game/spare"),
  };
  expect(await storiesOf(files, "game")).toEqual(["game/game.t3m", "game/spare.t"]);
});
