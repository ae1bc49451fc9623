import { type Change, formerly } from "../core/change";
import { groupBy } from "../core/collections";
import type { Edit } from "../core/finding";
import type { Graph } from "../core/graph";
import type { Guide } from "../core/guide";
import type { StoryOptions } from "../core/language";
import type { Occurrence } from "../core/occurrence";
import type { ProseSection } from "../core/prose/text";
import type { Comment, Draft, MapHints, Story, Summary } from "../core/story";
import { isInside, type SourceFile, type Span } from "../core/text";
import { namesIn, proseOf } from "./prose";
import { mapHintsOf } from "./world/travel/map-hints";
import type { TadsProject } from "./project";
import { isWording, reparseAround } from "./syntax/draft";
import type { Chunk, Include, ParsedModule } from "./syntax/module";
import { addOnOccurrences } from "./world/add-ons";
import { commentNear } from "./world/comments";
import { declarationsIn } from "./world/declarations";
import { definitionsOf } from "./infer/definitions";
import { graphOf } from "./world/travel/graph";
import { type Model, modelOf } from "./world/model";
import { buildsName, occurrencesIn, type TadsOccurrence } from "./world/names/occurrences";
import { wordCountOf } from "./world/summary";
import type { SymbolTable } from "./world/symbols";
import { World } from "./world/world";

export class TadsStory implements Story {
  readonly language = "tads3";
  readonly entry: SourceFile;
  readonly files: readonly SourceFile[];
  /** The modules that are not a library's. */
  readonly modules: readonly ParsedModule[];
  /** The chunks of the author's own files, each once. */
  readonly parts: readonly Chunk[];
  /** The `#include`s in the author's own files, each once. */
  readonly includes: readonly Include[];
  readonly world: World;
  /** Every source is here and parses, so that what is not seen does not exist. */
  readonly isWhole: boolean;
  readonly #occurrences = new Map<SourceFile, readonly TadsOccurrence[]>();
  #chunks: Map<string, Chunk[]> | undefined;
  #filesByPath: Map<string, SourceFile> | undefined;
  #graph: Graph | undefined;

  constructor(
    readonly project: TadsProject,
    symbols: SymbolTable,
    readonly options: StoryOptions,
    private readonly guideOf: (story: TadsStory) => Promise<Guide>,
  ) {
    const isOwn = (file: SourceFile): boolean => project.originOf(file) === "author";
    const includes = symbols.modules.flatMap((module) => module.includes);
    this.entry = project.entry;
    this.modules = symbols.modules;
    this.parts = [...symbols.chunks].filter(({ file }) => isOwn(file));
    this.includes = distinct(
      includes.filter(({ span }) => isOwn(span.file)),
      ({ span }) => span,
    );
    const sources = symbols.modules.flatMap((module) => module.files).filter(isOwn);
    this.files = [...new Set([project.entry, ...project.buildFiles, ...sources])];
    const incomplete =
      project.incomplete ||
      includes.some(({ file }) => !file) ||
      sources.some(({ storage }) => storage.unreadable !== undefined) ||
      [...this.modules, ...this.parts].some(({ problems }) => problems.some(({ kind }) => kind === "limit"));
    this.isWhole = !incomplete && this.parts.every(({ problems }) => problems.length === 0);
    this.world = new World(symbols, {
      ...project,
      language: project.defines.get("LANGUAGE"),
      incomplete,
      chunks: this.parts,
    });
  }

  get graph(): Graph {
    return (this.#graph ??= graphOf(this.world, this.options.entries));
  }

  get library(): Story["library"] {
    const { library, outlined } = this.project;
    return library === "none" ? undefined : { name: library, installed: !outlined };
  }

  get isLeftOut(): boolean {
    return this.project.problems.some(({ kind }) => kind === "not-in-makefile");
  }

  usesLibraryFile(path: string): boolean {
    const file = this.#fileAt(path);
    return file !== undefined && this.project.originOf(file) === "library";
  }

  prose(): readonly ProseSection[] {
    return proseOf(this.world);
  }

  ownWords(): readonly string[] {
    return namesIn(this.world);
  }

  draft(change: Change): Draft<Chunk> | undefined {
    const old = this.#onlyPartAt(change.before);
    const module = old && this.modules.find(({ chunks }) => chunks.includes(old));
    const parsed = module && reparseAround(change, old, module);
    if (!old || !parsed) return undefined;
    const { span, chunk: part } = parsed;
    this.world.symbols.admit(part, old);
    const namesIn = (chunk: Chunk, within: Span): string =>
      declarationsIn(chunk)
        .symbols.flatMap(({ name }) => (isInside(name, within) ? name.text : []))
        .join();
    return { span, part, changesNames: namesIn(part, span) !== namesIn(old, formerly(span, change)) };
  }

  isWording(span: Span): boolean {
    const part = this.#onlyPartAt(span);
    return part !== undefined && isWording(span, part);
  }

  /** None in a header that is read under several sets of macros. */
  #onlyPartAt({ file, start }: Span): Chunk | undefined {
    const startOf = (chunk: Chunk): number => chunk.declarations[0]?.start ?? Infinity;
    const above = this.parts.filter((chunk) => chunk.file === file && startOf(chunk) < start);
    const [last, other] = above.sort((a, b) => startOf(b) - startOf(a));
    return last && other && startOf(last) === startOf(other) ? undefined : last;
  }

  summary(): Summary {
    return {
      files: this.files.length,
      places: this.graph.places.size,
      links: this.graph.links.filter(({ alias }) => !alias).length,
      words: this.parts.reduce((count, chunk) => count + wordCountOf(chunk), 0),
    };
  }

  mapHints(): MapHints {
    return mapHintsOf(this.world);
  }

  model(): Model {
    return modelOf(this.world, this.entry.path);
  }

  /** The chunks of any file that the game or its libraries read. */
  chunksIn(file: SourceFile): readonly Chunk[] {
    const { symbols } = this.world;
    this.#chunks ??= groupBy([...symbols.chunks, ...(symbols.base?.chunks ?? [])], (chunk) => chunk.file.path);
    return this.#chunks.get(file.path) ?? [];
  }

  occurrencesIn(file: SourceFile): readonly TadsOccurrence[] {
    let occurrences = this.#occurrences.get(file);
    if (!occurrences) {
      const modules = [...this.modules, ...(this.world.symbols.base?.modules ?? [])];
      const includes = modules.flatMap((module) => module.includes.filter(({ span }) => span.file === file));
      occurrences = [
        ...occurrencesIn(this.world, this.chunksIn(file), includes),
        ...addOnOccurrences(this.world, this.project).filter(({ span }) => span.file === file),
        ...this.project.references
          .filter(({ span }) => span.file === file)
          .map(({ path, span }) => ({ name: path, kind: "file", role: "use", span }) as const),
      ].filter(({ kind, name }) => kind !== "file" || !this.#isVirtual(name));
      occurrences = occurrences.toSorted((a, b) => a.span.start - b.span.start);
      this.#occurrences.set(file, occurrences);
    }
    return occurrences;
  }

  mayName(file: SourceFile, { name, kind }: Occurrence): boolean {
    return kind === "file" || file.text.includes(name) || this.chunksIn(file).some((chunk) => buildsName(chunk, name));
  }

  definitionsOf(occurrence: Occurrence): readonly Span[] {
    const file = occurrence.kind === "file" ? this.#fileAt(occurrence.name) : undefined;
    const spans = file ? [{ file, start: 0, end: 0 }] : definitionsOf(this.world, occurrence);
    return distinct(spans, (span) => span)
      .filter((span) => this.project.originOf(span.file) !== "outline")
      .map(({ file, start, end }) => ({ file, start, end }));
  }

  guide(): Promise<Guide> {
    return this.guideOf(this);
  }

  commentsIn(file: SourceFile): readonly Comment[] {
    return distinct(
      this.chunksIn(file).flatMap(({ comments }) => comments),
      ({ span }) => span,
    );
  }

  commentNear(span: Span, text: string): Edit | undefined {
    const chunks = this.chunksIn(span.file);
    return chunks.length > 0 ? commentNear(chunks, span, text) : undefined;
  }

  #isVirtual(path: string): boolean {
    const file = this.#fileAt(path);
    return file !== undefined && this.project.originOf(file) === "outline";
  }

  #fileAt(path: string): SourceFile | undefined {
    if (!this.#filesByPath) {
      const modules = [...this.modules, ...(this.world.symbols.base?.modules ?? [])];
      const files = [...this.files, ...modules.flatMap((module) => module.files)];
      this.#filesByPath = new Map(files.map((file) => [file.path, file]));
    }
    return this.#filesByPath.get(path);
  }
}

/** A header may be read by many modules. */
function distinct<T>(items: readonly T[], spanOf: (item: T) => Span): T[] {
  const seen = new Map<SourceFile, Set<number>>();
  return items.filter((item) => {
    const { file, start } = spanOf(item);
    const starts = seen.get(file) ?? new Set<number>();
    seen.set(file, starts);
    return starts.size < starts.add(start).size;
  });
}
