import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, test } from "vitest";
import { launch } from "./harness";

/** The folder of the real extension, where one is installed. It needs `t3make`. */
const TADS3TOOLS = process.env.TADS3TOOLS ?? join(import.meta.dirname, "neighbour");
/** VS Code takes its own `PATH` from a login shell. */
const T3MAKE = process.env.PATH.split(delimiter)
  .map((folder) => join(folder, "t3make"))
  .find(existsSync);

test("beside tads3tools, F12 and the outline show each thing once, and findings stay", async () => {
  const files = {
    // tads3tools reads nothing until it finds these two options on lines of their own.
    "Makefile.t3m": "-Fy obj\n-Fo obj\n-source game\n",
    "game.t": "#include <tads.h>\n\nlantern: object\n  lit = nil\n;\n\nmain(args)\n{\n  return lantern.lit;\n}\n",
  };
  const editor = await launch({
    files,
    open: "game.t",
    extensions: [TADS3TOOLS],
    settings: { "tads3.compiler.path": T3MAKE },
  });
  // A message of tads3tools may take the Escape that should close the search.
  const moveTo = (text: string) =>
    expect
      .poll(() => editor.moveTo(text).then(() => editor.page.locator('[id="status.editor.selection"]').innerText()))
      .not.toContain("selected");
  const lanterns = async () => {
    // VS Code keeps an outline, even an empty one, until the text changes.
    await editor.press("Escape");
    await editor.replace("lit = nil", "lit = nil");
    await editor.press("Control+Shift+O");
    await editor.page.locator(".quick-input-list .monaco-list-row").first().waitFor();
    return editor.page.locator(".quick-input-list .label-name", { hasText: /^\s*lantern$/ }).count();
  };
  await expect
    .poll(async () => (await editor.notifications()).join())
    .toContain("to tads3tools, so that nothing is shown twice");
  await expect.poll(lanterns).toBe(1);

  await editor.press("Escape");
  await moveTo("lantern.lit");
  await editor.goToDefinition("lantern: object");
  expect(await editor.page.locator(".peekview-widget").count()).toBe(0);

  // The stand-in knows no properties.
  await moveTo("lit;");
  await editor.goToDefinition("lit = nil");

  await editor.replace("return lantern", "return lantren");
  // It is an error where the library is installed, and else a warning.
  await expect
    .poll(async () => [...(await editor.squiggles("error")), ...(await editor.squiggles("warning"))])
    .toContain("lantren");

  await editor.command("Notifications: Show Notifications");
  await editor.page
    .locator(".notification-list-item", { hasText: "shown twice" })
    .getByRole("button", { name: "Use both" })
    .click();
  await expect.poll(lanterns).toBe(2);
});
