import { groupBy, memoize } from "../../core/collections";
import type { NameKind } from "../../core/occurrence";
import { basename } from "../../core/paths";
import type { LibraryName } from "../project/types";
import type { Node, ObjectBody } from "../syntax/ast";
import type { Chunk } from "../syntax/module";
import { type ChunkIndex, ChunkIndexer } from "./chunk-index";
import type { Site } from "./declarations";
import { Lineage } from "./lineage";
import { WorldObject } from "./object";
import type { Definition, SymbolTable } from "./symbols";
import { TemplateMatcher, type TemplateScope } from "./templates";
import { type Holder, type NameUse, usesIn } from "./names/uses";

export interface WorldFacts {
  readonly library: LibraryName;
  /** The library's `LANGUAGE`, such as `en_us` or `de_de`. */
  readonly language: string | undefined;
  /** The outline stands in for the library: most of its names are there, but not its code nor most of its values. */
  readonly outlined: boolean;
  /** Some source or header is not here, so anything may be defined where we cannot see it. */
  readonly incomplete: boolean;
  /** The author's own. */
  readonly chunks: readonly Chunk[];
}

const useIndexerOver = memoize<SymbolTable, ChunkIndexer<NameUse>>(
  () => new ChunkIndexer((chunk) => usesIn(chunk).names),
);

/**
 * A game's objects and names at one moment, as the compiler links them. Everything is worked out when first asked for.
 * Exits are in travel.ts, and vocabulary in vocabulary.ts.
 */
export class World implements WorldFacts {
  readonly library: LibraryName;
  readonly language: string | undefined;
  readonly outlined: boolean;
  readonly incomplete: boolean;
  readonly chunks: readonly Chunk[];
  readonly #named = new Map<string, WorldObject | null>();
  readonly #unnamed = new Map<ObjectBody, WorldObject>();
  readonly #instances = new Map<string, readonly WorldObject[]>();
  readonly #lineages = new Map<string, Lineage | undefined>();
  readonly #matchers = new Map<TemplateScope, TemplateMatcher>();
  #objects: readonly WorldObject[] | undefined;
  #contents: Map<WorldObject | undefined, WorldObject[]> | undefined;
  #ids: Map<WorldObject, string> | undefined;
  #uses: ChunkIndex<NameUse> | undefined;

  constructor(
    readonly symbols: SymbolTable,
    facts: WorldFacts,
  ) {
    this.language = facts.language;
    ({ library: this.library, outlined: this.outlined, incomplete: this.incomplete, chunks: this.chunks } = facts);
  }

  /** Translations have their own syntax for vocabulary, their own pronouns and their own message parameters. */
  get isEnglish(): boolean {
    return /^(?:en_|english$)/i.test(this.language ?? "english");
  }

  // Objects

  /** The game's objects and classes in source order, anonymous and nested ones included. */
  get objects(): readonly WorldObject[] {
    if (this.#objects) return this.#objects;
    const objects: WorldObject[] = [];
    for (const { body, inLibrary } of this.symbols.definitions.values()) {
      const { node } = body;
      if (inLibrary || (node.kind === "object" && (node.modifier === "modify" || (node.grammar && !node.name))))
        continue;
      const object = this.objectOf(node);
      if (object?.node === node) objects.push(object);
    }
    return (this.#objects = objects);
  }

  /** The object or class of this name, the game's or the library's. */
  object(name: string): WorldObject | undefined {
    let object = this.#named.get(name);
    if (object === undefined) this.#named.set(name, (object = this.#link(name)));
    return object ?? undefined;
  }

  #link(name: string): WorldObject | null {
    let created: Definition | undefined;
    let modified: Definition[] = [];
    for (const { node, role } of this.symbols.sitesOf(name)) {
      const definition = node.kind === "object" && role !== "declares" ? this.symbols.definitionOf(node) : undefined;
      if (!definition) continue;
      if (role === "modify") modified.push(definition);
      else if (!created) created = definition;
      // A game may predate a name that today's library has.
      else if (role === "replace" || (created.inLibrary && !definition.inLibrary))
        [created, modified] = [definition, []];
    }
    return created ? new WorldObject(this, [created, ...modified]) : null;
  }

  /** The object that a declaration or nested object creates or modifies; none for one that has been replaced. */
  objectOf(node: ObjectBody): WorldObject | undefined {
    let object = this.#unnamed.get(node);
    if (object) return object;
    const definition = this.symbols.definitionOf(node);
    if (!definition) return undefined;
    const declared = definition.body.node;
    const named = declared.kind === "object" && declared.name ? this.object(declared.name.text) : undefined;
    if (named?.definitions.includes(definition)) return named;
    if (named?.node.kind === "object" && named.node.modifier === "replace") return undefined;
    this.#unnamed.set(node, (object = new WorldObject(this, [definition])));
    return object;
  }

  /** The object that a value plainly is: a name, a nested object or the container that `+` gave. */
  objectIn(node: Node | undefined): WorldObject | undefined {
    if (node?.kind === "name") return this.object(node.text);
    if (node?.kind === "nested-object") return this.objectOf(node);
    if (node?.kind !== "object") return undefined;
    return this.objectOf(node) ?? this.object(node.name?.text ?? "");
  }

  /** The game's objects, not classes, that inherit from the named class, in source order. */
  instancesOf(className: string): readonly WorldObject[] {
    let instances = this.#instances.get(className);
    if (!instances) {
      instances = this.object(className)
        ? this.objects.filter((object) => !object.isClass && object.isA(className))
        : [];
      this.#instances.set(className, instances);
    }
    return instances;
  }

  get rooms(): readonly WorldObject[] {
    return this.instancesOf("Room");
  }

  /** Whom the player starts as. */
  get player(): WorldObject | undefined {
    return (
      this.object("gameMain")?.objectAt("initialPlayerChar") ??
      this.instancesOf("Thing").find((thing) => thing.flagAt("isInitialPlayerChar"))
    );
  }

  /** Where the player is declared to start. */
  get start(): WorldObject | undefined {
    return this.player?.room;
  }

  // Names

  /** What a global name is; `undefined` where nothing declares it. */
  kindOf(name: string): NameKind | undefined {
    const kind = this.symbols.siteOf(name)?.kind;
    if (kind === "object" && this.object(name)?.isRoom) return "room";
    return kind ?? (this.symbols.hasProperty(name) ? "property" : undefined);
  }

  /** The global names of some kinds, the game's first. Rooms count as objects. */
  names(...kinds: readonly Site["kind"][]): string[] {
    return [...new Set([...this.symbols.names(kinds), ...(this.symbols.base?.names(kinds) ?? [])])];
  }

  /** Every global name that the game's own code uses, defined or not, in no particular order. */
  usedNames(): readonly string[] {
    return this.#usesByName().names;
  }

  /** The uses of a name in the game's own code. */
  usesOf(name: string): readonly NameUse[] {
    return this.#usesByName().get(name);
  }

  #usesByName(): ChunkIndex<NameUse> {
    return (this.#uses ??= useIndexerOver(this.symbols.base ?? this.symbols).index(this.chunks));
  }

  /** The object and the property, or else the function, that some code is in. */
  holderOf({ body, member }: Holder): { readonly object: WorldObject | undefined; readonly name: string | undefined } {
    const object = body && this.objectOf(body.node);
    if (!member || !("mark" in member)) return { object, name: member?.name.text };
    const layer = object?.definitions.findIndex((definition) => definition.body === body);
    return { object, name: object?.templateProperties(layer)?.[body?.node.templateValues.indexOf(member) ?? -1] };
  }

  /** As `hall.north`, or a function's name. */
  labelOf(holder: Holder): string | undefined {
    const { object, name } = this.holderOf(holder);
    return object && name ? `${object.id}.${name}` : (object?.id ?? name);
  }

  // For WorldObject

  contentsOf(container: WorldObject): readonly WorldObject[] {
    this.#contents ??= groupBy(this.objects, (object) => (object.isClass ? undefined : object.location));
    return this.#contents.get(container) ?? [];
  }

  /** An id that is not a name changes only when an object of the same class is added before it in the same place. */
  idOf(object: WorldObject): string {
    if (object.name !== undefined && this.object(object.name) === object) return object.name;
    if (!this.#ids) {
      const counts = new Map<string, number>();
      this.#ids = new Map();
      for (const other of this.objects) {
        if (other.name !== undefined && this.object(other.name) === other) continue;
        const stem = this.#stemOf(other);
        const count = (counts.get(stem) ?? 0) + 1;
        counts.set(stem, count);
        this.#ids.set(other, count > 1 ? `${stem}#${count}` : stem);
      }
    }
    return this.#ids.get(object) ?? this.#stemOf(object);
  }

  #stemOf({ definitions: [{ body, container }], lexicalParent, name, node }: WorldObject): string {
    const anchor = lexicalParent ?? this.objectIn(container?.body.node);
    const place = anchor ? (anchor.name ?? this.#ids?.get(anchor) ?? "object") : basename(node.file.path);
    return body.holder
      ? `${place}.${body.holder.name.text}`
      : `${place}#${name ?? node.superclasses[0]?.text ?? "object"}`;
  }

  mergedLineage(classes: readonly WorldObject[]): Lineage | undefined {
    if (classes.length < 2) return classes[0]?.lineage;
    const key = classes.map(({ name }) => name).join();
    if (!this.#lineages.has(key)) this.#lineages.set(key, Lineage.merge(classes.map(({ lineage }) => lineage)));
    return this.#lineages.get(key);
  }

  matcherFor({ templates }: Definition): TemplateMatcher {
    let matcher = this.#matchers.get(templates);
    if (!matcher)
      this.#matchers.set(templates, (matcher = new TemplateMatcher(templates, (name) => this.object(name))));
    return matcher;
  }
}
