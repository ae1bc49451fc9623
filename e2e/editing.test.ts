import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, test } from "vitest";
import { launch } from "./harness";

test("Bardic: a target is completed with its parameters, renamed across files, and its file moved", async () => {
  const files = {
    "main.bard": ":: Start\nThe Shop is open.\nHERE\n\n@include shop.bard\n",
    "shop.bard": ":: Shop(item)\nOne {item}.\n+ [Leave] -> Start\n",
  };
  const editor = await launch({ files, open: "main.bard", settings: { "storylint.codeLens.waysIn": true } });
  const { keyboard } = editor.page;
  await expect.poll(() => editor.statusBar()).toContain("2 passages");

  await editor.replace("HERE", "+ [Buy] -> ");
  await expect.poll(() => editor.suggestions()).toEqual(["Start", "Shop", "@join", "@prev"]);
  await keyboard.type("Sh");
  await expect.poll(() => editor.suggestions()).toEqual(["Shop"]);
  await editor.press("Enter");
  await keyboard.type("7");
  await expect.poll(() => editor.text()).toContain("+ [Buy] -> Shop(7)");
  await editor.press("Control+Shift+Space");
  await expect
    .poll(() => editor.page.locator(".parameter-hints-widget .parameter.active").allInnerTexts())
    .toEqual(["item"]);
  await editor.press("Escape", "Escape");

  await editor.moveTo("Shop(7)");
  expect(await editor.hover("Ways in")).toContain("One {item}.");
  await editor.rename("Start");
  await expect.poll(async () => (await editor.notifications()).join()).toContain("already a passage 'Start'");
  await editor.rename("Market");
  await expect.poll(() => editor.text()).toContain("The Shop is open.\n+ [Buy] -> Market(7)");
  await expect.poll(() => readFile(join(editor.folder, "shop.bard"), "utf8")).toContain(":: Market(item)");

  await editor.page.locator(".codelens-decoration a", { hasText: "1 way in" }).click();
  await expect.poll(() => editor.page.locator(".peekview-widget .ref-tree").innerText()).toContain("-> Start");

  await editor.page.locator(".explorer-item", { hasText: "shop.bard" }).click();
  await editor.press("F2");
  await editor.page.locator(".explorer-item input").fill("market.bard");
  await editor.press("Enter");
  await editor.page.getByRole("button", { name: "OK", exact: true }).click();
  await expect.poll(() => editor.activeTab()).toBe("market.bard");
  await editor.open("main.bard");
  await expect.poll(() => editor.text()).toContain("@include market.bard");
});

test("TADS 3: an exit is completed, also inside << >>, and a room is renamed across files", async () => {
  const editor = await launch({ sample: "observatory", open: "dome.t" });
  await expect.poll(() => editor.statusBar()).toContain("3 rooms");

  await editor.replace("down = hall", "down = ");
  await expect.poll(() => editor.suggestions()).toEqual(["hall", "study", "dome"]);
  await editor.press("Enter");
  await expect.poll(() => editor.text()).toContain("down = hall\n");

  await editor.replace("the sky", "the <<teles");
  await expect.poll(async () => (await editor.suggestions())[0]).toBe("telescope");
  await editor.press("Enter");
  await editor.page.keyboard.type(".name>> and the hal");
  await expect.poll(() => editor.text()).toContain("<<telescope.name>> and the hal.");
  await expect.poll(() => editor.suggestions()).toEqual([]);

  await editor.select("down = ha");
  await editor.press("ArrowRight");
  await editor.rename("lobby");
  await expect.poll(() => editor.text()).toMatch(/down to the hall\. "\s+down = lobby/);
  await expect
    .poll(() => readFile(join(editor.folder, "house.t"), "utf8"))
    .toMatch(/lobby: Room 'Hall'[^]*The hall is back[^]*south = lobby/);
});
