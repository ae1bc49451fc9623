import { describe, expect, test } from "vitest";
import { inAdv3 } from "../../../test/editor";
import { offersAt } from "../../ide/completion";
import { cardAt } from "../../ide/hover";
import { symbolsMatching } from "../../ide/symbols";

const LAMP =
  "gameMain: GameMainDef;\nclass Lamp: object fuel = 3 refill(amount) { fuel = amount; };\nclass Bell: object refill(a, b) { };\n";

describe("hover", () => {
  test.each([
    ["f(p) { local n = 1;\nif (p) n = 'a';\nreturn n‸; }", "local n", "1; 'a'"],
    ["f() { local n = 1;\nn = new Lamp();\nreturn ‸n; }", "local n", "a Lamp"],
    ["f() { local ‸n = 1;\nn++; }", "local n", "a number"],
    ["f(p) { if (p) p = [];\nreturn ‸p; }", "(parameter) p", "a list; perhaps something else"],
    ["gong: object mood = 'calm' f() { mood = 'loud'; return mo‸od; };", "gong.mood = 'calm'", "'calm'; 'loud'"],
  ])("%s", async (fixture, code, holds) => {
    const { card } = await cardAt(inAdv3(LAMP + fixture).cursor);
    const facts = Object.fromEntries(card.facts);
    expect([card.code, facts.Holds.toSorted().join("; ")]).toEqual([code, holds.split("; ").sort().join("; ")]);
    expect((facts["Set on"] ?? facts["Set in"]).join()).toMatch(/^(line \d+,?)+$|^gong\.f \(\w+\.t:\d+\)$/);
  });
});

describe("members follow the value", () => {
  test.each([
    ["f() { local x = new Lamp(); x.‸ }", "fuel", "moveInto"],
    ["f() { local x = new Lamp();\nx.‸\nreturn x; }", "refill", "moveInto"],
    ["make() { return new Lamp(); }\nf() { make().‸", "fuel", "moveInto"],
    ["f() { local s = 'abc'; s.toUpper().‸ }", "substr", "fuel"],
    ["f() { local v = new Vector(); v.ap‸ }", "append", "appendHeaders"],
    ['f() { local x = new Lamp(); "It has <<x.‸>>. "; }', "fuel", "moveInto"],
    ["f(actor) { actor.tr‸ }", "travelTo", "local"],
  ])("%s", async (fixture, offered, left) => {
    const { cursor, files } = inAdv3(LAMP + fixture);
    const names = (await offersAt(cursor, files, false)).offers.map(({ name }) => name);
    expect(names).toContain(offered);
    expect(names).not.toContain(left);
  });
});

test.each([
  ["f() { local x = new Bell(); x.refill(‸", "Bell.refill"],
  ["f() { local x = [1]; x.indexOf(‸", "List.indexOf"],
  ["f() { local x = new Vector(); x.indexOf(‸); }", "Vector.indexOf"],
])("the signature in %s", async (fixture, name) => {
  const { story, file, cursor } = inAdv3(LAMP + fixture);
  expect((await story.guide()).signatureAt(file, cursor.offset).name).toBe(name);
});

test("workspace symbols have the methods of objects", async () => {
  const { story } = inAdv3(
    "gong: Thing ringOut() { } ringing = nil rim: Thing { ringIn() { } };\nThing ringUp() { };‸",
  );
  const found = await symbolsMatching([story], "ring");
  expect(found.map(({ name, detail }) => `${detail} ${name}`).sort()).toEqual([
    "Thing ringUp",
    "gong ringOut",
    "gong.rim ringIn",
  ]);
});
