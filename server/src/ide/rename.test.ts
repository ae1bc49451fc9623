import { describe, expect, test } from "vitest";
import { inAdv3, inAdv3Lite, inBardic, onLibrary } from "../../test/editor";
import { pathOf } from "../../test/fixture";
import { editsForMoves } from "./move-files";
import { prepareRename, rename } from "./rename";

const LIBRARY = onLibrary("class Room: object enter() { return porter.greet(); };");

test.each([
  [
    "a passage across files, and not in prose, comments or longer names",
    inBardic,
    `
    # Cellar
    @start «Cellar»
    :: Start
    The Cellar is below.
    + [Cellar] -> «Cel‸lar»(1) // Cellar
    + [Door] -> Cellar.Door
    @include below.bard
    --- below.bard
    :: «Cellar»(depth=0) ^Cellar
    @hook turn_end «Cellar»
    :: Cellar.Door
    `,
  ],
  [
    "a passage in half-typed lines",
    inBardic,
    `
    :: Start
    + [Down -> «Cellar»
    + [Down] => «Cellar»
    @hook turn_end «Cellar» // soon
    @if dark
      * Mind the step -> of the Cellar
    :: «Cel‸lar»
    `,
  ],
  [
    "a passage in every story that shares its file, and in no other",
    inBardic,
    `
    :: Start
    -> «Sh‸op»
    @include shop.bard
    --- sequel.bard
    :: Start
    -> «Shop»
    @include shop.bard
    --- shop.bard
    :: «Shop»
    --- unrelated.bard
    :: Start
    -> Shop
    :: Shop
    `,
  ],
  [
    "a room across files, in macros and skipped code, and not in prose, comments or locals",
    inAdv3,
    `
    #define HOME «hall»
    «ha‸ll»: Room 'hall' "The hall. <<«hall».name>> "; // hall
    #ifdef NEVER
    modify «hall» up = nil;
    #endif
    --- yard.t
    yard: Room in = «hall» far(hall) { return hall; };
    `,
  ],
  ["an object", inAdv3Lite, `«la‸mp»: Thing 'lamp'; modify «lamp» isLit = true; Doer 'rub «lamp»';`],
  ["a class", inAdv3, `class «La‸mp»: Thing; torch: «Lamp» copy() { return new «Lamp»(); };`],
  ["a reveal key", inAdv3, `lamp: Thing 'genie' "genie <.reveal «gen‸ie»>" isLit = gRevealed('«genie»');`],
  [
    "a room beside a syntax error",
    inAdv3,
    "«ha‸ll»: Room north = \n;\nyard: Room south = «hall»\nshed: Room out = «hall»;",
  ],
  ["a name that a macro also builds others from", inAdv3, "#define PAIR(a) a: Room; a##Door: Door;\nPAIR(«ha‸ll»)\n"],
])("renames %s", async (_, open, fixture) => {
  const { cursor, stories, expectMarked } = open(fixture);
  expect(await prepareRename(cursor, stories)).not.toHaveProperty("reason");
  const edits = await rename(cursor, stories, " vault ");
  expect(edits).not.toHaveProperty("reason");
  expectMarked(edits);
  expect(new Set(edits.map(({ text }) => text))).toEqual(new Set(["vault"]));
});

test.each([
  [":: Intro\n:: St‸art\n", "Opening", "@start Opening\n:: Intro\n:: Opening\n"],
  [":: Intro\r\n:: La‸ter\r\n", "Start", "@start Intro\r\n:: Intro\r\n:: Start\r\n"],
  [":: St‸art\n:: Later\n", "Opening", ":: Opening\n:: Later\n"],
])("the story still starts where it did: %j", async (fixture, name, text) => {
  const { cursor, stories, edited } = inBardic(fixture);
  expect(edited(await rename(cursor, stories, name))).toEqual({ "main.bard": text });
});

describe("refuses", () => {
  test.each([
    [inBardic, ":: Start\nPro‸se.\n", "no name here"],
    [inBardic, ":: Start\n-> Now‸here\n", "no passage 'Nowhere'"],
    [inBardic, "@include b‸.bard\n--- b.bard\n:: Start\n", "move the file"],
    [inBardic, ":: St(a=1)art\n-> St‸art\n", "in the middle of 'Start' (main.bard, line 1)"],
    [inAdv3, "hall: Ro‸om;", "'Room' belongs to the library"],
    [inAdv3, "hall: Room no‸rth = hall;", "'north' belongs to the library"],
    [inAdv3, "game‸Main: GameMainDef;", "library looks for 'gameMain'"],
    [inAdv3Lite, `${LIBRARY}por‸ter: object greet() {};`, "library looks for 'porter'"],
    [inAdv3, "hall: Room north = now‸here;", "Nothing defines 'nowhere'"],
    [inAdv3, "DefineTAction(Rub);\nmodify Rub‸Action x = 1;", "A macro puts 'RubAction' together (story.t, line 3)"],
    [
      inAdv3,
      "#define PAIR(a) a: Room; a##Door: Door;\nPAIR(hall)\nyard: Room in = hallDoor out = ha‸ll;",
      "makes 'hallDoor'",
    ],
    [inAdv3, "#define SI‸ZE 3\n", "is a macro"],
    [inAdv3, "ha‸ll: Room;\nlamp: Thing\n  move() { go(1 2 hall); }\n;", "syntax error (story.t, line 5)"],
    [inAdv3Lite, `lamp: Thing "<.reveal gen‸ie>" isLit = me.knows('genie');`, "may or may not mean this key"],
  ])("before a name is typed: %#", async (open, fixture, reason) => {
    const { cursor, stories } = open(fixture);
    expect((await prepareRename(cursor, stories)).reason).toContain(reason);
    expect((await rename(cursor, stories, "vault")).reason).toContain(reason);
  });

  const PASSAGES =
    ":: Start\n-> Ha‸ll\n@include hall.bard\n--- hall.bard\n:: Hall\n--- other.bard\n:: Yard\n@include hall.bard\n";
  const ROOMS = `ha‸ll: Room; yard: Room walk(far) { return hall; };`;
  const KEYS = `lamp: Thing "<.reveal gen‸ie> <.reveal wish>";`;
  test.each([
    [inBardic, PASSAGES, "Great Hall", "cannot be the name"],
    [inBardic, PASSAGES, "", "cannot be the name"],
    [inBardic, PASSAGES, "Start", "already a passage 'Start'"],
    [inBardic, PASSAGES, "Yard", "story of other.bard"],
    [inAdv3, ROOMS, "2nd", "cannot be a name"],
    [inAdv3, ROOMS, "class", "reserves"],
    [inAdv3, ROOMS, "yard", "name of a room"],
    [inAdv3, ROOMS, "Thing", "name of a class"],
    [inAdv3, ROOMS, "north", "name of a property"],
    [inAdv3, ROOMS, "gActor", "name of a macro"],
    [inAdv3, ROOMS, "far", "local variable 'far' would hide it"],
    [inAdv3, KEYS, "wish", "already a key"],
    [inAdv3, KEYS, "it's", "A key cannot"],
  ])("a new name: %#", async (open, fixture, name, reason) => {
    const { cursor, stories } = open(fixture);
    expect((await rename(cursor, stories, name)).reason).toContain(reason);
  });

  test("a passage that the host program enters", async () => {
    const { cursor, stories } = inBardic(":: Start\n:: Sh‸op\n", { entries: ["Shop"] });
    expect((await prepareRename(cursor, stories)).reason).toContain("enters 'Shop'");
  });
});

describe("moving files", () => {
  const move = ({ stories, edited }, from, to) =>
    edited(editsForMoves(stories, [{ from: pathOf(from), to: pathOf(to) }]));
  const story = inBardic(`
    @include acts/one.bard
    --- acts/one.bard
    @include two.bard
    @include ../end.bard
    --- acts/two.bard
    :: Two
    --- end.bard
    :: End(
  `);

  test("updates the includes of a file, and those in it", () => {
    expect(move(story, "acts/one.bard", "first.bard")).toEqual({
      "main.bard": "@include first.bard\n",
      "acts/one.bard": "@include acts/two.bard\n@include end.bard\n",
    });
  });

  test("leaves alone what moves together", () => {
    expect(move(story, "acts", "old/acts")).toEqual({
      "main.bard": "@include old/acts/one.bard\n",
      "acts/one.bard": "@include two.bard\n@include ../../end.bard\n",
    });
    expect(move(story, "act", "scene")).toEqual({});
  });

  const game = inAdv3(`
    --- game.t3m
    -I headers -lib adv3/adv3 -source src/hall
    --- src/hall.t
    #include "near.h"
    #include <far.h>
    --- src/near.h
    --- headers/far.h
  `);

  test("follows a data file, and not the source that names it", () => {
    const loader = inAdv3(`
      --- game.t3m
      -lib adv3/adv3 -source notes
      --- notes.t
      class FileToProp: object; FileToProp fname = 'credits.txt';
      --- credits.txt
    `);
    expect(move(loader, "credits.txt", "text/thanks.txt")["notes.t"]).toContain("'text/thanks.txt'");
    expect(Object.keys(move(loader, "notes.t", "src/notes.t"))).toEqual(["game.t3m"]);
  });

  test("updates a makefile and #includes, as each was written", () => {
    expect(move(game, "src/hall.t", "great hall.t")).toEqual({
      "game.t3m": '-I headers -lib adv3/adv3 -source "great hall"\n',
      "src/hall.t": '#include "src/near.h"\n#include <far.h>\n',
    });
    expect(move(game, "headers/far.h", "headers/away.h")).toEqual({
      "src/hall.t": '#include "near.h"\n#include <away.h>\n',
    });
  });
});
