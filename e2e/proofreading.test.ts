import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { launch } from "./harness";

const GAME = `#include <adv3.h>
#include <en_us.h>
versionInfo: GameID name = 'Court';
gameMain: GameMainDef initialPlayerChar = me;
me: Actor location = court;

court: Room 'Court'
    "A marble fountain stands by a bench, under a banner.
    It is a beautifull day for a picnick. It is a odd spot, but but quiet. "
;
+ Chair 'seat' 'seat';
`;

test("typos and missing scenery are put right by their quick fixes", async () => {
  const files = {
    "court.t3m": "-FC -Fy obj -Fo obj -D LANGUAGE=en_us -D MESSAGESTYLE=neu -lib system -lib adv3/adv3 -source court\n",
    "court.t": GAME,
    "storylint.json": "{\n  // Ours\n}\n",
  };
  const editor = await launch({ files, open: "court.t" });
  async function fix(word: string, title: string, severity: "warning" | "info", place = word) {
    await expect.poll(() => editor.squiggles(severity)).toContain(word);
    await editor.moveTo(place);
    await editor.quickFix(title);
    await expect.poll(() => editor.squiggles(severity)).not.toContain(word);
  }

  await fix("beautifull", "'beautiful'", "warning");
  await fix("picnick", "this story's words", "warning");
  await fix("a", "Write 'an'", "warning", "a odd");
  await fix("but", "Remove the second", "warning", "but quiet");
  await fix("fountain", "Add a Decoration", "info");
  await fix("bench", "words of 'seat'", "info");
  await fix("banner", "in every room", "info");

  const text = await editor.text();
  for (const written of ["a beautiful day", "an odd spot, but quiet", "+ Decoration 'marble fountain'", "'seat/bench'"])
    expect(text).toContain(written);
  expect(readFileSync(join(editor.folder, "storylint.json"), "utf8")).toBe(
    '{\n  // Ours\n  "spelling": { "words": ["picnick"] },\n  "scenery": { "ignore": ["banner"] }\n}\n',
  );

  // Where the compiler is installed, the result builds.
  await editor.press("Control+S");
  await expect.poll(() => readFileSync(join(editor.folder, "court.t"), "utf8")).toContain("'seat/bench'");
  const build = spawnSync("t3make", ["-q", "-f", "court.t3m"], { cwd: editor.folder, encoding: "utf8" });
  if (!build.error) expect([build.status, build.stdout]).toEqual([0, ""]);
});
