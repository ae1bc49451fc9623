import { SourceFile } from "../../core/text";

export type OutlineName = "system" | "adv3" | "adv3Lite";

/** No folder can have this name on Windows, and none does elsewhere. */
const FOLDER = "/<outline>/";

const HEADERS = { none: ["tads.h"], adv3: ["tads.h", "adv3.h", "en_us.h"], adv3Lite: ["tads.h", "advlite.h"] };
const files = new Map<string, SourceFile>();

function fileNamed(name: string): SourceFile {
  const file = files.get(name) ?? new SourceFile(FOLDER + name, "");
  files.set(name, file);
  return file;
}

/** Such a file exists only in memory: nothing may lead the author into it. */
export function isOutlineFile(file: SourceFile): boolean {
  return file.path.startsWith(FOLDER);
}

export function outlineModule(name: OutlineName): SourceFile {
  return fileNamed(`${name}.t`);
}

export function outlineHeaderNames(library: keyof typeof HEADERS): readonly string[] {
  return HEADERS[library];
}

export function outlineHeader(name: string, library: keyof typeof HEADERS): SourceFile | undefined {
  return HEADERS[library].includes(name) ? fileNamed(name) : undefined;
}
