import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, test } from "vitest";
import { launch } from "./harness";
import type { Editor } from "./harness/editor";

function panelOf({ page }: Editor) {
  const frame = page.frameLocator("iframe.webview").frameLocator("#active-frame");
  const place = (id: string) => frame.locator(`[data-place="${id}"]`);
  const ids = (selector: string) =>
    frame.locator(selector).evaluateAll((boxes) => boxes.map((box) => box.dataset.place ?? box.dataset.group).sort());
  return { frame, place, ids, current: () => frame.locator("footer p").innerText() };
}

test("the map follows typing and the cursor, and a click reaches the source", async () => {
  const editor = await launch({ sample: "lighthouse", open: "main.bard" });
  const { frame, place, ids, current } = panelOf(editor);
  await editor.command("Storylint: Show map");
  await expect.poll(() => ids(".box.missing")).toEqual(["Celar"]);

  await editor.moveTo("Supper");
  await expect.poll(current).toMatch(/^Cottage:/);
  const before = await place("Cottage").locator(".shape").boundingBox();
  await editor.replace("Celar", "Cellar");
  await expect.poll(() => ids(".box")).toEqual(["Cellar", "Cottage", "Ending", "Jetty", "Tower.Lamp", "Tower.Stairs"]);
  const after = await place("Cottage").locator(".shape").boundingBox();
  expect(Math.hypot(after.x - before.x, after.y - before.y)).toBeLessThan(1);

  await frame.getByRole("button", { name: "Fit" }).click();
  await place("Tower.Lamp").click();
  await expect.poll(() => editor.cursorLine()).toContain(":: Tower.Lamp");
  expect(await editor.activeTab()).toBe("tower.bard");

  await frame.getByRole("combobox", { name: "Find a passage" }).fill("jety");
  await editor.press("Enter", "Enter");
  await expect.poll(() => editor.cursorLine()).toContain(":: Jetty");
});

test("'How do I get here?' marks the way, which can be copied, and the map is exported", async () => {
  const editor = await launch({ sample: "saltmarsh", open: "saltmarsh.t" });
  const { frame, ids } = panelOf(editor);
  await editor.page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await editor.moveTo("A telescope");
  await editor.command("Storylint: How do I get here?");
  await expect.poll(() => ids(".box.on-route")).toEqual(["causeway", "courtyard", "hall", "landing", "lookout"]);
  expect(await frame.locator(".route ol").innerText()).toContain("north to Great Hall (door: front door)");

  await frame.getByRole("button", { name: "Copy as script" }).click();
  await expect.poll(() => editor.page.evaluate("navigator.clipboard.readText()")).toBe(">north\n>north\n>up\n>north\n");

  await frame.getByLabel("Show", { exact: true }).selectOption("Start level, 1 down");
  await expect.poll(() => ids(".box")).toEqual(["cellar", "saltStore", "smugglersCut"]);
  await frame.getByLabel("Export").selectOption("Web page");
  await editor.page.locator(".quick-input-widget").getByRole("button", { name: "OK" }).click();
  const saved = () => readFile(join(editor.folder, "Saltmarsh-House-Start-level-1-down.html"), "utf8").catch(() => "");
  await expect.poll(saved).toContain("</html>");

  const page = await editor.page.context().browser().newPage();
  await page.setContent(await saved());
  await expect.poll(() => page.locator(".route p").innerText()).toBe("From 'Causeway' to 'Lookout' in 4 moves.");
});

test("a large story starts collapsed, and shows what is near the cursor", async () => {
  const act = (name: string, next: string) =>
    Array.from(
      { length: 40 },
      (_, at) => `:: ${name}${at}\nScene ${at}.\n+ [On] -> ${at < 39 ? name + (at + 1) : next}\n`,
    ).join("\n");
  const files = { "main.bard": `@start A0\n\n${act("A", "B0")}\n@include two.bard\n`, "two.bard": act("B", "A0") };
  const editor = await launch({ files, open: "main.bard" });
  const { frame, ids } = panelOf(editor);
  await editor.command("Storylint: Show map");
  await expect.poll(() => ids(".box")).toEqual(["main", "two"]);
  await frame.locator('[data-group="two"]').click();
  await expect.poll(() => ids(".box")).toHaveLength(40);

  await frame.getByLabel("Show", { exact: true }).selectOption("Near the cursor");
  await editor.page.locator(".view-line", { hasText: /^Scene\s1\./ }).click();
  await expect.poll(() => ids(".box")).toEqual(["A0", "A1", "A2", "A3", "A4", "B38", "B39"]);
});
