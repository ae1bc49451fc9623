import type { Span } from "../../core/text";
import type { Chunk } from "../syntax/module";
import type { WorldObject } from "../world/object";
import type { TadsOccurrence } from "../world/names/occurrences";
import { usesIn } from "../world/names/uses";
import type { World } from "../world/world";
import { receiverOf } from "./receiver";

/** Where the name is defined, as seen from this occurrence, best first. Files are the story's to find. */
export function definitionsOf(world: World, occurrence: TadsOccurrence): Span[] {
  const { kind, name } = occurrence;
  switch (kind) {
    case "property":
      return propertyDefinitions(world, occurrence);
    case "macro":
      return chunksOf(world).flatMap(({ macroDefinitions }) =>
        macroDefinitions.filter((macro) => macro.name === name).map(({ span }) => span),
      );
    case "reveal-key":
    case "unique-id":
      return world.chunks
        .flatMap((chunk) => usesIn(chunk).keys)
        .filter((key) => key.name === name && key.kind === kind && key.role === "definition")
        .map(({ span }) => span);
    default: {
      const created = world.object(name);
      if (created) return [created.span];
      const sites = world.symbols.sitesOf(name).filter(({ role }) => role !== "modify");
      const real = sites.filter(({ node }) => node.kind !== "extern");
      const replacement = real.findLast(({ role }) => role === "replace");
      return (replacement ? [replacement] : real.length > 0 ? real : sites).map((site) => site.name);
    }
  }
}

function chunksOf({ symbols }: World): Chunk[] {
  return [...symbols.chunks, ...(symbols.base?.chunks ?? [])];
}

function propertyDefinitions(world: World, occurrence: TadsOccurrence): Span[] {
  const { name, role, span } = occurrence;
  const receiver = receiverOf(world, occurrence);
  if (receiver) {
    const chain = definitionsAlong(receiver.object, name);
    const here = chain.findIndex(({ file, start }) => file === span.file && start === span.start);
    const own = receiver.object.own(name) ? 1 : 0;
    const next = chain[receiver.above ? (here < 0 ? own : here + 1) : 0];
    if (next) return [next];
  }
  if (role === "definition") return [span];

  // The object could be any: those that bring the property in come before those that only override it.
  const sites = world.symbols.propertySitesOf(name);
  const first = sites.filter(({ node }) => {
    const object = world.objectIn(node);
    return object && !object.inherited(name);
  });
  if (first.length > 0 || sites.length > 0) return (first.length > 0 ? first : sites).map((site) => site.name);
  return world
    .usesOf(name)
    .filter(({ assigned, form }) => assigned || form === "property")
    .map((use) => use.name);
}

/** Each definition that the object has or overrides, nearest first. */
function definitionsAlong(object: WorldObject, property: string): Span[] {
  return [...object.lineage].flatMap((source) =>
    source.definitions.flatMap((_, layer) => source.ownIn(layer, property)?.span ?? []).reverse(),
  );
}
