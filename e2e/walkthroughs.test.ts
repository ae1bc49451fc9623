import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, test } from "vitest";
import { FERRY } from "../server/test/engines";
import { launch } from "./harness";
import { playPanelOf, SCRIPTED_SETTINGS as settings } from "./harness/play-panel";

const WALKTHROUGH = `# @seed 1
The ferry is *late*. You have 2 coins.

# The second of the two.
> @2 Wait
A coin slips into the water.

> Stay
A coin slips into the water.
`;

test("the Testing view passes a walkthrough, shows the diff of a changed word and accepts the new text", async () => {
  const editor = await launch({
    files: { ...FERRY, "walkthroughs/rail.txt": WALKTHROUGH },
    open: "main.bard",
    settings,
  });
  const { page } = editor;
  const story = page.locator(".test-explorer .monaco-list-row").first();
  const result = () => story.getAttribute("aria-label");
  await page.getByRole("tab", { name: /^Testing/ }).click();
  await expect.poll(result).toContain("Not yet run");
  await editor.command("Test: Run All Tests");
  await expect.poll(result).toContain("Passed");

  // VS Code does not always open the results by itself.
  await editor.command("View: Toggle Problems");
  await page.getByRole("tab", { name: /^Test Results/ }).click();
  await editor.replace("slips", "drops");
  await editor.command("Test: Run All Tests");
  await expect.poll(result).toContain("Failed");
  await page.locator(".test-output-peek-tree .monaco-list-row", { hasText: "differs" }).first().click();
  await expect.poll(() => page.locator(".monaco-diff-editor:visible").first().innerText()).toMatch(/slips[^]*drops/);
  await page.locator(".floating-click-widget:visible", { hasText: "Accept the new text" }).first().click();
  await expect.poll(result).toContain("Passed");
  const accepted = await readFile(join(editor.folder, "walkthroughs/rail.txt"), "utf8");
  expect(accepted).toBe(WALKTHROUGH.replaceAll("slips", "drops"));

  await editor.open("walkthroughs/rail.txt");
  await editor.moveTo("@2 Wait");
  await editor.command("Storylint: Play the walkthrough to here");
  const { turns, button } = playPanelOf(editor);
  await expect.poll(turns).toHaveLength(2);
  await button("Forward").click();
  await expect.poll(turns).toHaveLength(3);
});
