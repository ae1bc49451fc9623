import { describe, test } from "vitest";
import { FERRY, REAL } from "../../../test/engines";
import { openPlay } from "../../../test/panel";
import { bardicPanelTests, tadsPanelTests } from "../../../test/panel-suite";
import { HAS_BARDIC, HAS_TADS } from "../../../test/toolchain";

describe.skipIf(!HAS_BARDIC)("in Bardic", () => bardicPanelTests(REAL));
describe.skipIf(!HAS_TADS)("in FrobTADS", () => tadsPanelTests(REAL));

test.skipIf(!HAS_BARDIC)("what Bardic refuses is linked to its own line, whichever Bardic names", async () => {
  const { edit, eventually, view } = await openPlay(REAL, FERRY, "deck.bard");
  const mistakes = [
    ["-> Rail", "-> Rial", 4],
    ["12 / coins", "12 /", 7],
    ["[Again] ->", "[Again]", 3],
    ["{coins}", "{coins", 11],
    [":: Share", ":: Bench\n:: Share", 6],
    ["Everyone", "@include none.bard\n", 8],
    ["-> Dice", "-> Dice(1)", 3],
    ["Everyone", "@if coins\nA\n@endif\n", 8],
  ] as const;
  for (const [right, wrong, line] of mistakes) {
    await edit(right, wrong);
    await eventually(() => view().errors).toMatchObject([{ where: `deck.bard:${line}` }]);
  }
});
