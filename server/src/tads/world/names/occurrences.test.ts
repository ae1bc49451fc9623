import { describe, expect, it } from "vitest";
import { testerFor } from "../../../../test/check";
import { textOf } from "../../../core/text";
import { tads } from "../../language";

const open = (fixture) =>
  testerFor(tads).open(fixture.includes("#include <") ? fixture : `#include <tads.h>\n${fixture}`);
const ADV3 = "#include <adv3.h>\n#include <en_us.h>\n";
const LITE = '#include <tads.h>\n#include "advlite.h"\n';
const at = ({ start, end }) => `${start}-${end}`;

/** The marks are exactly the places where the name is written as that global. */
function expectOccurrences(name, fixture) {
  const { story, marks } = open(fixture);
  const found = story.occurrencesIn(story.entry).filter((occurrence) => occurrence.name === name);
  expect(found.map(({ span }) => at(span))).toEqual(marks.map(at));
  return found;
}

/** From the cursor, the marks are the definitions. */
function expectDefinitions(fixture) {
  const { story, marks, cursor, files } = open(fixture);
  const occurrence = story
    .occurrencesIn(files.read(cursor.path))
    .find(({ span }) => span.start <= cursor.offset && cursor.offset < span.end);
  expect(story.definitionsOf(occurrence).map((span) => `${span.file.path} ${at(span)}`)).toEqual(
    marks.map((mark) => `${mark.path} ${at(mark)}`),
  );
}

describe("occurrences", () => {
  it("finds a room in exits, templates, strings and macro arguments, with what holds each", () => {
    const found = expectOccurrences(
      "hall",
      `${ADV3}#define twice(x) [x, x]
«hall»: Room 'Hall';
yard: Room 'Yard' "The hall: <<«hall».name>>" north = «hall» both = twice(«hall»);
vase: Thing 'vase' 'vase' @«hall»;
modify «hall» lit = true;
home() { return «hall»; } // hall
`,
    );
    expect(found.map(({ kind, role, holder, pasted }) => [kind, role, holder, pasted])).toEqual([
      ["room", "definition", undefined, false],
      ...["yard.desc", "yard.north", "yard.both", "vase.location", undefined, "home"].map((holder) => [
        "room",
        "use",
        holder,
        false,
      ]),
    ]);
  });

  it("tells locals and parameters from globals, scope by scope", () => {
    expectOccurrences(
      "lamp",
      `${ADV3}«lamp»: Thing;
a(lamp) { return lamp; }
b() { { local lamp = 1; lamp++; } return «lamp»; }
c() { foreach (local lamp in [1]) lamp++; return [«lamp»].mapAll({lamp: lamp}); }
d() { try { } catch (Exception lamp) { throw lamp; } a(«lamp»); local lamp; return function { return lamp; }; }
`,
    );
  });

  it("takes a name after a dot or & for the property, though a local shares it", () => {
    expectOccurrences("fuel", `${ADV3}lamp: Thing «fuel» = 1 fill(fuel) { self.«fuel» = fuel; return &«fuel»; };`);
  });

  it("finds a name in a macro's body, and not at its calls", () => {
    const found = expectOccurrences(
      "hall",
      `${ADV3}#define goHome(who) who.moveInto(«hall»)
#define other(hall) hall
#define glued(x) hall##x
«hall»: Room 'Hall' leave() { goHome(self); };`,
    );
    expect(found.some(({ pasted }) => pasted)).toBe(false);
    expectOccurrences("LIMIT", `#define «LIMIT» 3\n#define TWICE («LIMIT» * 2)\nf() { return «LIMIT» + TWICE; }`);
    expectOccurrences("count", `#define bump count++\nbag: object «count» = 0;\nf() { local count = 0; bump; }`);
  });

  it("finds a name in code that #if leaves out", () => {
    expectOccurrences("hall", `${ADV3}«hall»: Room 'Hall';\n#ifdef TESTING\nf() { "hall"; return «hall»; }\n#endif\n`);
  });

  it("marks a name that a macro builds", () => {
    const { story } = open(
      `#define pair(x) x##Inside: object; x##Outside: object\npair(gate);\nf() { return gateInside; }`,
    );
    const found = story.occurrencesIn(story.entry).filter(({ name }) => name === "gateInside");
    expect(found.map(({ span, pasted }) => [textOf(span), pasted])).toEqual([
      ["gate", true],
      ["gateInside", false],
    ]);
  });

  it("finds objects in adv3Lite's tags and Doer commands", () => {
    expectOccurrences("busy", `${LITE}bob: Actor 'Bob' "Still busy. <.state «busy»>";\n+ «busy»: ActorState;`);
    expectOccurrences("light", `${LITE}«light»: Thing 'light';\nDoer 'light «light»; put Thing in «light»';`);
  });

  it("finds reveal keys and unique ids", () => {
    const keys = expectOccurrences("a-b", `${ADV3}x: Thing desc = "<.reveal «a-b»> <<gRevealed('«a-b»')>> a-b";`);
    expect(keys.map(({ kind, role }) => `${kind} ${role}`)).toEqual(["reveal-key definition", "reveal-key use"]);
    const ids = expectOccurrences("hub", `f(x) { guid(x, '«hub»'); return uid2obj('«hub»'); }`);
    expect(ids.map(({ kind, role }) => `${kind} ${role}`)).toEqual(["unique-id definition", "unique-id use"]);
  });
});

describe("definitions", () => {
  const FAMILY = (base, sibling = "size") => `class Base: object ${base} = 1;\nclass Sibling: Base ${sibling} = 2;\n`;

  it.each([
    ["the inherited property, not a sibling's", `${FAMILY("«size»")}box: Base f() { return ‸size; };`],
    ["a property of a named object", `${FAMILY("size", "«size»")}box: Sibling;\nf() { "<<box.‸size>>"; }`],
    ["what a definition overrides", `${FAMILY("«size»")}box: Base ‸size = 3;`],
    ["the class that brings in a property of any object", `${FAMILY("«size»")}f(x) { return x.‸size; }`],
    ["a property through a chain", `${FAMILY("size", "«size»")}box: object lid: Sibling { };\nf() { box.lid.‸size; }`],
    ["a property of a local made by new", `${FAMILY("size", "«size»")}f() { local x = new Sibling(); x.‸size; }`],
    ["a property that a template fills", `class A: object;\nA template 'title';\na: A «'x'»;\nf() { a.‸title; }`],
    ["the last modify", `a: object size = 1;\nmodify a «size» = 2;\nf() { a.‸size; }`],
    ["a replaced function", `g() { }\nreplace «g»() { }\nf() { ‸g(); }`],
    ["an enum", `enum red, «green»;\nf() { return ‸green; }`],
    ["a macro", `#define «LIMIT» 3\nf() { return ‸LIMIT; }`],
    ["an object in a macro's argument", `#define id(x) x\n«a»: object;\nf() { return id(‸a); }`],
    ["an include", `--- story.t\n#include <tads.h>\n#include "‸more.h"\na: object;\n--- more.h\n«»#define A 1\n`],
    ["no place in the outline", `${ADV3}a: ‸Room 'A';`],
  ])("finds %s", (_, fixture) => expectDefinitions(fixture));
});
