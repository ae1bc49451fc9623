import { didYouMean } from "../../core/suggest";
import type { Disk } from "./disk";

/** The paths of files that differ from `name` by a slip in one of its parts, written as `name` is. */
export function slipsFor(disk: Disk, folder: string, name: string, accept: (path: string) => boolean): string[] {
  const parts = name.split("/");
  const slips: string[] = [];
  for (const [at, part] of parts.entries()) {
    const parent = disk.find(folder, parts.slice(0, at).join("/"), "folder");
    if (!parent) break;
    // An extension is no evidence that two short names are alike.
    const extension = at === parts.length - 1 ? (/\.\w+$/.exec(part)?.[0] ?? "") : "";
    const stem = (entry: string): string => entry.slice(0, entry.length - extension.length);
    const stems = (disk.list(parent) ?? [])
      .filter((entry) => entry.name.toLowerCase().endsWith(extension.toLowerCase()))
      .map((entry) => stem(entry.name));
    for (const close of didYouMean(stem(part), stems).suggestions) {
      const slip = parts.map((other, index) => (index === at ? close + extension : other)).join("/");
      const path = disk.find(folder, slip);
      if (path && accept(path)) slips.push(slip);
    }
  }
  return slips;
}
