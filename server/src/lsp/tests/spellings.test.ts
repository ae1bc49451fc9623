import { beforeEach, describe, expect, test, vi } from "vitest";
import { serve } from "../../../test/server";

const DECOMPOSED = "été".normalize("NFD");
const main = (include: string) => `@include ${include}\n\n:: Start\nHi.\n+ [Go] -> Cellar\n`;
const BROKEN = ":: Cellar\nDark.\n+ [Up] -> Strat\n+ [Sleep] -> End\n\n:: End\nGood night.\n";

// Windows tells composed accents from decomposed ones. Its letter case is tested in windows/.
describe.skipIf(process.platform === "win32")("on a disk like those of macOS", () => {
  beforeEach(() => {
    // macOS brings its own.
    if (process.platform === "darwin") return;
    vi.stubEnv("NODE_OPTIONS", `--import ${new URL("../../../test/forgiving-disk.mjs", import.meta.url).href}`);
    return () => void vi.unstubAllEnvs();
  });

  test("composed and decomposed accents name one file, which edits in the editor reach", async () => {
    const { open, expectProblems } = await serve({ "main.bard": main("été.bard"), [`${DECOMPOSED}.bard`]: BROKEN });
    await expectProblems(`${DECOMPOSED}.bard:3 E001`);
    await open("été.bard", `\n${BROKEN}`);
    await expectProblems("été.bard:4 E001");
  });

  test("so they do in a makefile", async () => {
    const { expectProblems } = await serve({ "game.t3m": "-source été", [`${DECOMPOSED}.t`]: "#error Reached\n" });
    await expectProblems(`${DECOMPOSED}.t:1 E202`, "game.t3m:1 W212");
  });

  test("other letters name one file too, and the fix spells it as the disk does", async () => {
    const files = { "main.bard": main("Parts/CELLAR.bard"), "parts/Cellar.bard": BROKEN };
    const { client, at, uri, expectProblems } = await serve(files);
    await expectProblems("main.bard:1 W199", "parts/Cellar.bard:3 E001");
    const { textDocument, position } = at("main.bard", "CELLAR");
    const [fix] = await client.request("textDocument/codeAction", {
      textDocument,
      range: { start: position, end: position },
      context: { diagnostics: [] },
    });
    expect(fix.edit.changes[uri("main.bard")]).toMatchObject([{ newText: "parts/Cellar.bard" }]);
  });
});
