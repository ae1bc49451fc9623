import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, test } from "vitest";
import { launch } from "./harness";

const HEAD = '#charset "cp1252"\n#include <adv3.h>\n#include <en_us.h>\n';
const CAFE = `${HEAD}#include "menu.h"\ncafe: Room 'Café' "Déjà vu: crème brûlée. " south = hall;\n`;

test("no rename or move changes a byte of a Windows-1252 file other than the name", async () => {
  const files = {
    "game.t3m": "-D LANGUAGE=en_us -D MESSAGESTYLE=neu -lib system -lib adv3/adv3 -source hall -source cafe\n",
    "hall.t": `${HEAD}gameMain: GameMainDef initialPlayerChar = me;\nhall: Room 'Hall' north = cafe;\n+ me: Actor;\n`,
    "cafe.t": Buffer.from(CAFE, "latin1"),
    "menu.h": "#define PRICE 2\n",
  };
  const editor = await launch({ files, open: "hall.t" });
  const saved = () => readFile(join(editor.folder, "cafe.t"), "latin1");
  const notices = async () => (await editor.notifications()).join("\n");
  const move = async (from, to) => {
    await editor.page.locator(".explorer-item", { hasText: from }).click();
    await editor.press("F2");
    await editor.page.locator(".explorer-item input").fill(to);
    await editor.press("Enter");
    // Until the move is done, the explorer may take the focus from the next step.
    await editor.page.locator(".explorer-item .label-name", { hasText: to }).waitFor();
  };
  await expect.poll(() => editor.statusBar()).toContain("2 rooms");

  await editor.moveTo("hall:");
  await editor.rename("lobby");
  await expect.poll(notices).toContain("The editor may read 'cafe.t' (WINDOWS-1252)");
  expect(await editor.text()).toContain("hall: Room");

  await editor.command("Notifications: Clear All Notifications");
  await move("menu.h", "card.h");
  await expect.poll(notices).toMatch(/were not updated.*'cafe\.t'/);
  await move("card.h", "menu.h");
  await editor.open("cafe.t");
  await expect.poll(() => editor.squiggles("warning")).toContain("�");
  expect(await saved()).toBe(CAFE);

  await editor.page.locator('[id="status.editor.encoding"]').click();
  await editor.pick("Reopen with Encoding");
  await editor.pick("Western (Windows 1252)");
  await expect.poll(() => editor.text()).toContain("Café");
  await expect.poll(() => editor.squiggles("warning")).toEqual([]);
  await editor.moveTo("hall;");
  await editor.rename("lobby");
  await expect.poll(saved).toBe(CAFE.replace("hall;", "lobby;"));
});
