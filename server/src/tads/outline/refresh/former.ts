import { rowsIn } from "../table";
import { wrapped } from "./rows";

/**
 * A table of the objects, functions and properties that `earlier` tables have and `current` ones lack. A game that was written
 * for an earlier version of its library uses them rightly, so a refresh forgets none.
 */
export function formerTable(earlier: readonly string[], current: readonly string[]): string {
  const known = new Set(current.flatMap((table) => table.replace(/\(\S*\)|='\S*/g, "").match(/\w+/g) ?? []));
  const objects = new Map<string, string>();
  const functions = new Map<string, string>();
  const properties = new Set<string>();
  for (const [keyword, ...words] of earlier.flatMap(rowsIn)) {
    const [head = ""] = words;
    if ((keyword === "class" || keyword === "object") && !known.has(head))
      objects.set(head, wrapped([keyword, ...words.slice(0, words.includes(":") ? words.indexOf(":") : undefined)]));
    const members = words.includes(":") ? words.slice(words.indexOf(":") + 1) : [];
    for (const word of keyword === "function" || keyword === "property" ? words : members) {
      const [, name = "", mark] = /^(\w+)(.?)/.exec(word) ?? [];
      if (known.has(name) || mark === ".") continue;
      if (keyword === "function") functions.set(name, word);
      else properties.add(name);
    }
  }
  const row = (keyword: string, words: string[]): string =>
    words.length > 0 ? wrapped([keyword, ...words.sort()]) : "";
  const others = [...properties].filter((name) => !functions.has(name) && !objects.has(name));
  return [row("function", [...functions.values()]), row("property", others), ...[...objects.values()].sort()].join("");
}
