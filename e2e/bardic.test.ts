import { rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, test } from "vitest";
import { launch } from "./harness";

const files = {
  "main.bard": ":: Start\nA door.\n+ [Down] -> Cellar\n+ [Leave] -> End\n\n:: End\nBye.\n\n@include below.bard\n",
  "below.bard": ":: Cellar\nDark.\n+ [Up] -> Start\n",
};

test("a mistyped target is squiggled, explained and fixed, and F12 follows it", async () => {
  const editor = await launch({ files, open: "main.bard" });
  await expect.poll(() => editor.statusBar()).toContain("3 passages");
  expect(await editor.squiggles("error")).toEqual([]);

  await editor.replace("Cellar", "Celar");
  await expect.poll(() => editor.squiggles("error")).toEqual(["Celar"]);

  await editor.moveTo("Celar");
  expect(await editor.hover("missing-passage")).toContain("'Celar'");

  const offered = await editor.quickFix("'Cellar'");
  expect(offered[0]).toContain("'Cellar'");
  expect(offered.join()).toContain("Create passage");
  await expect.poll(() => editor.text()).toContain("+ [Down] -> Cellar");
  await expect.poll(() => editor.squiggles("error")).toEqual([]);

  await editor.moveTo("Cellar");
  await editor.goToDefinition(":: Cellar");
  expect(await editor.activeTab()).toBe("below.bard");

  await editor.open("main.bard");
  await editor.moveTo("below.bard");
  await editor.goToDefinition(":: Cellar");
});

test("Lint workspace lists the findings of closed files, which then follow the disk", async () => {
  const other = ":: Start\n+ [On] -> Nowhere\n";
  const editor = await launch({ files: { ...files, "other/main.bard": other }, open: "main.bard" });
  const problems = async () => (await editor.problems()).join("\n");

  await editor.command("Storylint: Lint workspace");
  await expect.poll(problems).toContain("'Nowhere'");
  await expect.poll(async () => (await editor.notifications()).join()).toMatch(/2 stories.*1 error/);

  await writeFile(join(editor.folder, "other/main.bard"), other.replace("Nowhere", "Elsewhere"));
  await expect.poll(problems).toContain("'Elsewhere'");
  await rm(join(editor.folder, "other"), { recursive: true });
  await expect.poll(problems).not.toContain("'Elsewhere'");
});
