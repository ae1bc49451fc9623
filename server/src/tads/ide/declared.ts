import { memoize } from "../../core/collections";
import { type Span, textOf } from "../../core/text";
import { intrinsicClassOf, intrinsicLineage, type Possible } from "../infer";
import type { TadsStory } from "../story";
import type { Name, Parameter } from "../syntax/ast";
import type { MacroDefinition } from "../syntax/module";
import type { Site, Value, World, WorldObject } from "../world";
import type { SymbolTable } from "../world/symbols";

/** A function, a property or a macro, as its definition has it. */
export interface Declared {
  readonly name: string;
  /** Its name in the source. */
  readonly span: Span;
  /** The object or class that it belongs to. */
  readonly owner?: string | undefined;
  /** None where it is not called. */
  readonly parameters: readonly string[] | undefined;
  /** What a property or a macro stands for. */
  readonly value?: Span | undefined;
}

export function declaredFunction(world: World, name: string): Declared | undefined {
  const sites = world.symbols.sitesOf(name).filter(({ kind, node }) => kind === "function" && node.kind !== "extern");
  const site = sites.findLast(({ role }) => role === "replace") ?? sites[0];
  return site && fromSite(site);
}

/** The property as `object` has it; for an unknown object, as the first one to define it does. */
export function declaredProperty(world: World, name: string, object: WorldObject | undefined): Declared | undefined {
  const value = object?.get(name);
  if (value) return fromValue(value);
  const sites = world.symbols.propertySitesOf(name);
  for (const site of sites) {
    const owner = world.objectIn(site.node);
    const own = owner?.inherited(name) ? undefined : owner?.own(name);
    if (own) return fromValue(own);
    if (site.node.kind === "intrinsic-class") return fromSite(site);
  }
  return sites[0] && fromSite(sites[0]);
}

/** The property as the first of these values to have it does, built-in classes included. */
export function declaredMember(world: World, name: string, values: readonly Possible[]): Declared | undefined {
  for (const value of values) {
    const own = value.object?.get(name);
    if (own) return fromValue(own);
    for (const node of intrinsicLineage(world, intrinsicClassOf(value))) {
      const method = node.methods.find((each) => each.name.text === name);
      if (method) return fromSite({ name: method.name, node });
    }
  }
  return declaredProperty(world, name, undefined);
}

export function fromValue({ name, span, owner, node, property }: Value): Declared {
  const parameters = node.kind === "method" ? node.parameters.map(parameterText) : undefined;
  const value = parameters || !property || property.name.origin === "macro" ? undefined : node;
  return { name, span, owner: owner.id, parameters, value };
}

function fromSite({ name, node }: Pick<Site, "name" | "node">): Declared {
  const signatures =
    node.kind === "intrinsic-functions" ? node.functions : node.kind === "intrinsic-class" ? node.methods : [];
  const code = node.kind === "function" ? node : signatures.find((signature) => signature.name === name);
  const owner = node.kind === "intrinsic-class" ? node.name.text : undefined;
  return { name: name.text, span: name, owner, parameters: code?.parameters.map(parameterText) };
}

function parameterText(parameter: Parameter): string {
  const { name } = parameter;
  return name && name.origin !== "source" ? name.text : oneLine(parameter);
}

const macrosIn = memoize((symbols: SymbolTable): ReadonlyMap<string, MacroDefinition> => {
  const definitions = [...symbols.chunks].flatMap(({ macroDefinitions }) => macroDefinitions);
  return new Map(definitions.map((definition) => [definition.name, definition]));
});

/** The game's macros, then the library's. */
export function macroTables({ symbols }: World): ReadonlyMap<string, MacroDefinition>[] {
  return symbols.base ? [macrosIn(symbols), macrosIn(symbols.base)] : [macrosIn(symbols)];
}

export function declaredMacro(world: World, name: string): Declared | undefined {
  const macro = macroTables(world).flatMap((table) => table.get(name) ?? [])[0];
  return macro && { name, span: macro.span, parameters: macro.parameters, value: macro.body };
}

export function oneLine(span: Span): string {
  return textOf(span)
    .replace(/\\[\r\n]/g, " ")
    .replace(/\s+/g, " ")
    .trim();
}

export function namesOf(names: readonly Name[]): string {
  return names.map(({ text }) => text).join(", ");
}

/** The comment that stands straight above the line of a definition, without its marks. */
export function commentAbove(story: TadsStory, { file, start }: Span): string | undefined {
  const comments = story.chunksIn(file).flatMap((chunk) => chunk.comments);
  const bodies: string[] = [];
  let reached = file.lineSpan(file.positionAt(start).line).start;
  for (let at = comments.findLastIndex(({ span }) => span.end <= reached), comment; (comment = comments[at]); at--) {
    const { span, body } = comment;
    const before = file.text.slice(file.lineSpan(file.positionAt(span.start).line).start, span.start);
    const isLine = file.text[span.start + 1] === "/";
    if (before.trim() || !/^[ \t]*(?:\r\n?|\n)[ \t]*$/.test(file.text.slice(span.end, reached))) break;
    if (!isLine && bodies.length > 0) break;
    bodies.unshift(textOf(body));
    reached = span.start;
    if (!isLine) break;
  }
  // The libraries write ` *.` for a line that must not be joined to the last, and rule off sections with dashes.
  const lines = bodies.flatMap((body) => body.split(/\r\n?|\n/)).filter((line) => !/^\W*[-=*/]{4}\W*$/.test(line));
  const marked = lines.map((line) =>
    line
      .replace(/^\s*\*\./, "\v")
      .replace(/^[ \t]*\**[ \t]*/, "")
      .trimEnd(),
  );
  const paragraphs = marked
    .join("\n")
    .trim()
    .split(/\n{2,}/);
  return paragraphs.map((text) => text.replace(/\n/g, " ").replace(/ ?\v */g, "\n")).join("\n\n") || undefined;
}
