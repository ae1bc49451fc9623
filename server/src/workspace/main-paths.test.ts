import type * as Fs from "node:fs";
import { expect, test, vi } from "vitest";
import { lintFolder } from "../../test/workspace";

// A disk like those of macOS, which finds a file in any letter case and with its accents composed or not.
vi.mock("node:fs", async (original) => {
  const fs = await original<typeof Fs>();
  const fold = (name) => name.normalize().toLowerCase();
  const onDisk = (path: string) =>
    fs.existsSync(path)
      ? path
      : path.split("/").reduce((folder, name) => {
          const names = fs.statSync(`${folder}/`, { throwIfNoEntry: false }) ? fs.readdirSync(`${folder}/`) : [];
          return `${folder}/${names.find((other) => fold(other) === fold(name)) ?? name}`;
        });
  const forgiving =
    (call) =>
    (path, ...rest) =>
      call(typeof path === "string" ? onDisk(path) : path, ...rest);
  // The real path keeps the spelling that it was asked in, as it does on some systems.
  const native = (path) => (fs.statSync(onDisk(path)), path);
  const [statSync, readFileSync, readdirSync] = [fs.statSync, fs.readFileSync, fs.readdirSync].map(forgiving);
  return {
    ...fs,
    statSync,
    readFileSync,
    readdirSync,
    realpathSync: Object.assign(forgiving(fs.realpathSync), { native }),
  };
});

const DECOMPOSED = "été".normalize("NFD");
const main = (include: string) => `@include ${include}\n\n:: Start\nHi.\n+ [Go] -> Cellar\n`;
const BROKEN = ":: Cellar\nDark.\n+ [Up] -> Strat\n+ [Sleep] -> End\n\n:: End\nGood night.\n";

test("composed and decomposed accents name one file", async () => {
  const { brief } = await lintFolder({ "main.bard": main("été.bard"), [`${DECOMPOSED}.bard`]: BROKEN });
  expect(brief).toEqual([`${DECOMPOSED}.bard:3 E001`]);
});

test("so they do in a makefile", async () => {
  const { brief } = await lintFolder({ "game.t3m": "-source été", [`${DECOMPOSED}.t`]: "#error Reached\n" });
  expect(brief).toEqual([expect.stringContaining(`${DECOMPOSED}.t:1 E`), "game.t3m:1 W212"]);
});

test("other letters name one file too, and the fix spells it as the disk does", async () => {
  const { brief, findings } = await lintFolder({ "main.bard": main("Parts/CELLAR.bard"), "parts/Cellar.bard": BROKEN });
  expect(brief).toEqual(["main.bard:1 W199", "parts/Cellar.bard:3 E001"]);
  expect(findings[0].fixes[0].edits[0].text).toBe("parts/Cellar.bard");
});
