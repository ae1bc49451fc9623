import { expect, test } from "vitest";
import { storylint } from "../../../test/command";
import { makeFolder } from "../../../test/folder";
import { adv3 } from "../../../test/tads";

test("Bardic's prose is printed under its passages, without code or markup", () => {
  const { root } = makeFolder(`
    :: Start
    ~ gold = 3
    You have **{gold}** coins. // so few
    + [{gold ? Pay | Beg}] -> End

    :: End
    Good night.
  `);
  expect(storylint(root, "prose", ".").stdout.split("\n")).toEqual([
    "Start  (main.bard:1)",
    "     3  You have […] coins.",
    "     4  [Pay | Beg]",
    "",
    "End  (main.bard:6)",
    "     7  Good night.",
    "",
  ]);
});

test("TADS 3's is given as JSON, under its objects", () => {
  const { root } = makeFolder({
    "story.t": adv3(
      "hall: Room 'Hall'",
      '  "It\\\'s <q>bare</q>,\n   says {the actor/he}.<.p>Very. ";',
      "+ Thing 'red box' 'box' id = 'box1';",
    ),
  });
  const at = (line: number) => ({ file: "story.t", line });
  expect(JSON.parse(storylint(root, "prose", ".", "--json-output").stdout).sections).toEqual([
    {
      name: "hall",
      ...at(5),
      texts: [
        { text: "Hall", ...at(5) },
        { text: "It's “bare”, says […].\nVery.", ...at(6) },
      ],
    },
    { name: "hall#Thing", ...at(8), texts: [{ text: "box", ...at(8) }] },
  ]);
});
