import { memoize } from "../../core/collections";
import { LIMITS } from "../../core/limits";
import { basename } from "../../core/paths";
import type { SourceFile, Span } from "../../core/text";
import { startModule } from "./preprocessing/built-in";
import { type ParsedChunk, parseChunk } from "./chunk";
import type { IncludeDirective } from "./preprocessing/directives";
import type { Chunk, Include, ModuleOptions, ParsedModule, Problem, ProblemKind } from "./module";
import { type Entry, FILE_START } from "./preprocessing/preprocessor";
import { DEFINED, Words } from "./reading/words";

/** One way in which a stretch of a file has parsed. Another is made when the macros that it reads differ. */
interface Variant {
  readonly parsed: ParsedChunk;
  /** How many times the modules' latest parses use it. */
  uses: number;
}

interface KnownModule {
  readonly module: ParsedModule;
  readonly settings: string;
  /** Every include that its parse depended on. */
  readonly includes: readonly Include[];
  readonly variants: readonly Variant[];
}

/** Parses modules, and keeps every part of them that an edit leaves as it was. */
export class SyntaxCache {
  readonly #words = new Words();
  /** By path, for the file's latest version, then by the place in it. */
  readonly #variants = new Map<string, { readonly file: SourceFile; readonly places: Map<number, Variant[]> }>();
  readonly #modules = new Map<string, KnownModule>();

  parseModule(file: SourceFile, options: ModuleOptions): ParsedModule {
    const settings = JSON.stringify([options.headersIncomplete ?? false, ...options.defines]);
    const known = this.#modules.get(file.path);
    if (known?.module.file === file && known.settings === settings && resolveAsBefore(known.includes, options))
      return known.module;

    startModule(this.#words, options);
    const variants: Variant[] = [];
    const read = readModule(file, options, this.#words, (from, entry) => {
      // Bodies that are not read leave no record of the macros that they use, so such a chunk is not shared.
      const variant =
        from === file && options.isLibrary?.(file)
          ? { parsed: parseChunk(from, entry, this.#words, (include) => resolve(include, options), true), uses: 0 }
          : this.#variantAt(from, entry, options);
      variant.uses++;
      variants.push(variant);
      return variant.parsed;
    });
    const module = { ...read, reparse: reparser(this.#words, variants, options) };
    for (const variant of known?.variants ?? []) variant.uses--;
    const includes = [...module.includes, ...variants.flatMap(({ parsed }) => parsed.consulted)];
    this.#modules.set(file.path, { module, settings, includes, variants });
    return module;
  }

  #variantAt(file: SourceFile, entry: Entry, options: ModuleOptions): Variant {
    let known = this.#variants.get(file.path);
    if (known?.file !== file) this.#variants.set(file.path, (known = { file, places: new Map<number, Variant[]>() }));
    const { places } = known;
    // Which `#if`s are open, and on which branch, follows from the offset alone.
    const variants = places.get(entry.offset) ?? [];
    let variant = variants.find(({ parsed }) => parsed.reads.stillHold && resolveAsBefore(parsed.consulted, options));
    if (!variant) {
      variant = { parsed: parseChunk(file, entry, this.#words, (include) => resolve(include, options)), uses: 0 };
      places.set(entry.offset, [variant, ...variants.filter(({ uses }) => uses > 0)]);
    }
    return variant;
  }
}

/** Made here, where it can keep nothing else of `options` alive. */
function reparser(
  words: Words,
  variants: readonly Variant[],
  { defines, headersIncomplete }: ModuleOptions,
): ParsedModule["reparse"] {
  return (old, file, offset, until) => {
    startModule(words, { defines, headersIncomplete });
    for (const { parsed } of variants) {
      const isOld = parsed.chunk === old;
      for (const change of parsed.changes) if (!isOld || change.at < offset) words.apply(change);
      if (isOld) break;
    }
    return parseChunk(file, { offset, conditionals: [], until }, words, () => undefined);
  };
}

/** Modules share their headers' `#include`s, so one read of a game asks about each many times. */
const resolvedWith = memoize<ModuleOptions, Map<Span, SourceFile | null>>(() => new Map());

function resolve({ name, angled, span }: IncludeDirective, options: ModuleOptions): SourceFile | undefined {
  const resolved = resolvedWith(options);
  let file = resolved.get(span);
  if (file === undefined) resolved.set(span, (file = options.resolveInclude(name, angled, span.file) ?? null));
  return file ?? undefined;
}

function resolveAsBefore(includes: readonly Include[], options: ModuleOptions): boolean {
  return includes.every((include) => resolve(include, options) === include.file);
}

/** Follows a module's includes in order, taking each stretch between them from `chunkAt`. */
function readModule(
  root: SourceFile,
  options: ModuleOptions,
  words: Words,
  chunkAt: (file: SourceFile, entry: Entry) => ParsedChunk,
): Omit<ParsedModule, "reparse"> {
  const chunks: Chunk[] = [];
  const includes: Include[] = [];
  const problems: Problem[] = [];
  const files = new Set([root]);
  const readOnce = new Set<string>();
  const chain: SourceFile[] = [];
  let allOnce = false;

  function read(file: SourceFile): void {
    chain.push(file);
    for (let entry = FILE_START; ;) {
      const { chunk, changes, pragmas, inlined, include, exit } = chunkAt(file, entry);
      chunks.push(chunk);
      for (const change of changes) words.apply(change);
      for (const pragma of pragmas) {
        if (pragma === "once") readOnce.add(file.path);
        else allOnce = pragma === "all_once";
      }
      for (const inner of inlined) note(inner);
      if (!include) break;
      follow({ ...include, file: resolve(include, options) });
      entry = exit;
    }
    chain.pop();
  }

  function note(include: Include): void {
    includes.push(include);
    if (include.file) files.add(include.file);
  }

  function follow(include: Include): void {
    const { file } = include;
    note(include);
    if (!file || file.storage.unreadable) return words.apply({ word: words.headerMissing, macro: DEFINED, at: 0 });
    if (readOnce.has(file.path)) return;
    const problem = limitPassedBy(include, file, chain, includes.length);
    if (problem) {
      if (problems.length === 0) problems.push(problem);
      return;
    }
    if (allOnce) readOnce.add(file.path);
    // A file's spacing pragma ends with the file.
    const { macro } = words.keepsIndent;
    read(file);
    if (words.keepsIndent.macro !== macro) words.apply({ word: words.keepsIndent, macro, at: 0 });
  }

  read(root);
  return { file: root, chunks, files: [...files], includes, problems };
}

/** How often a file may be open at once. Include guards bring it to two; only a loop with no end goes further. */
const MOST_REENTRIES = 2;

function limitPassedBy(
  { name, span }: Include,
  file: SourceFile,
  chain: readonly SourceFile[],
  count: number,
): Problem | undefined {
  const problem = (message: string, hint: string, kind: ProblemKind = "limit"): Problem => ({
    kind,
    span,
    message,
    hint,
  });
  if (chain.filter((open) => open === file).length >= MOST_REENTRIES) {
    const loop = [...chain.slice(chain.lastIndexOf(file)), file].map(({ path }) => basename(path)).join(" → ");
    return problem(
      `'${name}' includes itself without end: ${loop}`,
      "Remove this #include, or put '#pragma once' at the top of that file.",
      "include-cycle",
    );
  }
  if (chain.length >= LIMITS.includeDepth)
    return problem(
      `'${name}' is included too deeply to be checked`,
      `Includes may be ${LIMITS.includeDepth} files deep.`,
    );
  if (count > LIMITS.includes)
    return problem(
      `'${name}' is past the ${LIMITS.includes} includes that are checked`,
      "Put '#pragma once' at the top of each header.",
    );
  return undefined;
}
