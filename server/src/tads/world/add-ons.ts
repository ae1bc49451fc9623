import { memoize } from "../../core/collections";
import type { Occurrence } from "../../core/occurrence";
import type { TadsProject } from "../project";
import type { Node } from "../syntax/ast";
import { type Key, type Literal, literalOf } from "./names/keys";
import type { WorldObject } from "./object";
import type { World } from "./world";

// The names that add-on modules keep in strings, which only an object's class gives a meaning.

/** The reveal keys that each `DynamicWord` and `StateWord` waits for. */
export const dynamicWordKeys = memoize((world: World): readonly Key[] =>
  [...new Set(world.instancesOf("DynamicWord").flatMap(conditionsOf))]
    .flatMap((node) => literalOf(node) ?? [])
    .map((literal) => ({ ...literal, kind: "reveal-key", role: "use" })),
);

function conditionsOf(word: WorldObject): readonly (Node | undefined)[] {
  const testers = ["check", "getWord"].flatMap((name) => word.get(name)?.owner.id ?? []);
  if (testers.some((id) => id !== "DynamicWord" && id !== "StateWord")) return [];
  if (!word.isA("StateWord")) return [word.get("id")?.node];
  const table = word.get("stateTable")?.node;
  return table?.kind === "table"
    ? table.entries.flatMap(({ value }) => (value.kind === "list" ? value.items : [value]))
    : [];
}

export interface LoadedFile {
  readonly loader: WorldObject;
  readonly name: Literal;
}

/** The files that `FileToProp` objects name. */
export const loadedFiles = memoize((world: World): readonly LoadedFile[] =>
  world.instancesOf("FileToProp").flatMap((loader) => {
    const name = literalOf(loader.own("fname")?.node);
    return name ? [{ loader, name }] : [];
  }),
);

export function addOnOccurrences(world: World, project: TadsProject): Occurrence[] {
  const files = loadedFiles(world).flatMap(({ name }) => {
    const file = project.dataFile(name.name);
    return file ? [{ ...name, name: file.path, kind: "file", role: "use" } as const] : [];
  });
  return [...dynamicWordKeys(world), ...files].map(({ written, ...occurrence }) => ({
    ...occurrence,
    pasted: !written,
  }));
}
