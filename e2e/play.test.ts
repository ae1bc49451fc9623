import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, test } from "vitest";
import { storylint } from "../server/test/command";
import { FERRY, HOUSE, SCRIPTED } from "../server/test/engines";
import { launch } from "./harness";
import { playPanelOf, SCRIPTED_SETTINGS as settings, webviewOf } from "./harness/play-panel";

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
  await editor.open("deck.bard");
  await editor.replace("You throw", "You cast");
  await expect.poll(turns).toEqual(before.map((text) => text.replace("throw", "cast")));
  await editor.replace("Again", "Anew");
  await expect.poll(alerts).toContain("'Again' is not offered");
  await editor.replace("Anew", "Again");
  await expect.poll(turns).toHaveLength(11);
  expect(await scrollTop()).toBe(120);
  expect(await readFile(join(editor.folder, "deck.bard"), "utf8")).toBe(files["deck.bard"]);

  await editor.replace("Everyone", "@thrw ");
  await expect.poll(alerts).toMatch(/does not build[^]*deck.bard:8/);
  expect(await turns()).toHaveLength(11);
  await editor.replace("@thrw ", "Everyone");
  await expect.poll(alerts).toBe("");

  await choose(1);
  await expect.poll(() => frame.locator(".state summary").innerText()).toContain("coins: 1");
  await button("Rail").click();
  await expect.poll(() => editor.cursorLine()).toContain(":: Rail");
  await frame.locator(".text em", { hasText: "late" }).dblclick();
  await expect.poll(() => editor.cursorLine()).toContain("The ferry is");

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
  const { frame, button, type, turns, lastTurn, save } = playPanelOf(editor);
  await editor.moveTo("Books");
  await editor.command("Storylint: Play from here");
  await expect.poll(lastTurn).toContain("Books climb");
  await type("jump");
  await button("game.t:9").waitFor();
  await editor.press("ArrowUp");
  expect(await frame.getByRole("textbox").inputValue()).toBe("jump");
  await button("game.t:9").click();
  await expect.poll(() => editor.squiggles("error")).toEqual([expect.stringContaining("roomBeforeAction")]);
  await button("Back").click();
  await expect.poll(turns).toHaveLength(2);
  await type("take pen");
  await expect.poll(() => frame.locator(".state summary").innerText()).toContain("Inventory: pen");

  await editor.open("game.t");
  await editor.replace("Books", "Maps");
  await expect.poll(turns).toEqual([expect.any(String), expect.stringContaining("Maps climb"), "Taken."]);
  await save("pen");
  expect(storylint(editor.folder, "test", ...SCRIPTED.flags).stdout).toContain("1 passed");

  await editor.command("Storylint: Show map");
  const map = webviewOf(editor.page, 1);
  await expect.poll(() => map.locator(".player").getAttribute("data-at")).toBe("study");
  await map.getByRole("combobox", { name: "Find a room" }).fill("garden");
  await editor.press("Enter");
  await map.getByRole("button", { name: "Play", exact: true }).click();
  await expect.poll(() => map.locator(".player").getAttribute("data-at")).toBe("garden");
});

test("Restricted Mode plays nothing, and says why", async () => {
  const editor = await launch({ files: FERRY, open: "main.bard", trusted: false });
  await editor.command("Storylint: Play");
  await expect.poll(playPanelOf(editor).alerts).toContain("trusted workspace");
});

test("a newcomer sees the extension's pictures, starts a story, and is told what playing it needs", async () => {
  const noEngine = { "storylint.tads.compiler": "none-such" };
  const editor = await launch({ files: { "notes.txt": "No story yet.\n" }, open: "notes.txt", settings: noEngine });
  const { page } = editor;
  const button = (name: string) => page.locator(".gettingStartedContainer .monaco-button", { hasText: name });
  const loadedPictures = () =>
    page
      .frameLocator("iframe.webview.ready:visible")
      .frameLocator("#active-frame")
      .locator("img")
      .evaluateAll((images: HTMLImageElement[]) => images.map(({ naturalWidth }) => naturalWidth > 0));
  await page.getByRole("tab", { name: /^Extensions/ }).click();
  await page.locator(".extension-list-item .name", { hasText: "Storylint" }).first().click();
  await expect.poll(loadedPictures).toEqual([true, true, true]);
  await editor.command("View: Close All Editors");

  await editor.command("Welcome: Open Walkthrough...");
  await editor.pick("Get started with Storylint");
  await page.locator(".getting-started-step", { hasText: "Play beside the text" }).click();
  await expect.poll(loadedPictures).toEqual([true]);
  await page.locator(".getting-started-step", { hasText: "Start or open a story" }).click();
  await button("New story").click();
  await editor.pick("adv3Lite");
  await page.locator(".quick-input-message", { hasText: "Name a folder" }).waitFor();
  await editor.press("Enter");
  await expect.poll(() => editor.statusBar()).toMatch(/\d+ rooms/);
  await editor.command("Storylint: Play");
  await expect.poll(playPanelOf(editor).alerts).toMatch(/needs t3make.*Install/);
});
