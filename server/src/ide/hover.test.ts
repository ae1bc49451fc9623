import { expect, test } from "vitest";
import { inAdv3, inAdv3Lite, inBardic, onLibrary } from "../../test/editor";
import { cardAt } from "./hover";

async function card({ cursor }) {
  const found = (await cardAt(cursor))?.card;
  const facts = found?.facts.flatMap(([label, values]) => (values.length > 0 ? [[label, values.join("; ")]] : []));
  return found && { code: found.code, text: found.text, ...Object.fromEntries(facts) };
}

test("a passage: its opening lines, words, and ways in and out", async () => {
  const story = inBardic(`
    :: Start
    @hook turn_end Cellar
    + [Down] -> Cel‸lar
    + [Half typed
    @include deep/below.bard
    --- deep/below.bard
    :: Cellar(lit=False) ^dark
    ~ steps = 1
    It is dark.

    @if lit:
      Not quite.
    @endif
    Water drips.
    Far away.
    + [Up] -> Start
    + [Back] -> @prev
  `);
  expect(await card(story)).toEqual({
    code: ":: Cellar(lit=False) ^dark",
    text: "It is dark.\nNot quite.\nWater drips.",
    File: "deep/below.bard",
    Words: "11",
    "Ways in": "Start (hook)",
    "Ways out": "Start; decided in play",
  });
});

test("a room: its name, description, contents and exits", async () => {
  const game = inAdv3Lite(`
    hall: Room 'Great Hall' "Bare
      stone. <<lamp.name>>"
      north = yard
      out asExit(north)
    ;
    + lamp: Thing 'brass lamp';
    yard: Room south = ha‸ll east = ;
  `);
  expect(await card(game)).toEqual({
    code: "hall: Room",
    text: "Bare stone. <<lamp.name>>",
    Name: "Great Hall",
    Holds: "lamp",
    "Named in": "yard.south",
    "Ways in": "yard (south)",
    "Ways out": "yard (north)",
  });
});

test("an object: where its + signs really put it, its classes and its words", async () => {
  const fixture = `
    hall: Room;
    + desk: Surface;
    + rug: Thing;
    ++ ¹key: Key 'small brass key' 'key';
    +²+ Decoration 'stain' 'stain';
  `;
  const key = await card(inAdv3(fixture.replace("¹k", "k‸").replace("²", "")));
  expect(key).toMatchObject({ code: "key: Key", In: "rug, in hall", Words: "small; brass; key" });
  expect(key["Also a"]).toContain("Thing");
  const stain = await card(inAdv3(fixture.replace("¹", "").replace("²", "‸")));
  expect(stain).toMatchObject({ code: "Decoration", Name: "stain", In: "rug, in hall" });
});

const LIBRARY = onLibrary(`
/* ------------------ */
/*
 *   Something that
 *   can be seen.
 *
 *   Kinds:
 *.  lamps
 */
class Thing: object
    bulk = 1 // of the line before
    weight = 2
    // Moves it,
    // at once.
    moveInto(place) { }
;
`);

test.each([
  ["lamp: Th‸ing;", "class Thing: object", "Something that can be seen.\n\nKinds:\nlamps"],
  ["lamp: Thing drop() { move‸Into(nil) ", "Thing.moveInto(place)", "Moves it, at once."],
  ["lamp: Thing wei‸ght = 5;", "Thing.weight = 2", undefined, "a number"],
])("a library's symbol and its comment: %s", async (text, code, comment, Holds?) => {
  expect(await card(inAdv3Lite(LIBRARY + text))).toEqual({ code, text: comment, Holds, "From the library": "core.t" });
});

test.each([
  [
    "/* Doubles. */\n#define TWICE(x) ((x) * 2)\nf() { return TWI‸CE(1); }",
    { code: "#define TWICE(x) ((x) * 2)", text: "Doubles." },
  ],
  ["f(a, b = 2) { return f‸(1); }", { code: "f(a, b = 2)" }],
  [
    `lamp: Thing desc = "<.reveal genie>" isLit = gRevealed('gen‸ie');`,
    { code: "<.reveal genie>", "Revealed in": "lamp.desc", "Tested in": "lamp.isLit" },
  ],
])("%j", async (text, wanted) => expect(await card(inAdv3(text))).toEqual(wanted));

test.each([
  [inBardic, ":: Start\nThe St‸art.\n"],
  [inBardic, ":: Start\n-> Now‸here\n"],
  [inAdv3, 'hall: Room "The ha‸ll. ";'],
  [inAdv3, "hall: Room north = now‸here;"],
])("nothing on prose or an unknown name: %#", async (open, text) => expect(await card(open(text))).toBeUndefined());

test("objects that hold each other do not hang a hover", async () => {
  expect(await card(inAdv3("bo‸x: Thing location = bag; bag: Thing location = box;"))).toMatchObject({
    In: "bag, in box",
  });
});
