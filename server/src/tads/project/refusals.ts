import { basename, dirname, extensionOf, isAbsolute, relativePath } from "../../core/paths";
import { firstLineOf, type SourceFile, type Span, textOf } from "../../core/text";
import type { Disk } from "./disk";
import type { Word } from "./makefile";
import { withExtension } from "./search";
import type { BuildSettings, ProjectProblem } from "./types";

/** What Workbench's t3make turns into `_` in a path that it reads from a file. It spares a drive's colon. */
const MANGLED = /[*+?=[\]\\&|"<>]|(?<!^\/?[a-z]):/i;

/** What stops a build though every source is there. The makefile is the first of `buildFiles`. */
export function refusalsOf(settings: BuildSettings, disk: Disk): ProjectProblem[] {
  const [file] = settings.buildFiles;
  if (!file) return [];
  const folder = dirname(file.path);
  return [
    ...settings.buildFiles.flatMap(badEncoding),
    ...mangledPaths(settings, folder, disk),
    ...missingFolders(settings, folder, disk),
    ...missingResources(settings, folder, disk),
  ];
}

function badEncoding(file: SourceFile): ProjectProblem[] {
  const { encoding, byteOrderMark } = file.storage;
  const wide = encoding.startsWith("utf-16");
  // In a library file the mark only spoils the first keyword, and the compiler can do without the library's name.
  const harmless = extensionOf(file.path) === ".tl" && /^name\s*:/i.test(file.text);
  if (!wide && (!byteOrderMark || harmless)) return [];
  const cause = wide ? "is saved as UTF-16" : "starts with a byte-order mark";
  const message = `The compiler cannot read '${basename(file.path)}', because it ${cause}`;
  return [
    { kind: "makefile-syntax", span: firstLineOf(file), message, hint: "Save it as UTF-8, with no byte-order mark." },
  ];
}

function mangledPaths(
  { references, buildFiles, recipe: { makefile } }: BuildSettings,
  folder: string,
  disk: Disk,
): ProjectProblem[] {
  const exists = ({ text }: Word): boolean => disk.find(folder, text, "folder") !== undefined;
  const modules = references.flatMap(({ span, path }) => {
    const [home, written] = [dirname(span.file.path), textOf(span)];
    if (!buildFiles.includes(span.file) || !isOdd(written)) return [];
    // A makefile's module that is found through `-Fs` or among the libraries is looked for as it is written.
    const name = withExtension(written, extensionOf(path) === ".tl" ? "library" : "source");
    if (span.file === buildFiles[0] && MANGLED.test(written) && disk.find(home, name) !== path) return [];
    const isNear = !isAbsolute(name) && disk.find(home, name) === path;
    const spelling = isNear ? relativePath(home, path) : name;
    return problemOf(span, name.length === written.length ? spelling : spelling.replace(/\.tl?$/, ""));
  });
  const others = [...makefile.searched.filter(exists), ...makefile.written, ...makefile.resources];
  return [
    ...modules,
    ...others.flatMap(({ span, text }) => (isOdd(text) ? problemOf(span, text.replaceAll("\\", "/")) : [])),
  ];
}

const isOdd = (path: string): boolean => MANGLED.test(path) || /\P{ASCII}/u.test(path);

function problemOf(span: Span, slashed: string): ProjectProblem {
  const [kind, written] = ["mangled-path" as const, textOf(span)];
  if (written.includes("\\")) {
    const fixes = [{ title: `Write '${slashed}'`, safe: true, edits: [{ span, text: slashed }] }];
    const message = `'${written}' has a backslash, which t3make does not take for a slash, even on Windows`;
    return { kind, span, message, hint: `Write '${slashed}'.`, fixes };
  }
  const [mark] = MANGLED.exec(written) ?? [];
  const system = span.file.storage.encoding === "utf-8" ? "Windows" : "macOS or Linux";
  const message = mark
    ? `'${written}' is not found on Windows, where t3make turns '${mark}' into '_'`
    : `'${written}' is not found on ${system}, where t3make misreads its accents`;
  return { kind, span, message, hint: "Rename it, with only plain letters, digits, spaces, '-' and '_'." };
}

function missingFolders({ recipe: { makefile } }: BuildSettings, folder: string, disk: Disk): ProjectProblem[] {
  const named = new Set<string>();
  return (makefile.createsFolders ? [] : makefile.written).flatMap(({ span, text }) => {
    const name = text === makefile.output ? text.replace(/[/\\]?[^/\\]*$/, "") : text;
    if (named.has(name) || disk.find(folder, name, "folder")) return [];
    named.add(name);
    const top = { file: span.file, start: 0, end: 0 };
    return {
      kind: "missing-output-folder",
      span,
      message: `There is no folder '${name}' for the compiler to write to`,
      hint: "Create it, or add '-FC' at the top of the makefile.",
      fixes: [{ title: "Have the compiler create it", safe: false, edits: [{ span: top, text: "-FC\n" }] }],
    };
  });
}

function missingResources(
  { library, recipe: { makefile } }: BuildSettings,
  folder: string,
  disk: Disk,
): ProjectProblem[] {
  // Both libraries write this one while the game is built.
  const isMade = (name: string): boolean => library !== "none" && name.toLowerCase() === "gameinfo.txt";
  return makefile.resources
    .filter(({ text }) => !isMade(text) && !disk.find(folder, text) && !disk.find(folder, text, "folder"))
    .map(({ span, text }) => ({
      kind: "missing-resource",
      span,
      message: `There is no file or folder '${text}' to bundle with the game`,
      hint: "Unless a step of your build makes it, only a debug build will succeed.",
    }));
}
