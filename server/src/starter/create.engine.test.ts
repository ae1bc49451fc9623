import { expect, test } from "vitest";
import { storylint } from "../../test/command";
import { makeFolder } from "../../test/folder";
import { ADV3LITE, HAS_BARDIC, HAS_TADS } from "../../test/toolchain";

for (const [language, canRun, flags] of [
  ["bardic", HAS_BARDIC, []],
  ["adv3", HAS_TADS, []],
  ["adv3lite", HAS_TADS && ADV3LITE, ["--library", ADV3LITE]],
] as const)
  test.skipIf(!canRun)(`the ${language} starter is won by its walkthrough, and has no fault even by force`, () => {
    const { root } = makeFolder({});
    storylint(root, "new", "my story", "--language", language);
    const run = (...args: string[]) => storylint(root, ...args, "my story", ...flags);
    expect(run("lint", "--werror").status).toBe(0);
    expect(run("test")).toMatchObject({ status: 0, stdout: expect.stringMatching(/Visited (\d+) of \1 /) });
    const { summary } = JSON.parse(run("playtest", "--force", "--turns", "20", "--json-output").stdout);
    expect(summary).toMatchObject({ played: true, reached: summary.places, faults: 0, forced: 0 });
  });
