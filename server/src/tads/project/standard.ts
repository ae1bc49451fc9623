import { basename } from "../../core/paths";
import type { Disk } from "./disk";
import type { BuildItem } from "./makefile";

// How the libraries that come with TADS, and adv3Lite, are told from an author's own.

export type StandardLibrary = "system" | "adv3" | "adv3Lite";

/** A module's, library's or header's name in lower case, without folders or extension. */
export function stemOf(written: string): string {
  return basename(written.replaceAll("\\", "/"))
    .replace(/\.(?:tl?|h)$/i, "")
    .toLowerCase();
}

export function standardLibrary(written: string): StandardLibrary | undefined {
  const stem = stemOf(written);
  if (stem === "system" || stem === "webui") return "system";
  if (stem === "adv3" || stem === "adv3web") return "adv3";
  return /^adv3lite(?:r|st|plus)?(?:web)?$/.test(stem) ? "adv3Lite" : undefined;
}

const SYSTEM_SOURCES = new Set("_main file tok gramprod multmeth reflect dynfunc gameinfo tadsnet webui".split(" "));

export function isSystemSource(written: string): boolean {
  return SYSTEM_SOURCES.has(stemOf(written));
}

export function isStandardItem({ kind, text }: BuildItem): boolean {
  return kind === "library" ? standardLibrary(text) !== undefined : isSystemSource(text);
}

/** What the standard libraries need defined, as nearly every game defines it. */
export const USUAL_DEFINES: Readonly<Record<StandardLibrary, Readonly<Record<string, string>>>> = {
  system: {},
  adv3: { LANGUAGE: "en_us", MESSAGESTYLE: "neu" },
  adv3Lite: { LANGUAGE: "english" },
};

const SIGNS = [
  ["system.tl", "_main.t"],
  ["tads.h", "systype.h"],
  ["adv3.tl", "adv3.h"],
  ["adv3Lite.tl", "advlite.h"],
];

/** Whether a standard library, or the system headers, lie directly in the folder. */
export function isLibraryFolder(disk: Disk, folder: string): boolean {
  return SIGNS.some((names) => names.every((name) => disk.find(folder, name)));
}
