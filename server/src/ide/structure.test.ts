import { describe, expect, test } from "vitest";
import { inAdv3, inAdv3Lite, inBardic, onLibrary } from "../../test/editor";
import { textOf } from "../core/text";
import { offersAt } from "./completion";
import { cardAt } from "./hover";
import { colouringsIn, foldsIn } from "./layout";
import { linksIn } from "./links";
import { prepareRename } from "./rename";
import { symbolsMatching } from "./symbols";

const outline = async ({ story, file }) => (await story.guide()).outlineOf(file);
const tree = (entries, indent = "") =>
  entries.flatMap(({ kind, name, children }) => [`${indent}${kind} ${name}`, ...tree(children, `${indent}  `)]);

describe("outline", () => {
  test("lists a file's passages, each up to its last line", async () => {
    const entries = await outline(
      inBardic(":: Start\n@if half\nText.\n\n# About the shop\n:: Shop(item) ^indoors\n:: \n"),
    );
    expect(entries.map(({ name, detail, whole }) => [name, detail, textOf(whole)])).toEqual([
      ["Start", "", ":: Start\n@if half\nText."],
      ["Shop", "(item) ^indoors", ":: Shop(item) ^indoors"],
    ]);
  });

  test("nests objects by containment", async () => {
    const entries = await outline(
      inAdv3(`
        #define SIZE 3
        class Lamp: Thing refill() {};
        hall: Room up: NoTravelMessage { "No. " };
        + desk: Surface bulk =
        ;
        ++ Decoration 'stain' 'ink stain' dobjFor(Clean) { action() {} };
        + rug: Thing;
        wander() {}
        yard: Room;
        key: Key location = desk;
        box: Thing location = bag; bag: Thing location = box;
      `),
    );
    expect(tree(entries)).toEqual([
      "macro SIZE",
      "class Lamp",
      "  method refill",
      "room hall",
      "  object up",
      "  object desk",
      "    object ink stain",
      "      method actionDobjClean",
      "    object key",
      "  object rug",
      "function wander",
      "room yard",
      "object box",
      "  object bag",
    ]);
    expect(textOf(entries[2].whole)).toMatch(/^hall: [^]*rug: Thing;$/);
  });
});

test("workspace symbols: the best fit first, and the game's before the library's", async () => {
  const library = onLibrary("class Room: object roomTitle = nil;");
  const { stories } = inAdv3Lite(`${library}broom: object; darkRoom: Room north = ; yard: Room;`);
  const all = [...stories, ...inBardic(":: Start\n:: Room.One(\n").stories];
  const found = async (query) => (await symbolsMatching(all, query)).map(({ kind, name }) => `${kind} ${name}`);
  expect(await found("room")).toEqual([
    "passage Room.One",
    "room darkRoom",
    "object broom",
    "class Room",
    "property roomTitle",
  ]);
  expect(await found("dkrm")).toEqual(["room darkRoom"]);
  expect(await found("")).toHaveLength(5);
});

test.each([
  [
    inBardic,
    `
    «imports:import math
    import random»
    «@metadata
      title: Folds»
    «comment:# Two lines
    # of comment»
    «:: Start
    «@if lit:
      «@for step in steps:
        Down.»
      @endfor»
    «@else:
      Dark.»
    @endif
    «@py:
    steps = []»
    @endpy
    «+ [Nod] -> @join
        You nod.»
    @join»

    «:: Half
    «@if typed
    More.»»
    `,
  ],
  [
    inAdv3,
    `
    «comment:/* Two lines
       of comment */»
    «hall : Room
    «  "Two lines
      of prose. "»
    «  dobjFor(Search)
      {
        action() { }»
      }»
    ;
    «#ifdef NEVER
    shed: Room;»
    #endif
    «yard : Room
      north =»
    ;
    `,
  ],
])("folds follow the structure (%#)", async (open, fixture) => {
  const { story, file, expectMarked } = open(fixture);
  const marked = ({ first, last, kind }) => {
    const { start, end } = file.lineSpan(first);
    const indent = story.language === "bardic" ? file.text.slice(start, end).search(/\S/) : 0;
    return { label: kind, span: { file, start: start + indent, end: file.lineSpan(last).end } };
  };
  expectMarked((await foldsIn(story, file)).map(marked));
});

test.each([
  [inBardic, "@include «one:acts/one.bard»\n@include\n--- acts/one.bard\n:: Start\n"],
  [
    inAdv3,
    `
    #include "«game:game.h»"
    #include "missing.h"
    class FileToProp: object; class FileToString: FileToProp; FileToProp template 'fname' ->prop;
    notes: object credits = nil;
    + FileToString '«credits:text/credits.txt»' ->(&credits);
    + FileToProp 'missing.txt' ->(&credits);
    --- game.h
    --- text/credits.txt
    `,
  ],
])("links lead to files (%#)", (open, fixture) => {
  const { story, file, expectMarked } = open(fixture);
  const links = linksIn(story, file);
  expectMarked(links.map(({ span, path }) => ({ span, label: /(\w+)\.\w+$/.exec(path)[1] })));
});

test("colours tell rooms from objects, and live code from skipped", async () => {
  const { story, file, expectMarked } = inAdv3(`
    «room:hall»: «class:Room» "hall <<«object:lamp».name>>" north = nowhere.at;
    #if 0
    «inactive:shed: Room»
      «inactive:out = hall;»
    #endif
    «object:lamp»: «class:Thing» @«room:hall» bulk = ;
  `);
  expectMarked((await colouringsIn(story, file)).map(({ span, kind }) => ({ span, label: kind })));
});

test.each([
  [
    inBardic,
    ':: Start(a=1)\n~ b = {"c": [a]}\n@if b["c"]:\n+ {a} [Go {a ? x | y}] -> Start(a=2)\n@endif\n@py:\nd = b\n@endpy\n',
  ],
  [
    inAdv3,
    `hall: Room 'H' "<<if a.b(1)>>x<<end>>" up: Door { ->hall };\n+ Thing dobjFor(Take) { action() { f('k'); } };\n`,
  ],
])("every feature answers at each keystroke of a story (%#)", async (open, text) => {
  for (let typed = 1; typed <= text.length; typed++) {
    const { story, stories, file, files, cursor } = open(`${text.slice(0, typed)}‸`);
    await Promise.all([offersAt(cursor, files, false), cardAt(cursor), prepareRename(cursor, stories)]);
    (await story.guide()).signatureAt(file, cursor.offset);
    const spans = [...(await outline({ story, file })), ...(await colouringsIn(story, file))].map(({ span }) => span);
    expect(spans.filter(({ start, end }) => !(0 <= start && start <= end && end <= file.text.length))).toEqual([]);
    expect((await foldsIn(story, file)).filter(({ last }) => last >= file.lineStarts.length)).toEqual([]);
  }
});
