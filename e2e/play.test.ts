import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, test } from "vitest";
import { storylint } from "../server/test/command";
import { FERRY, HOUSE, SCRIPTED } from "../server/test/engines";
import { launch } from "./harness";
import { playPanelOf } from "./harness/play-panel";

const settings = Object.fromEntries(
  Object.entries(SCRIPTED.settings).map(([key, value]) => [`storylint.${key}`, value]),
);

test("a Bardic story is played by keyboard, replayed as it is written, and saved as a test", async () => {
  const markup = '<img src=x onerror="document.body.remove()"> [this](command:storylint.restart)';
  const files = { ...FERRY, "deck.bard": FERRY["deck.bard"].replace("The wheel", `${markup} The wheel`) };
  const editor = await launch({ files, open: "deck.bard", settings });
  const { frame, button, choose, turns, lastTurn, alerts, scrollTop, save } = playPanelOf(editor);
  await editor.command("Storylint: Play");
  await button("Gamble").click();
  for (let turn = 2; turn <= 10; turn++) {
    await expect.poll(turns).toHaveLength(turn);
    await editor.press("1");
  }
  await expect.poll(turns).toHaveLength(11);

  await frame.getByRole("main").evaluate((main) => main.scrollTo(0, 120));
  const before = await turns();
  await editor.replace("You throw", "You cast");
  await expect.poll(turns).toEqual(before.map((text) => text.replace("throw", "cast")));
  await editor.replace("[Again]", "[Anew]");
  await expect.poll(alerts).toContain("'Again' is not offered");
  await editor.replace("[Anew]", "[Again]");
  await expect.poll(turns).toHaveLength(11);
  expect(await scrollTop()).toBe(120);

  await choose(1);
  await expect.poll(() => frame.locator(".state summary").innerText()).toContain("coins: 1");
  await button("Rail").click();
  await expect.poll(() => editor.cursorLine()).toContain(":: Rail");

  await editor.open("deck.bard");
  await editor.page.locator(".codelens-decoration a:visible", { hasText: "Play from here" }).last().click();
  await expect.poll(lastTurn).toContain("by force");
  expect(await lastTurn()).toContain('<img src=x onerror="document.body.remove()"> this The wheel');
  expect(await frame.locator("main img, main a").count()).toBe(0);
  await save("captain");
  expect(storylint(editor.folder, "test", ...SCRIPTED.flags).stdout).toContain("1 passed");
});

test("a TADS 3 game has a command line with history, and the map shows and moves the player", async () => {
  const editor = await launch({ files: HOUSE, open: "game.t", settings });
  const { frame, button, type, turns, lastTurn } = playPanelOf(editor);
  await editor.moveTo("Books");
  await editor.command("Storylint: Play from here");
  await expect.poll(lastTurn).toContain("Books climb");
  await type("jump");
  await button("game.t:9").waitFor();
  await expect.poll(() => editor.squiggles("error")).toEqual([expect.stringContaining("roomBeforeAction")]);
  await editor.press("ArrowUp");
  expect(await frame.getByRole("textbox").inputValue()).toBe("jump");
  await button("Back").click();
  await expect.poll(turns).toHaveLength(2);

  await editor.command("Storylint: Show map");
  const map = editor.page.frameLocator("iframe.webview >> nth=1").frameLocator("#active-frame");
  await expect.poll(() => map.locator(".player").getAttribute("data-at")).toBe("study");
  await map.getByRole("combobox", { name: "Find a room" }).fill("garden");
  await editor.press("Enter");
  await map.getByRole("button", { name: "Play", exact: true }).click();
  await expect.poll(() => map.locator(".player").getAttribute("data-at")).toBe("garden");
});

test("the Testing view runs a walkthrough, shows its diff and accepts the new text", async () => {
  const text =
    "# @seed 1\nThe ferry is *late*. You have 2 coins.\n\n> @2 Wait\nA coin drops into the water.\n\n> Stay\n";
  const editor = await launch({
    files: { ...FERRY, "walkthroughs/rail.txt": text },
    open: "walkthroughs/rail.txt",
    settings,
  });
  const { page } = editor;
  const row = page.locator('.test-explorer .monaco-list-row[aria-label^="rail"]');
  await page.getByRole("tab", { name: /^Testing/ }).click();
  await page.locator(".test-explorer .monaco-list-row").first().waitFor();
  await editor.command("Test: Run All Tests");
  await expect.poll(() => row.getAttribute("aria-label")).toContain("Failed");
  await editor.command("Test: Peek Output");
  await expect.poll(() => page.locator(".monaco-diff-editor:visible").first().innerText()).toMatch(/drops[^]*slips/);
  await page.getByRole("button", { name: "Accept the new text" }).first().click();
  await expect.poll(() => row.getAttribute("aria-label")).toContain("Passed");
  expect(await readFile(join(editor.folder, "walkthroughs/rail.txt"), "utf8")).not.toContain("drops");

  await editor.moveTo("@2 Wait");
  await editor.command("Storylint: Play the walkthrough to here");
  const { turns, button } = playPanelOf(editor);
  await expect.poll(turns).toHaveLength(2);
  await button("Forward").click();
  await expect.poll(turns).toHaveLength(3);
});

test("Restricted Mode plays nothing, and says why", async () => {
  const editor = await launch({ files: FERRY, open: "main.bard", trusted: false });
  await editor.command("Storylint: Play");
  await expect.poll(playPanelOf(editor).alerts).toContain("trusted workspace");
});
