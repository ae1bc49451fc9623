import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { launch } from "./harness";

const files = {
  "main.bard": ':: Start\n~ item = "lantren"\nYou hold a {item}. TODO\n+ [Leave] -> Endng\n\n:: Ending\nGoodbye.\n',
  "linter/items.py": `open("ran", "w").close()

def check_items(story_data, report, project_root):
    for word in ["lantren"]:
        if word in str(story_data):
            report.info("GW100", f"Unknown item '{word}' (in passage 'Start')",
                        hint="Did you mean 'lantern'?", help="Items are listed in the ledger.")
`,
};

test("a plugin's finding shows with its help and its fix, and editing the plugin updates it", async () => {
  const editor = await launch({ files, open: "main.bard" });
  await expect.poll(() => editor.squiggles("info")).toContain("lantren");
  await expect.poll(() => editor.statusBar()).toContain("1 plugin");
  await editor.moveTo("lantren");
  expect(await editor.hover("Items are listed in the ledger")).toContain("Unknown item 'lantren'");
  await editor.quickFix("Did you mean 'lantern'?");
  await expect.poll(() => editor.text()).toContain('item = "lantern"');

  await editor.open("linter/items.py");
  await editor.replace("lantren", "hold");
  await editor.press("Control+S");
  await editor.open("main.bard");
  await expect.poll(() => editor.squiggles("info")).toContain("hold");
});

test("Restricted Mode runs no plugin and says why, and trust starts them", async () => {
  const editor = await launch({ files, open: "main.bard", trusted: false });
  await expect.poll(() => editor.squiggles("error")).toEqual(["Endng"]);
  await expect.poll(() => editor.statusBar()).toContain("Plugins need trust");
  // This waits for any plugin that is allowed to run.
  await editor.command("Storylint: Lint workspace");
  await expect.poll(() => editor.notifications()).toEqual([expect.stringContaining("1 error")]);
  expect(existsSync(join(editor.folder, "ran"))).toBe(false);

  await editor.statusItem("plugins").click();
  await editor.page.locator(".workspace-trust-editor .monaco-button").getByText("Trust", { exact: true }).click();
  await expect.poll(() => existsSync(join(editor.folder, "ran"))).toBe(true);
  await editor.open("main.bard");
  await expect.poll(() => editor.squiggles("info")).toContain("lantren");
});

test("New lint rule opens a rule that is already running", async () => {
  const editor = await launch({ files: { "main.bard": files["main.bard"] }, open: "main.bard" });
  await editor.command("Storylint: New lint rule");
  await editor.page.getByText("Name the rule.").first().waitFor();
  await editor.page.keyboard.type("No notes");
  await editor.press("Enter");
  await expect.poll(() => editor.activeTab()).toBe("no-notes.ts");
  await editor.open("main.bard");
  await expect.poll(() => editor.squiggles("warning")).toContain("TODO");
});
