import { readSettings } from "@storylint/shared/settings";
import { window } from "vscode";
import type { Feature } from "../feature";
import { changeSetting, currentSettings } from "../settings";

export const tadsLibrary: Feature = ({ command }) => {
  command("storylint.chooseTadsLibrary", async () => {
    const chosen = await window.showOpenDialog({
      title: "Choose the TADS 3 folder that holds 'lib' and 'include', or adv3Lite's own folder",
      openLabel: "Use this folder",
      canSelectFiles: false,
      canSelectFolders: true,
    });
    const folder = chosen?.[0]?.fsPath;
    if (folder === undefined) return;
    const known = readSettings(currentSettings())["tads.libraries"];
    await changeSetting("tads.libraries", [...new Set([folder, ...known])]);
  });
};
