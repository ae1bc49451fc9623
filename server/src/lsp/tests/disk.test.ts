import { readFileSync, readdirSync, renameSync, symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { serve } from "../../../test/server";

const main = (include: string) => `@include ${include}\n\n:: Start\nHi.\n+ [Go] -> Cellar\n`;
const CELLAR = ":: Cellar\nDark.\n+ [Up] -> Start\n+ [Sleep] -> End\n\n:: End\nGood night.\n";
const BROKEN = CELLAR.replace("-> Start", "-> Strat");
const ALONE = `:: Start\nHi.\n+ [Go] -> Cellar\n\n${BROKEN}`;
const IN_GAME = { folders: ["game"] };

/** Serves `game/` once the links, each from its path to its target, are there. */
async function linked(files: Record<string, string>, links: Record<string, string>) {
  const server = await serve(files, { folders: [] });
  for (const [link, target] of Object.entries(links)) symlinkSync(server.path(target), server.path(link));
  const event = { added: [{ uri: server.uri("game"), name: "game" }], removed: [] };
  server.client.notify("workspace/didChangeWorkspaceFolders", { event });
  return server;
}

describe("links", () => {
  test.each([
    ["cellar.bard", { "game/cellar.bard": "common/cellar.bard" }],
    ["parts/cellar.bard", { "game/parts": "common" }],
    ["../alias/cellar.bard", { alias: "common" }],
  ])("the real path of %s is the same file", async (include, links) => {
    const files = { "game/main.bard": main(include), "common/cellar.bard": CELLAR };
    const { open, type, expectProblems } = await linked(files, links);
    expect(await open("common/cellar.bard")).toEqual([]);
    await type("common/cellar.bard", BROKEN);
    await expectProblems("common/cellar.bard:3 E001");
  });

  test("a Bardic file includes from its real folder, and is followed on disk there", async () => {
    const files = { "game/main.bard": main("a.bard"), "common/a.bard": "@include b.bard\n", "common/b.bard": BROKEN };
    const { write, problems, expectProblems } = await linked(files, { "game/a.bard": "common/a.bard" });
    await expectProblems("common/b.bard:3 E001");
    write("common/a.bard", "@include c.bard\n");
    await expect.poll(problems).toContain("game/a.bard:1 E108");
  });

  test("a link that is pointed elsewhere is followed there", async () => {
    const files = { "game/main.bard": main("a.bard"), "old/a.bard": BROKEN, "new/a.bard": `\n${BROKEN}` };
    const { path, write, expectProblems } = await linked(files, { "game/a.bard": "old/a.bard" });
    await expectProblems("game/a.bard:3 E001");
    symlinkSync(path("new/a.bard"), path("next"));
    renameSync(path("next"), path("game/a.bard"));
    await expectProblems("game/a.bard:4 E001");
    write("new/a.bard", CELLAR);
    await expectProblems();
  });

  test("a TADS 3 source includes from the link's folder, and a linked library stays a library", async () => {
    const files = {
      "game/game.t3m": "-nodef -lib ../shelf/adv3Lite -source src/a",
      "game/src/own.h": "",
      "game/drafts/a.t": '#include "own.h"\nhall: object north = = ;\n',
      "real/adv3Lite.tl": "source: core\n",
      "real/advlite.h": "",
      "real/core.t": "broken: object x = = ;\n",
    };
    const { problems } = await linked(files, { "game/src/a.t": "game/drafts/a.t", shelf: "real" });
    await expect.poll(problems).toEqual([expect.stringMatching(/^game\/drafts\/a\.t:2 /)]);
  });

  test("a move rewrites the lines that go through what moves, and no others", async () => {
    const files = { "game/one.bard": main("link.bard"), "game/two.bard": main("real.bard"), "game/real.bard": CELLAR };
    const { client, uri } = await linked(files, { "game/link.bard": "game/real.bard" });
    const move = async (name) => {
      const files = [{ oldUri: uri(`game/${name}`), newUri: uri("game/new.bard") }];
      return (await client.request("workspace/willRenameFiles", { files })).changes;
    };
    const edits = [expect.objectContaining({ newText: "new.bard" })];
    expect(await move("link.bard")).toEqual({ [uri("game/one.bard")]: edits });
    expect(await move("real.bard")).toEqual({ [uri("game/two.bard")]: edits });
  });
});

test.each([
  { "build/game.t3m": "-D WITH_HALL -source ../game/a" },
  { "build/game.t3m": "-D WITH_HALL -Fs ../game -source a" },
  { "build/game.t3m": "-D WITH_HALL -lib all", "build/all.tl": "source: ../game/a\n" },
])("a makefile in a sibling of the opened folder is found: %j", async (build) => {
  const { expectProblems } = await serve(
    {
      ...build,
      "other/other.t3m": "-source ../gamestuff/missing",
      "game/a.t": "#include <tads.h>\n#ifdef WITH_HALL\nhall: object size = ;\n#endif\n",
    },
    IN_GAME,
  );
  await expectProblems(expect.stringMatching(/^game\/a\.t:3 /));
});

describe("what was missing is noticed", () => {
  test("an included file outside the folder, in a folder that is new too", async () => {
    const { write, problems, expectProblems } = await serve(
      { "game/main.bard": main("../far/away/cellar.bard") },
      IN_GAME,
    );
    await expect.poll(problems).toContain("game/main.bard:1 E108");
    write("far/away/cellar.bard", BROKEN);
    await expectProblems("far/away/cellar.bard:3 E001");
  });

  test("a library outside the folder", async () => {
    const files = {
      "game/game.t3m": "-nodef -I . -lib ../extra/extra -source a",
      "game/tads.h": "",
      "game/a.t": "#include <tads.h>\nx: Lamp;\n",
    };
    const { write, problems, client, uri } = await serve(files, IN_GAME);
    await expect.poll(() => JSON.stringify(client.diagnostics.get(uri("game/game.t3m")))).toContain("extra");
    write("extra/extra.tl", "source: lamps\n");
    write("extra/lamps.t", "class Lump: object;\n");
    await expect.poll(problems).toEqual([expect.stringMatching(/^game\/a\.t:2 /)]);
  });

  test("a storylint.json above it", async () => {
    const { write, expectProblems } = await serve({ "game/main.bard": ALONE }, IN_GAME);
    await expectProblems("game/main.bard:7 E001");
    write("storylint.json", '{ "rules": { "E001": "off" } }');
    await expectProblems();
  });

  test("the folder itself, when it has been away", async () => {
    const { path, write, expectProblems } = await serve({ "game/main.bard": ALONE }, IN_GAME);
    await expectProblems("game/main.bard:7 E001");
    renameSync(path("game"), path("away"));
    await expectProblems();
    renameSync(path("away"), path("game"));
    await expectProblems("game/main.bard:7 E001");
    write("game/main.bard", `\n${ALONE}`);
    await expectProblems("game/main.bard:8 E001");
  });
});

describe.skipIf(process.platform !== "linux")("watches", () => {
  const watchesOf = ({ server: { pid } }) =>
    readdirSync(`/proc/${pid}/fdinfo`).flatMap(
      (fd) => readFileSync(`/proc/${pid}/fdinfo/${fd}`, "utf8").match(/^inotify/gm) ?? [],
    ).length;

  test("folders of pictures get none, yet a story in one is found", async () => {
    const pictures = Object.fromEntries(Array.from({ length: 50 }, (_, at) => [`art/${at}/a.png`, ""]));
    const { client, write, expectProblems } = await serve({ ...pictures, "main.bard": ALONE });
    await expect.poll(() => watchesOf(client)).toBe(1);
    write("art/7/tale.bard", ALONE);
    await expectProblems("art/7/tale.bard:7 E001", "main.bard:7 E001");
  });

  test("an editor that can watch is asked to, and the server watches only outside its folders", async () => {
    const capabilities = { workspace: { didChangeWatchedFiles: { dynamicRegistration: true } } };
    const files = { "game/main.bard": main("../far/cellar.bard"), "far/cellar.bard": BROKEN };
    const { client, expectProblems } = await serve(files, { ...IN_GAME, capabilities });
    await expectProblems("far/cellar.bard:3 E001");
    expect(client.registered).toEqual(["workspace/didChangeWatchedFiles"]);
    await expect.poll(() => watchesOf(client)).toBe(1);
  });
});
