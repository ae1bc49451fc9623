import { join } from "node:path";
import { expect, test } from "vitest";
import { launch } from "./harness";

/** The folder of the real extension, where one is installed. It needs `t3make`. */
const TADS3TOOLS = process.env.TADS3TOOLS ?? join(import.meta.dirname, "neighbour");

test("beside tads3tools, F12 and the outline show each thing once, and findings stay", async () => {
  const files = {
    "Makefile.t3m": "-FC -Fy obj -Fo obj -source game\n",
    "game.t": "#include <tads.h>\n\nlantern: object\n  lit = nil\n;\n\nmain(args)\n{\n  return lantern.lit;\n}\n",
  };
  const editor = await launch({ files, open: "game.t", extensions: [TADS3TOOLS] });
  const lanterns = async () => {
    await editor.press("Escape", "Control+Shift+O");
    await editor.page.locator(".quick-input-list .monaco-list-row").first().waitFor();
    return editor.page.locator(".quick-input-list .label-name", { hasText: /^\s*lantern$/ }).count();
  };
  await expect
    .poll(async () => (await editor.notifications()).join())
    .toContain("to tads3tools, so that nothing is shown twice");
  await expect.poll(lanterns).toBe(1);

  await editor.press("Escape");
  await editor.moveTo("lantern.lit");
  await editor.goToDefinition("lantern: object");
  expect(await editor.page.locator(".peekview-widget").count()).toBe(0);

  await editor.replace("return lantern", "return lantren");
  await expect.poll(() => editor.squiggles("error")).toContain("lantren");

  await editor.command("Notifications: Show Notifications");
  await editor.page
    .locator(".notification-list-item", { hasText: "shown twice" })
    .getByRole("button", { name: "Use both" })
    .click();
  await editor.press("Escape");
  await editor.replace("lit = nil", "lit = nil ");
  await expect.poll(lanterns).toBe(2);
});
