import { LIMITS } from "../../core/limits";
import { basename, dirname, isAbsolute, relativePath, resolvePath } from "../../core/paths";
import type { SourceFile, Span } from "../../core/text";
import { outlineAddOn, outlineEnglish, outlineExtension, outlineModule } from "../outline";
import { contentsOf, type Extension } from "../outline/contents";
import type { Disk } from "./disk";
import { parseLibraryFile, substitute } from "./library-file";
import type { BuildItem, Word } from "./makefile";
import { type Found, type Search, withExtension } from "./search";
import { slipsFor } from "./slips";
import {
  isLibraryFolder,
  isSystemSource,
  type StandardLibrary,
  standardLibrary,
  stemOf,
  USUAL_DEFINES,
} from "./standard";
import type { FileReference, LibraryName, ProjectProblem } from "./types";

/** A module's path, or a part of the outline. */
export type Slot = string | SourceFile;

export type Member = Word & Pick<BuildItem, "kind">;

/** What a `.tl` file's members take over from the makefile line that leads to them. */
interface Within {
  readonly item: BuildItem;
  /** What `-x` writes before a member's name. */
  readonly prefix: string;
  readonly standard: StandardLibrary | undefined;
  readonly depth: number;
}

/** Follows a makefile's modules and libraries, in order, to the files that they stand for. */
export class ModuleList {
  readonly slots: Slot[] = [];
  readonly problems: ProjectProblem[] = [];
  readonly references: FileReference[] = [];
  readonly libraryFiles: SourceFile[] = [];
  /** The `.tl` files and sources of the standard libraries. */
  readonly standardFiles = new Set<string>();
  readonly standardFolders = new Set<string>();
  /** The standard libraries that are not on this machine, and where each is asked for. */
  readonly absent = new Map<StandardLibrary, Span>();
  /** What cannot be found, and where the makefile leads to it. */
  readonly missing: { readonly member: Member; readonly folders: readonly string[]; readonly item: BuildItem }[] = [];
  library: LibraryName = "none";
  systemFolder: string | undefined;
  noDefaults = false;
  /** English stands in for a translation of the library that is not on this machine. */
  translationMissing = false;
  readonly #sources = new Map<string, string>();
  readonly #undefined = new Set<string>();

  constructor(
    private readonly disk: Disk,
    private readonly search: Search,
    private readonly defines: ReadonlyMap<string, string>,
  ) {}

  add(item: BuildItem): void {
    this.#follow(item, this.search.find(item), this.search.local, { item, prefix: "", standard: undefined, depth: 0 });
  }

  /** Puts first the start-up module, which t3make adds unless told not to. */
  addDefaults(span: Span): void {
    if (this.noDefaults || this.absent.has("system") || this.#sources.has("_main.t")) return;
    const path = this.search.find({ kind: "source", text: "_main" })?.path;
    if (!path) return void this.#standIn("system", span);
    this.slots.unshift(path);
    this.standardFiles.add(path);
    this.systemFolder ??= dirname(path);
  }

  /** The names of files, not yet in the build, that a missing member may be a slip for. */
  suggestionsFor({ kind, text }: Member, folders: readonly string[]): string[] {
    const name = withExtension(text, kind);
    const used = new Set([...this.#sources.values(), ...this.libraryFiles.map((file) => file.path)]);
    const extension = kind === "library" ? /\.tl$/i : /\.t$/i;
    const slips = folders.flatMap((folder) =>
      slipsFor(this.disk, folder, name, (path) => extension.test(path) && !used.has(path)),
    );
    return slips.map((slip) => (name.length === text.length ? slip : slip.replace(extension, "")));
  }

  #follow(member: Member, found: Found | undefined, folders: readonly string[], within: Within): void {
    const standard = member.kind === "library" ? standardLibrary(member.text) : undefined;
    if (!found) {
      const absent = standard ?? (isSystemSource(member.text) && !this.systemFolder ? "system" : undefined);
      if (absent && this.#standIn(absent, within.item.span)) this.#addLanguage(absent, within);
      const extensions = this.#extensionsFor(member);
      const standIns = extensions.map(({ library, stem }) => outlineExtension(library, stem));
      for (const standIn of extensions.length > 0 ? standIns : [outlineAddOn(stemOf(member.text))])
        if (standIn && !this.slots.includes(standIn)) this.slots.push(standIn);
      if (!absent && extensions.length === 0) this.missing.push({ member, folders, item: within.item });
      return;
    }
    const { path } = found;
    this.references.push({ span: member.span, path });
    this.#checkSpelling(member, found);
    const shipped = standard && isLibraryFolder(this.disk, dirname(path)) ? standard : within.standard;
    if (shipped) this.standardFiles.add(path);
    if (member.kind === "source") return this.#addSource(member, path, within.item);
    if (standard && standard !== "system") this.library = standard;
    if (shipped && standard) this.standardFolders.add(dirname(path));
    if (shipped && standard === "system") this.systemFolder = dirname(path);
    this.#addLibrary(member, path, { ...within, standard: shipped });
  }

  /** The optional modules of an absent library that a member stands for. */
  #extensionsFor({ text }: Member): readonly Extension[] {
    const { byStem, editions } = contentsOf(this.library);
    const named = byStem.get(stemOf(text));
    const extensions = named && this.search.mayLeadTo(named, text) ? [named] : (editions.get(stemOf(text)) ?? []);
    return extensions.filter(({ library }) => this.absent.has(library));
  }

  /** Whether the outline was not standing in for the library already. */
  #standIn(library: StandardLibrary, span: Span): boolean {
    if (this.absent.has(library)) return false;
    this.absent.set(library, span);
    if (library === "system") {
      this.slots.unshift(outlineModule(library));
    } else {
      this.slots.push(outlineModule(library));
      this.library = library;
    }
    return true;
  }

  /** The language of an absent library: a translation that is on this machine, or else the outline's English. */
  #addLanguage(library: StandardLibrary, { item, depth }: Within): void {
    const english = outlineEnglish(library);
    if (!english) return;
    const usual = USUAL_DEFINES[library].LANGUAGE;
    const language = this.#valueOf("LANGUAGE", item) ?? usual;
    if (language?.toLowerCase() !== usual) {
      const member = { kind: "library", text: `${language}/${language}`, span: item.span } as const;
      const within = { item, prefix: `${member.text}/`, standard: library, depth: depth + 1 };
      const found = this.#findMember(dirname(item.span.file.path), member, within);
      if (found) {
        this.standardFiles.add(found.path);
        return this.#addLibrary(member, found.path, within);
      }
      this.translationMissing = true;
    }
    this.slots.push(english);
    if (library === "adv3") this.#valueOf("MESSAGESTYLE", item);
  }

  #addSource(member: Member, path: string, item: BuildItem): void {
    const name = basename(path).toLowerCase();
    const earlier = this.#sources.get(name);
    if (earlier !== path) this.slots.push(path);
    if (earlier === undefined) return void this.#sources.set(name, path);
    const inLibrary = this.standardFiles.has(path);
    // A clash with a library's file is the author's to mend, at the line that names their own.
    const own = inLibrary ? this.references.find((reference) => reference.path === earlier)?.span : member.span;
    this.problems.push({
      kind: "duplicate-module",
      span: inLibrary && this.standardFiles.has(earlier) ? item.span : (own ?? item.span),
      message:
        earlier === path
          ? `'${basename(path)}' is in the build twice, which the compiler refuses`
          : `Two modules are called '${basename(path)}', which the compiler refuses even in different folders`,
      hint: earlier === path ? "Remove one." : `Rename this one. The other is ${inLibrary ? path : earlier}.`,
    });
  }

  #addLibrary(member: Member, path: string, within: Within): void {
    const file = this.disk.read(path);
    if (!file) return;
    if (this.libraryFiles.includes(file) || within.depth > LIMITS.includeDepth) {
      const message =
        within.depth > LIMITS.includeDepth
          ? `'${member.text}' lies more than ${LIMITS.includeDepth} libraries deep, and is not read`
          : `The library '${member.text}' is in the build twice, which the compiler refuses`;
      return void this.problems.push({ kind: "duplicate-module", span: member.span, message });
    }
    this.libraryFiles.push(file);
    const { lines, noDefaults, problems } = parseLibraryFile(file);
    this.noDefaults ||= noDefaults;
    for (const problem of problems) this.problems.push(problem);

    const folder = dirname(path);
    const usual = within.standard ? USUAL_DEFINES[within.standard] : {};
    for (const line of lines) {
      const valueOf = (symbol: string): string => this.#valueOf(symbol, within.item) ?? usual[symbol] ?? "";
      if (line.kind === "needmacro") {
        valueOf(line.text);
        continue;
      }
      const { kind, span } = line;
      let text = substitute(line.text, valueOf);
      let found = this.#findMember(folder, { kind, text, span }, within);
      if (kind === "source" && within.item.excluded.includes((within.prefix + text).toLowerCase())) {
        // The compiler still refuses another module of this name.
        if (found) this.#sources.set(basename(found.path).toLowerCase(), found.path);
        continue;
      }
      if (!found && within.standard && text !== line.text) {
        this.translationMissing = true;
        text = substitute(line.text, (symbol) => usual[symbol] ?? "");
        found = this.#findMember(folder, { kind, text, span }, within);
      }
      const inner = { ...within, prefix: `${within.prefix}${text}/`, depth: within.depth + 1 };
      this.#follow({ kind, text, span }, found, [folder], inner);
    }
  }

  #findMember(folder: string, member: Member, { standard }: Within): Found | undefined {
    const path = this.disk.find(folder, withExtension(member.text, member.kind));
    if (path) return { path, from: folder };
    // A translation is often kept with the game, and only a path that leaves its library can be another machine's.
    const travels = standard ? member.kind === "library" : /^(?:\.\.|[/\\]|\w:)/.test(member.text);
    const text = standard ? `${standard}/${member.text}` : member.text;
    const elsewhere = travels ? this.search.find({ ...member, text }) : undefined;
    if (elsewhere && standard) this.standardFolders.add(dirname(elsewhere.path));
    return elsewhere && { path: elsewhere.path };
  }

  #valueOf(symbol: string, item: BuildItem): string | undefined {
    const value = this.defines.get(symbol);
    if (value !== undefined || this.#undefined.has(symbol)) return value;
    this.#undefined.add(symbol);
    const usual = this.library === "none" ? undefined : USUAL_DEFINES[this.library][symbol];
    this.problems.push({
      kind: "library-needs-symbol",
      span: item.span,
      message: `The library '${item.text}' needs '${symbol}', which the makefile does not define`,
      hint: `Add '-D ${symbol}=${usual ?? "value"}' at the top of the makefile.`,
    });
    return undefined;
  }

  #checkSpelling({ kind, text, span }: Member, { path, from }: Found): void {
    const name = withExtension(text, kind);
    const own = from !== undefined && !isAbsolute(name) && !this.search.isShelved(path, this.standardFolders);
    if (!own || span.file.text.slice(span.start, span.end) !== text) return;
    if (resolvePath(from, name).normalize() === path.normalize() && !text.includes("\\")) return;
    const spelling = relativePath(from, path);
    this.problems.push({
      kind: "unportable-path",
      span,
      message: `'${text}' is found on Windows, but not on Linux`,
      suggestions: [name.length === text.length ? spelling : spelling.replace(/\.tl?$/, "")],
    });
  }
}
