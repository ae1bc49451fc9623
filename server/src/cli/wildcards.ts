import { existsSync } from "node:fs";
import { ancestorsOf, childOf, foldName } from "../core/paths";
import { enginePath, listOnDisk } from "../workspace/disk";
import { languageOf } from "../workspace/languages";
import { UsageError } from "./command";

/**
 * The stories and folders that an operand with `*`, `?` or `**` stands for: no shell of Windows expands them.
 * Nothing else is special, since folders have names such as `tale (1)` and `[old]`.
 */
export function expandWildcards(written: string): string[] {
  const path = enginePath(written);
  if (!/[*?]/.test(written.replace(/^\\\\\?/, "")) || existsSync(path)) return [written];
  const start = ancestorsOf(path).find((folder) => existsSync(folder)) ?? path;
  const steps = path.slice(childOf(start, "").length).split("/");
  const found = [...new Set(matchesBelow(start, steps))].sort();
  if (found.length === 0) throw new UsageError(`No story or folder matches '${written}'`);
  return found;
}

function matchesBelow(folder: string, [step, ...rest]: readonly string[]): string[] {
  if (step === undefined) return [folder];
  const entries = listOnDisk(folder)?.filter(({ name }) => !name.startsWith(".") || step.startsWith(".")) ?? [];
  if (step === "**") {
    const inner = entries.filter(({ name, kind, link }) => kind === "folder" && !link && name !== "node_modules");
    return [
      ...matchesBelow(folder, rest),
      ...inner.flatMap(({ name }) => matchesBelow(childOf(folder, name), [step, ...rest])),
    ];
  }
  const fold = process.platform === "linux" ? (name: string): string => name : foldName;
  const source = fold(step)
    .replace(/[$()+.[\\\]^{|}]/g, "\\$&")
    .replace(/\*+/g, ".*")
    .replaceAll("?", ".");
  const pattern = new RegExp(`^${source}$`, "su");
  return entries
    .filter(
      ({ name, kind }) => pattern.test(fold(name)) && (kind === "folder" || (rest.length === 0 && languageOf(name))),
    )
    .flatMap(({ name }) => matchesBelow(childOf(folder, name), rest));
}
