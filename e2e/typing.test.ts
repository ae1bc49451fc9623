import { expect, test } from "vitest";
import { launch } from "./harness";

test("prose is typed as it is, and the comment toggle writes what Bardic drops", async () => {
  const story = ":: Start\nTEXT\n+ [Nod] -> @join\n    You nod.\n@join\nThe end.\n";
  const editor = await launch({ files: { "main.bard": story }, open: "main.bard" });
  // The toggle needs the grammar, and so does a line in more than one colour.
  await editor.page.locator(".view-line span span:nth-child(4)").first().waitFor();

  await editor.replace("TEXT", "TEXT ");
  await editor.page.keyboard.type(`"Hush, 'tis`);
  await editor.press("Control+Slash");
  await editor.moveTo("You nod");
  await editor.press("Control+Slash");
  await expect.poll(() => editor.text()).toContain(`# TEXT "Hush, 'tis\n+ [Nod] -> @join\n    // You nod.\n`);
});
