import { expect, test } from "vitest";
import { inAdv3, inAdv3Lite, inBardic } from "../../test/editor";
import { textOf } from "../core/text";
import { heldAt, holdersAt, thingAt } from "./holders";
import { highlightsAt, referencesAt } from "./references";

test.each([
  [
    "a passage in choices, jumps, hooks, @start and other files",
    inBardic,
    `
    @start «Cellar»
    :: Start
    The Cellar is below. // Cellar
    @hook turn_end «Cellar»
    + [Cellar] -> «Cel‸lar»
    @include below.bard
    --- below.bard
    :: «Cellar»
    @unhook turn_end «Cellar»
    -> «Cellar»
    :: Cellar.Door
    `,
  ],
  [
    "a passage among half-typed lines",
    inBardic,
    `
    :: «St‸art»
    @if lamp
      + [Back] -> «Start»
    + [Unfinished
    {unclosed
    :: Next(
    -> «Start»
    `,
  ],
  [
    "a room in exits, templates, strings and macro arguments",
    inAdv3,
    `
    #define LEADS(room) north = room
    «ha‸ll»: Room 'hall' "The hall. <<«hall».name>> "; // hall
    yard: Room LEADS(«hall»);
    lamp: Thing @«hall» shine(hall) { return hall; };
    `,
  ],
  [
    "a class among half-typed lines",
    inAdv3Lite,
    `
    class «Lamp»: Thing
      shine() { local copy = new «Lamp»(); copy. }
    ;
    torch: «La‸mp» 'torch'
      isLit =
    ;
    `,
  ],
  ["a property", inAdv3, `lamp: Thing «oi‸l» = 3 burn() { «oil»--; return &«oil»; } desc = "<<lamp.«oil»>> oil";`],
  [
    "a reveal key",
    inAdv3Lite,
    `lamp: Thing "A genie. <.reveal «gen‸ie»> <<if gRevealed('«genie»')>>Again.<<end>>" rub() { gReveal('«genie»'); };`,
  ],
  ["a name that a macro pastes together", inAdv3, "DefineTAction(«Rub»);\n--- use.t\nf() { return «Rub‸Action»; }"],
  ["a unique id", inAdv3, `lamp: Thing mark() { guid(self, '«la‸mp»'); return uid2obj('«lamp»'); };`],
  ["nothing from prose", inBardic, ":: Start\nThe St‸art.\n-> Start\n"],
])("references: %s", (_, open, fixture) => {
  const { cursor, expectMarked } = open(fixture);
  expectMarked(referencesAt(cursor, true));
});

test("the definition can be left out", () => {
  const { cursor, expectMarked } = inBardic(":: St‸art\n+ [Again] -> «Start»\n");
  expectMarked(referencesAt(cursor, false));
});

test.each([
  [inBardic, ":: «definition:St‸art»\n-> «use:Start»\n@include b.bard\n--- b.bard\n:: B\n-> Start\n"],
  [inAdv3, "«definition:hall»: Room up = «use:ha‸ll» down = ;\n--- yard.t\nyard: Room in = hall;\n"],
])("highlights stay in the file, and tell a definition from a use (%#)", (open, fixture) => {
  const { cursor, expectMarked } = open(fixture);
  expectMarked(highlightsAt(cursor).map(({ span, role }) => ({ span, label: role })));
});

const brief = (relations) =>
  relations.map(({ thing, spans }) => `${thing.name} at ${textOf(thing.span)} ×${spans.length}`);

test("each reference to an object is listed under the object and property that hold it", async () => {
  const { cursor } = inAdv3(`
    hall: Room north = yard;
    + Decoration 'arch' 'arch' "<<yard.name>> <<yard.desc>>";
    yard: Room south = hall;
    wander() { return ya‸rd; }
  `);
  expect(brief(await holdersAt(cursor))).toEqual([
    "hall.north at hall ×1",
    "hall#Decoration.desc at Decoration ×2",
    "wander at wander ×1",
  ]);
});

test("from a passage, both ways can be followed", async () => {
  const { cursor } = inBardic(":: Start\n+ [A] -> Hu‸b\n+ [B] -> Hub\n:: Hub\n-> End\n:: End\n");
  const atDefinition = { ...cursor, offset: thingAt(cursor).span.start };
  expect(brief(await holdersAt(atDefinition))).toEqual(["Start at Start ×2"]);
  expect(brief(await heldAt(atDefinition))).toEqual(["End at End ×1"]);
});
