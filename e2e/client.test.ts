import { expect, test } from "vitest";
import { launch } from "./harness";

test("the status bar follows the text, the active file, a restart and an untitled story", async () => {
  const files = { "main.bard": ":: Start\nOne two three.\n", "other/main.bard": ":: Start\n-> End\n:: End\nBye.\n" };
  const editor = await launch({ files, open: "main.bard" });
  await expect.poll(() => editor.statusBar()).toMatch(/3 words · 1 passage · ~\d+ min$/);

  await editor.replace("three", "three four");
  await expect.poll(() => editor.statusBar()).toContain("4 words");
  expect(await editor.page.locator(".part.panel").isVisible()).toBe(false);

  // The new server must be given the unsaved text, and must be listened to.
  await editor.command("Storylint: Restart server");
  await editor.replace("four", "four five");
  await expect.poll(() => editor.statusBar()).toContain("5 words");

  await editor.open("other/main.bard");
  await expect.poll(() => editor.statusBar()).toContain("2 passages");

  await editor.command("File: New Untitled Text File");
  await editor.page.locator('.monaco-editor.focused[data-uri^="untitled:"]').waitFor();
  await editor.page.keyboard.insertText(":: Start\n-> Nowhere\n");
  await editor.command("Change Language Mode");
  await editor.pick("Bardic");
  await expect.poll(() => editor.squiggles("error")).toEqual(["Nowhere"]);
});

test("a newcomer opens a sample from the walkthrough, and looks up a code", async () => {
  const editor = await launch({ files: { "notes.txt": "No story yet.\n" }, open: "notes.txt" });
  await editor.command("Welcome: Open Walkthrough...");
  await editor.pick("Get started with Storylint");
  await editor.page.locator(".gettingStartedContainer .monaco-button", { hasText: "Open a sample story" }).click();
  await editor.pick("The Last Keeper");
  await expect.poll(() => editor.squiggles("error")).toContain("Celar");

  await editor.command("Storylint: Explain a code");
  await editor.pick("missing-passage");
  const page = editor.page.frameLocator("iframe.webview.ready:visible").frameLocator("#active-frame");
  await expect.poll(() => page.locator("body").innerText()).toMatch(/missing-passage[^]*:: Start/);
});
