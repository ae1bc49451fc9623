import { describe, expect, test } from "vitest";
import { storylint } from "../../../test/command";
import { REAL } from "../../../test/engines";
import { makeFolder } from "../../../test/folder";
import { HAS_BARDIC, HAS_TADS, tadsGame } from "../../../test/toolchain";
import { bardicWalkthroughTests, tadsWalkthroughTests } from "../../../test/walkthrough-suite";

describe.skipIf(!HAS_BARDIC)("in Bardic", () => bardicWalkthroughTests(REAL));
describe.skipIf(!HAS_TADS)("in FrobTADS", () => tadsWalkthroughTests(REAL));

test.skipIf(!HAS_BARDIC).each([
  [
    "a value that undo cannot copy fails",
    ":: Start\n~ wares = {'tea': 2}.keys()\n",
    1,
    "main.bard:2:3: error E350 'wares'",
  ],
  ["an imported module gets a note", "import random\n\n:: Start\n", 0, "Note: 'random' cannot be copied"],
])("%s", (_, start, status, message) => {
  const story = `${start}A shop.\n+ [Leave] -> End\n\n:: End\nGoodbye.\n`;
  const { root } = makeFolder({ "main.bard": story, "walkthroughs/a.txt": "> Leave\n" });
  expect(storylint(root, "test", "--update")).toMatchObject({ status, stdout: expect.stringContaining(message) });
});

// Recorded walkthroughs hold these numbers, so the way from a seed to the dice can never change.
test.skipIf(!HAS_BARDIC)("Bardic's dice for a seed stay as they are", () => {
  const story = "from random import randint\n\n:: Start\n{randint(1, 1000000)}\n+ [Again] -> Start\n";
  const { root } = makeFolder({ "main.bard": story, "walkthroughs/a.txt": "# @seed 7\n339564\n> Again\n993909\n" });
  expect(storylint(root, "test").stdout).toContain("1 passed");
});

test.skipIf(!HAS_TADS)("TADS 3's dice for a seed stay as they are", () => {
  const game = tadsGame('modify JumpAction execAction() { "<<rand(1000000)>>"; };');
  const walkthrough = "# @seed 7\nHall\nA bare hall.\n> jump\n984828\n> jump\n736888\n";
  expect(storylint(makeFolder({ ...game, "walkthroughs/a.txt": walkthrough }).root, "test").stdout).toContain(
    "1 passed",
  );
});
