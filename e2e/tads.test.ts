import { expect, test } from "vitest";
import { launch } from "./harness";

test("a mistyped exit is squiggled, explained and fixed, and F12 reaches a room in another file", async () => {
  const editor = await launch({ sample: "observatory", open: "dome.t" });
  await expect.poll(() => editor.language()).toBe("TADS 3");
  await expect.poll(() => editor.statusBar()).toContain("3 rooms");

  await editor.replace("= hall", "= hlal");
  await expect.poll(() => editor.squiggles("warning")).toEqual(["hlal"]);

  await editor.moveTo("hlal");
  expect(await editor.hover("unknown-exit-target")).toContain("'hlal'");

  await editor.quickFix("'hall'");
  await expect.poll(() => editor.text()).toContain("down = hall");
  await expect.poll(() => editor.squiggles("warning")).toEqual([]);

  await editor.select("down = ha");
  await editor.press("ArrowRight");
  await editor.goToDefinition("hall: Room");
  expect(await editor.activeTab()).toBe("house.t");
});

test("Perl's and C's files keep their languages, and a loose TADS source gets its own", async () => {
  const files = {
    "t/basic.t": "use strict;\nuse Test::More;\nok(1);\n",
    "src/util.h": "#define LIMIT 3\n",
    "game/hall.t": "#include <adv3.h>\n#include <en_us.h>\nhall: Room 'Hall' north = nowhere;\n",
  };
  const editor = await launch({ files, open: "t/basic.t" });
  await editor.open("src/util.h");
  // Once the last file is claimed, the extension has had its say on the first two.
  await editor.open("game/hall.t");
  await expect.poll(() => editor.language()).toBe("TADS 3");
  await expect.poll(() => editor.squiggles("warning")).toEqual(["nowhere"]);

  await editor.open("t/basic.t");
  await expect.poll(() => editor.language()).toBe("Perl");
  await editor.open("src/util.h");
  await expect.poll(() => editor.language()).toBe("C++");
});

test("one click on the status bar points at the library, in Restricted Mode too", async () => {
  const files = {
    "game/Makefile.t3m": "-nodef\n-lib adv3Lite/adv3Lite\n-source hall\n",
    "game/hall.t": "hall: Room;\n",
    "vendor/deep/adv3Lite/adv3Lite.tl": "name: adv3Lite\nsource: travel\n",
    "vendor/deep/adv3Lite/tads.h": "",
    "vendor/deep/adv3Lite/travel.t": "class Room: object;\n",
  };
  const editor = await launch({ files, open: "game/hall.t", trusted: false });
  await expect.poll(() => editor.statusBar()).toContain("adv3Lite not found");

  await editor.statusItem("library").click();
  await editor.chooseFolder(`${editor.folder}/vendor/deep/adv3Lite`);
  await expect.poll(() => editor.statusBar()).toMatch(/\| adv3Lite$/);
});
