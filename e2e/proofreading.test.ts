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
    It is a beautifull day for a picnick. "
;
+ Chair 'seat' 'seat';
`;

test("typos and missing scenery are put right by their quick fixes", async () => {
  const files = { "court.t": GAME, "storylint.json": "{\n  // Ours\n}\n" };
  const editor = await launch({ files, open: "court.t" });
  async function fix(word: string, title: string, severity: "warning" | "info") {
    await expect.poll(() => editor.squiggles(severity)).toContain(word);
    await editor.moveTo(word);
    await editor.quickFix(title);
    await expect.poll(() => editor.squiggles(severity)).not.toContain(word);
  }

  await fix("beautifull", "'beautiful'", "warning");
  await fix("picnick", "this story's words", "warning");
  await fix("fountain", "Add a Decoration", "info");
  await fix("bench", "words of 'seat'", "info");
  await fix("banner", "in every room", "info");

  const text = await editor.text();
  for (const written of ["a beautiful day", "+ Decoration 'marble fountain'", "'seat/bench'"])
    expect(text).toContain(written);
  expect(readFileSync(join(editor.folder, "storylint.json"), "utf8")).toBe(
    '{\n  // Ours\n  "spelling": { "words": ["picnick"] },\n  "scenery": { "ignore": ["banner"] }\n}\n',
  );
});
