import { addTo, memoize } from "../../core/collections";
import type { SourceFile } from "../../core/text";
import type { ObjectBody } from "../syntax/ast";
import type { Chunk, ParsedModule } from "../syntax/module";
import { type ChunkIndex, ChunkIndexer } from "./chunk-index";
import { type Body, declarationsIn, type Site } from "./declarations";
import { TemplateScope } from "./templates";

/** An object's body in its place in a module: one plain definition, `modify` or `replace`. */
export interface Definition {
  readonly body: Body;
  readonly inLibrary: boolean;
  readonly templates: TemplateScope;
  /** Where its `+` signs put it, and the property that they set. */
  readonly container: Definition | undefined;
  readonly plusProperty: string | undefined;
}

/** The properties that the compiler itself defines. */
const BUILT_IN_PROPERTIES = [
  "construct",
  "finalize",
  "grammarInfo",
  "grammarTag",
  "grammarAltProps",
  "miscVocab",
  "lexicalParent",
  "sourceTextOrder",
  "sourceTextGroup",
  "sourceTextGroupName",
  "sourceTextGroupOrder",
];

const newPropertyIndexer = (): ChunkIndexer<Site> => new ChunkIndexer((chunk) => declarationsIn(chunk).properties);
const propertyIndexerOver = memoize<SymbolTable, ChunkIndexer<Site>>(newPropertyIndexer);

const lackedBy = memoize((library: SymbolTable) =>
  memoize((names: readonly string[]) => names.filter((name) => !library.hasProperty(name)).sort()),
);

/** Most keystrokes change neither the names nor the properties. */
const lastSifted = memoize<readonly string[], { properties?: readonly string[]; left: string[] }>(() => ({ left: [] }));

const declaredBy = memoize((library: SymbolTable) =>
  memoize((names: readonly string[]) => names.filter((name) => library.symbols.has(name))),
);

/** The global names of some modules. The library's table is built once, and the game's lies over it. */
export class SymbolTable {
  readonly chunks = new Set<Chunk>();
  /** In the order in which the compiler reads them. */
  readonly definitions = new Map<ObjectBody, Definition>();
  /** Every global name but the properties. */
  readonly symbols = new Map<string, Site[]>();
  readonly #drafted = new WeakMap<ObjectBody, Definition>();
  readonly #noTemplates: TemplateScope;
  readonly #propertyIndexer: ChunkIndexer<Site>;
  #propertyIndex: ChunkIndex<Site> | undefined;
  #properties: Set<string> | undefined;
  #addressed: Set<string> | undefined;

  constructor(
    readonly modules: readonly ParsedModule[],
    private readonly isLibrary: (file: SourceFile) => boolean,
    readonly base?: SymbolTable,
  ) {
    this.#propertyIndexer = base ? propertyIndexerOver(base) : newPropertyIndexer();
    this.#noTemplates = base ? base.#noTemplates : new TemplateScope();
    for (const module of modules) this.#read(module);
  }

  #read(module: ParsedModule): void {
    let scope = this.#noTemplates;
    let plusProperty: string | undefined;
    const containers: Definition[] = [];
    for (const chunk of module.chunks) {
      const declared = declarationsIn(chunk);
      plusProperty = declared.plusProperty ?? plusProperty;
      if (!this.chunks.has(chunk) && !this.base?.chunks.has(chunk)) {
        this.chunks.add(chunk);
        for (const site of declared.symbols) addTo(this.symbols, site.name.text, site);
        const inLibrary = this.isLibrary(chunk.file);
        for (const body of declared.bodies) {
          const { node } = body;
          const depth = node.kind === "object" ? node.depth : 0;
          const templates = scope.plus(declared.templates, body.templatesBefore);
          const container = depth > 0 ? containers[depth - 1] : undefined;
          const definition = { body, inLibrary, templates, container, plusProperty };
          this.definitions.set(node, definition);
          if (node.kind !== "object" || node.grammar) continue;
          const isClass =
            node.modifier === "modify" ? this.siteOf(node.name?.text ?? "")?.kind === "class" : node.isClass;
          if (depth > 0 || !isClass) containers[depth] = definition;
        }
      }
      scope = scope.plus(declared.templates, declared.templates.length);
    }
  }

  definitionOf(node: ObjectBody): Definition | undefined {
    return this.definitions.get(node) ?? this.base?.definitionOf(node) ?? this.#drafted.get(node);
  }

  /** Lets the objects in a draft of `old` be asked about. They get no name and no place. */
  admit(draft: Chunk, old: Chunk): void {
    const start = draft.declarations[0]?.start ?? 0;
    const { bodies } = declarationsIn(old);
    const neighbour = bodies.find(({ node }) => node.start >= start) ?? bodies.at(-1);
    const { templates = this.#noTemplates, plusProperty } = (neighbour && this.definitionOf(neighbour.node)) ?? {};
    for (const body of declarationsIn(draft).bodies)
      this.#drafted.set(body.node, { body, inLibrary: false, templates, container: undefined, plusProperty });
  }

  /** Where a name other than a property is declared, modified or replaced, the library first. */
  sitesOf(name: string): readonly Site[] {
    const own = this.symbols.get(name);
    const inherited = this.base?.symbols.get(name);
    return own && inherited ? [...inherited, ...own] : (own ?? inherited ?? []);
  }

  /** The declaration that settles what kind of thing a name is. */
  siteOf(name: string): Site | undefined {
    return this.symbols.get(name)?.find(({ role }) => role !== "modify") ?? this.base?.siteOf(name);
  }

  get #sitesByProperty(): ChunkIndex<Site> {
    return (this.#propertyIndex ??= this.#propertyIndexer.index([...this.chunks]));
  }

  /** The properties of this table alone, in no particular order. */
  get properties(): ReadonlySet<string> {
    return (this.#properties ??= new Set([...(this.base ? [] : BUILT_IN_PROPERTIES), ...this.#sitesByProperty.names]));
  }

  /** Those of `properties` that the library lacks, in alphabetical order. */
  get newProperties(): readonly string[] {
    return this.newAmong(this.#sitesByProperty.names);
  }

  /** Those of `names` that are no property at all, in alphabetical order. */
  noPropertiesAmong(names: readonly string[]): readonly string[] {
    const [sorted, properties] = [this.newAmong(names), this.#sitesByProperty.names];
    const last = lastSifted(sorted);
    if (last.properties !== properties) {
      last.properties = properties;
      last.left = sorted.filter((name) => !this.hasProperty(name));
    }
    return last.left;
  }

  /** Those of `names` that are no property of the library, in alphabetical order. */
  newAmong(names: readonly string[]): readonly string[] {
    return this.base ? lackedBy(this.base)(names) : names.toSorted();
  }

  /** Those of `names` that only the library declares as global names, and all the global names of this table. */
  globalsAmong(names: readonly string[]): string[] {
    const inLibrary = this.base ? declaredBy(this.base)(names) : [];
    return [...inLibrary.filter((name) => !this.symbols.has(name)), ...this.symbols.keys()];
  }

  /** The names of some kinds in this table alone. */
  names(kinds: readonly Site["kind"][]): string[] {
    const names = kinds.includes("property") ? [...this.properties].sort() : [];
    for (const [name, sites] of this.symbols)
      if (sites.some(({ kind, role }) => role !== "modify" && kinds.includes(kind))) names.push(name);
    return names;
  }

  hasProperty(name: string): boolean {
    return this.base ? this.base.hasProperty(name) || this.#sitesByProperty.has(name) : this.properties.has(name);
  }

  /** Where a property is defined or declared, the library first. */
  propertySitesOf(name: string): Site[] {
    return [...(this.base?.propertySitesOf(name) ?? []), ...this.#sitesByProperty.get(name)];
  }

  /** Whether the code says `&name`, which is enough to make a property. Read from the text, to leave it unparsed. */
  takesAddressOf(name: string): boolean {
    if (!this.#addressed) {
      this.#addressed = new Set();
      for (const { text } of new Set([...this.chunks].map(({ file }) => file)))
        for (const [address] of text.matchAll(/&\w+/g)) this.#addressed.add(address.slice(1));
    }
    return this.#addressed.has(name);
  }
}
