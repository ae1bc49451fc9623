import { memoize } from "../../core/collections";
import type { NamedThing, OutlineEntry } from "../../core/guide";
import { LIMITS } from "../../core/limits";
import { basename } from "../../core/paths";
import type { SourceFile } from "../../core/text";
import type { TadsStory } from "../story";
import type { Declaration, ObjectBody, ObjectDeclaration } from "../syntax/ast";
import type { Chunk } from "../syntax/module";
import { type Body, declarationsIn, displayNameOf, type WorldObject } from "../world";
import type { SymbolTable } from "../world/symbols";
import { namesOf } from "./declared";

interface Entry extends OutlineEntry {
  whole: OutlineEntry["whole"];
  readonly children: OutlineEntry[];
}

/** Each object lies under its container, where that comes earlier in the same file. */
export function outlineOf(story: TadsStory, file: SourceFile): OutlineEntry[] {
  const { world } = story;
  const chunks = story.chunksIn(file);
  const top: OutlineEntry[] = chunks.flatMap(({ macroDefinitions }) =>
    macroDefinitions.map(({ name, span, whole }) => ({ name, kind: "macro", span, whole, children: [] }) as const),
  );
  /** For each object, the entries from the top down to its own. */
  const paths = new Map<WorldObject | undefined, readonly Entry[]>();
  let open: readonly Entry[] = [];
  for (const node of chunks.flatMap(({ declarations }) => declarations)) {
    if (node.kind !== "object") {
      top.push(...otherEntries(node));
      open = [];
      continue;
    }
    const object = world.objectOf(node);
    const entry = objectEntry(node, object);
    const isPlaced = object && !object.isClass && node.modifier !== "modify";
    const above = (isPlaced && paths.get(object.location)?.slice(0, LIMITS.nesting)) || [];
    (above.at(-1)?.children ?? top).push(entry);
    // A container spans what follows it without a break, so that the editor can tell where the cursor is.
    open = above.filter((outer, depth) => open[depth] === outer);
    for (const outer of open) outer.whole = { ...outer.whole, end: node.end };
    open = [...open, entry];
    if (isPlaced) paths.set(object, [...above, entry]);
  }
  // A header may be read more than once.
  return [...new Map(top.map((entry) => [`${entry.span.start} ${entry.name}`, entry])).values()].sort(
    (a, b) => a.whole.start - b.whole.start,
  );
}

function objectEntry(node: ObjectDeclaration, object: WorldObject | undefined): Entry {
  const classes = namesOf(node.superclasses);
  const title = object && !node.name ? displayNameOf(object) : undefined;
  return {
    name: node.name?.text ?? (title?.trim() || classes || "object"),
    kind: object?.isRoom ? "room" : (object?.isClass ?? node.isClass) ? "class" : "object",
    detail: node.modifier === "modify" ? "modify" : classes,
    span: node.name ?? node.superclasses[0] ?? node,
    whole: { file: node.file, start: node.start, end: node.end },
    children: membersOf(node),
  };
}

/** Methods and nested objects. Plain values would bury the contents. */
function membersOf({ properties, file }: ObjectBody): OutlineEntry[] {
  return properties.flatMap((whole): OutlineEntry[] => {
    const { name, value } = whole;
    const common = { name: name.text, span: name, whole };
    if (name.file !== file || name.origin === "macro") return [];
    if (value.kind === "nested-object")
      return [{ ...common, kind: "object", detail: namesOf(value.superclasses), children: membersOf(value) }];
    // The name of `action()` in a `dobjFor` is pasted together, partly from outside the method.
    const span = name.pieces?.find(({ start }) => start === whole.start) ?? name;
    return value.kind === "method" ? [{ ...common, span, kind: "method", children: [] }] : [];
  });
}

function otherEntries(node: Declaration): OutlineEntry[] {
  if (node.kind === "function")
    return [{ name: node.name.text, kind: "function", span: node.name, whole: node, children: [] }];
  if (node.kind !== "enum") return [];
  return node.names.map((name) => ({ name: name.text, kind: "enum", span: name, whole: name, children: [] }));
}

/** Its name; else `hall.north` for a nested object, and the classes of an anonymous one. */
function ownerOf({ node, parent, holder }: Body): string {
  if (parent && holder) return `${ownerOf(parent)}.${holder.name.text}`;
  return (node.kind === "object" ? node.name?.text : undefined) ?? namesOf(node.superclasses);
}

const symbolsIn = memoize((chunk: Chunk): NamedThing[] => {
  const detail = basename(chunk.file.path);
  const { symbols, bodies } = declarationsIn(chunk);
  const declared = symbols.filter(({ role, node }) => role !== "modify" && node.kind !== "extern");
  return [
    ...declared
      .filter(({ node }) => node.kind !== "object" || !node.grammar)
      .map(({ name, kind }) => ({ name: name.text, kind, span: name, detail })),
    ...chunk.macroDefinitions.map(({ name, span }) => ({ name, kind: "macro", span, detail }) as const),
    ...bodies.flatMap((body) => {
      const isClass = body.node.kind === "object" && body.node.isClass;
      const detail = ownerOf(body);
      return body.node.properties.flatMap(({ name, value }): NamedThing[] => {
        const kind = value.kind === "method" ? "method" : "property";
        // The values of plain objects mostly override, and would drown the one that brings the name in.
        return name.origin === "source" && (isClass || kind === "method")
          ? [{ name: name.text, kind, span: name, detail }]
          : [];
      });
    }),
  ];
});

export const symbolsOf = memoize(({ parts, world }: TadsStory): NamedThing[] =>
  parts
    .flatMap(symbolsIn)
    .map((thing) => (thing.kind === "object" && world.object(thing.name)?.isRoom ? { ...thing, kind: "room" } : thing)),
);

const librarySymbols = new WeakMap<SymbolTable, NamedThing[]>();

/** None from the outline, whose files no editor can open. */
export function librarySymbolsOf({ world: { symbols }, project }: TadsStory): NamedThing[] {
  const { base } = symbols;
  if (!base) return [];
  const known =
    librarySymbols.get(base) ??
    [...base.chunks].filter(({ file }) => project.originOf(file) === "library").flatMap(symbolsIn);
  librarySymbols.set(base, known);
  return known;
}
