import { cp, mkdir, mkdtemp } from "node:fs/promises";
import { join } from "node:path";
import { Uri, window } from "vscode";
import type { Feature } from "../feature";

const SAMPLES = [
  { label: "The Last Keeper", description: "Bardic", folder: "lighthouse", file: "main.bard" },
  { label: "The Comet", description: "TADS 3", folder: "observatory", file: "house.t" },
];

/** Opens a fresh copy of a sample, so that it has its mistakes again and an earlier copy keeps the author's edits. */
export const openSample: Feature = ({ context, command }) => {
  command("storylint.openSample", async () => {
    const sample = await window.showQuickPick(SAMPLES, { placeHolder: "Each sample has a few mistakes to fix" });
    if (!sample) return;
    const storage = context.globalStorageUri.fsPath;
    await mkdir(storage, { recursive: true });
    const copy = await mkdtemp(join(storage, `${sample.folder}-`));
    await cp(context.asAbsolutePath(join("samples", sample.folder)), copy, { recursive: true });
    await window.showTextDocument(Uri.file(join(copy, sample.file)), { preview: false });
  });
};
