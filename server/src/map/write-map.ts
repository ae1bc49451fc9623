import { readFileSync, realpathSync, writeFileSync } from "node:fs";
import { languageOf } from "../workspace/languages";
import { type Format, FORMATS } from "./formats/export";

/** The build puts the viewer beside every bundled file. */
export const viewerScript = (): string => readFileSync(new URL("viewer.js", import.meta.url), "utf8");

export function formatOfFile(path: string): Format | undefined {
  const formats = Object.keys(FORMATS) as Format[];
  return formats.find((format) => FORMATS[format].some((ending) => path.toLowerCase().endsWith(ending)));
}

/** Gives the reason where it cannot. A map replaces an older map, but never a part of a story. */
export function writeMap(path: string, text: string): string | undefined {
  const isSource = (name: string): boolean => !!languageOf(name) || /(\.(py|h|tl)|\bstorylint\.json)$/i.test(name);
  try {
    if (isSource(path) || isSource(followed(path))) return "a map does not go in a story's own kind of file";
    writeFileSync(path, text);
    return undefined;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    return code === "ENOENT" ? "its folder does not exist" : code === "EISDIR" ? "it is a folder" : String(code);
  }
}

function followed(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return path;
  }
}
