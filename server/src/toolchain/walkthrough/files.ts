import { randomUUID } from "node:crypto";
import { accessSync, constants, mkdirSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, extensionOf, resolvePath } from "../../core/paths";
import { PLAIN_UTF8, SourceFile } from "../../core/text";
import { listOnDisk, readFromDisk, realPathOf } from "../../workspace/disk";
import { encode } from "../../workspace/encoding";
import { ToolProblem } from "../tool";

/** Where the walkthroughs of the story with this root file or makefile are. */
export const walkthroughFolder = (entry: string): string => resolvePath(dirname(entry), "walkthroughs");

export function findWalkthroughs(entry: string): string[] {
  const folder = walkthroughFolder(entry);
  return (listOnDisk(folder) ?? [])
    .filter(({ name, kind }) => kind === "file" && extensionOf(name) === ".txt" && !name.startsWith("."))
    .map(({ name }) => `${folder}/${name}`)
    .sort();
}

export function readWalkthrough(path: string): SourceFile {
  const missing = { text: "", storage: { ...PLAIN_UTF8, unreadable: "it does not exist" } };
  const { text, storage } = readFromDisk(path) ?? missing;
  return new SourceFile(path, text, storage);
}

/** Replaces a file in one step, with its own line ends and encoding. Gives the reason where it is left as it was. */
export function rewrite(file: SourceFile, text: string): string | undefined {
  const path = realPathOf(file.path) ?? file.path;
  const temporary = `${dirname(path)}/.${randomUUID()}.tmp`;
  const whole = text.replaceAll("\n", file.lineEnd);
  try {
    if (readFromDisk(path)?.text !== file.text) return "it changed while it was being played";
    accessSync(path, constants.W_OK);
    writeFileSync(temporary, encode(whole, file.storage) ?? whole, { mode: statSync(path).mode });
    renameSync(temporary, path);
    return undefined;
  } catch (error) {
    rmSync(temporary, { force: true });
    return `it cannot be written (${(error as NodeJS.ErrnoException).code})`;
  }
}

/** Writes a walkthrough under a name that no file has, and gives its path. One with this text already will do. */
export function addWalkthrough(entry: string, name: string, text: string): string {
  const folder = walkthroughFolder(entry);
  const stem = name
    .replace(/\.txt$/i, "")
    .replace(/[^\p{L}\p{N}_.-]+/gu, "-")
    .replace(/^[.-]+|[.-]+$/g, "");
  for (let count = 1; ; count++) {
    const path = `${folder}/${stem.slice(0, 80) || "walkthrough"}${count > 1 ? `-${count}` : ""}.txt`;
    try {
      mkdirSync(folder, { recursive: true });
      if (readFromDisk(path)?.text !== text) writeFileSync(path, text, { flag: "wx" });
      return path;
    } catch (error) {
      const { code, syscall } = error as NodeJS.ErrnoException;
      if (code !== "EEXIST" || syscall === "mkdir")
        throw new ToolProblem(`'${folder}' cannot be written to (${code}).`);
    }
  }
}
