import type { StoryOptions } from "../../core/language";
import { basename, dirname, isWithin } from "../../core/paths";
import { didYouMean } from "../../core/suggest";
import type { SourceFile } from "../../core/text";
import {
  isOutlineFile,
  outlineAddOn,
  outlineExtension,
  outlineHeader,
  outlineHeaderNames,
  translationHeader,
} from "../outline";
import { contentsOf, type Extension } from "../outline/contents";
import { DataFiles } from "./data-files";
import type { Disk } from "./disk";
import type { Makefile } from "./makefile";
import { type Member, ModuleList, type Slot } from "./module-list";
import { refusalsOf } from "./refusals";
import { Search, tailsOf } from "./search";
import { slipsFor } from "./slips";
import { isLibraryFolder, type StandardLibrary, stemOf, USUAL_DEFINES } from "./standard";
import type { BuildSettings, Origin, ProjectProblem } from "./types";

const STANDARD_HEADERS = /^(?:adv3|en_us|advlite)\.h$/i;

/** Where everything that a makefile names lies on this machine. It holds as long as its `disk` is current. */
export class Layout {
  readonly slots: readonly Slot[];
  readonly settings: BuildSettings;
  readonly problems: readonly ProjectProblem[];
  readonly dataFiles: DataFiles;
  readonly #list: ModuleList;
  readonly #search: Search;
  readonly #includeFolders: readonly string[];
  readonly #sourceFolderMissing: boolean;
  readonly #origins = new Map<string, Origin>();
  /** By including file, then by name: a path, a file of the outline, or `null` for none. */
  readonly #includes = new Map<string, Map<string, string | SourceFile | null>>();

  constructor(
    readonly disk: Disk,
    private readonly file: SourceFile,
    makefile: Makefile,
    options: StoryOptions,
  ) {
    const folder = dirname(file.path);
    const defines = new Map([
      ...(makefile.debug ? [["__DEBUG", "1"] as const] : []),
      ...makefile.defines,
      ...Object.entries(options.defines),
    ]);
    const search = (this.#search = new Search(disk, folder, makefile, options));
    const list = (this.#list = new ModuleList(disk, search, defines));
    for (const item of makefile.items) list.add(item);
    if (!makefile.noDefaults) list.addDefaults(file.lineSpan(0));
    this.slots = list.slots;
    const firstSource = makefile.items.find(({ kind }) => kind === "source");
    const firstPath = list.references.find(({ span }) => span === firstSource?.span)?.path;
    this.dataFiles = new DataFiles(disk, folder, makefile.output, firstPath);

    const named = search.existing(makefile.includeFolders);
    const system = search.systemHeaders(list.systemFolder);
    this.#includeFolders = [
      ...new Set([
        ...named,
        ...list.libraryFiles.map((library) => dirname(disk.pathOf(library))),
        ...(system ? [system] : []),
      ]),
    ];
    for (const shelf of [...this.#includeFolders, list.systemFolder]) {
      if (shelf && isLibraryFolder(disk, shelf)) list.standardFolders.add(shelf);
    }

    this.#sourceFolderMissing = search.existing(makefile.sourceFolders).length < makefile.sourceFolders.length;
    const incomplete = list.missing.length > 0 || list.translationMissing;
    const foreign = makefile.includeFolders.some(
      (written) => /^(?:\.\.|[/\\~]|\w:)/.test(written) && search.existing([written]).length === 0,
    );
    this.settings = {
      library: list.library,
      defines,
      charset: makefile.charset,
      outlined: list.absent.size > 0 || (!system && !disk.findIn(named, "tads.h")),
      incomplete,
      partial: list.missing.some(({ member }) => member.kind === "source" && !outlineAddOn(stemOf(member.text))),
      headersMissing: incomplete || foreign,
      loose: false,
      buildFiles: [file, ...list.libraryFiles.filter((library) => this.originOf(library) === "author")],
      references: list.references,
      recipe: {
        makefile,
        paths: makefile.items.map((item) => list.references.find(({ span }) => span === item.span)?.path),
        includeFolders: this.#includeFolders,
        systemFolder: list.systemFolder,
      },
    };
    const refusals = refusalsOf(this.settings, disk);
    // A path that no system finds needs no word on which would.
    const listed = list.problems.filter(
      ({ kind, span }) => kind !== "unportable-path" || !refusals.some((other) => other.span === span),
    );
    this.problems = [
      ...makefile.problems,
      ...listed,
      ...refusals,
      ...this.#missingModules(),
      ...this.#outlineNote(),
    ].filter(({ span }) => span.file === file || this.originOf(span.file) === "author");
  }

  originOf(file: SourceFile): Origin {
    if (isOutlineFile(file)) return "outline";
    const path = this.disk.pathOf(file);
    let origin = this.#origins.get(path);
    if (!origin) {
      const { standardFiles, standardFolders } = this.#list;
      const standard = standardFiles.has(path) || STANDARD_HEADERS.test(basename(path));
      origin = standard || this.#search.isShelved(path, standardFolders) ? "library" : "author";
      this.#origins.set(path, origin);
    }
    return origin;
  }

  /** The included file's path, or the outline's stand-in for it. */
  include(name: string, quoted: boolean, from: SourceFile): string | SourceFile | null {
    const scope = quoted ? from.path : "";
    let known = this.#includes.get(scope);
    if (!known) this.#includes.set(scope, (known = new Map<string, string | SourceFile | null>()));
    let found = known.get(name);
    if (found === undefined) known.set(name, (found = this.#findInclude(name, quoted, from) ?? null));
    return found;
  }

  /** The path of an extension that lies beside the library in use. */
  installed({ library, source }: Extension): string | undefined {
    const { standardFolders, absent } = this.#list;
    if (absent.has(library)) return undefined;
    // The system's folder and adv3Lite's both have an `extensions`, with some names in common.
    const sign = library === "adv3Lite" ? "advlite.h" : "system.tl";
    const homes = [...standardFolders].filter((folder) => this.disk.find(folder, sign));
    return this.disk.findIn(homes, `${source.replace(/^adv3Lite\//, "")}.t`);
  }

  includeCandidates(name: string, quoted: boolean, from: SourceFile): string[] {
    const slashed = name.replaceAll("\\", "/");
    const slips = this.#foldersFor(quoted, from).flatMap((folder) => slipsFor(this.disk, folder, slashed, () => true));
    const builtIn = this.settings.outlined ? outlineHeaderNames(this.settings.library) : [];
    return [...new Set([...slips, ...didYouMean(name, builtIn).suggestions])];
  }

  #foldersFor(quoted: boolean, from: SourceFile): readonly string[] {
    return quoted && !isOutlineFile(from)
      ? [dirname(this.disk.pathOf(from)), ...this.#includeFolders]
      : this.#includeFolders;
  }

  #findInclude(name: string, quoted: boolean, from: SourceFile): string | SourceFile | undefined {
    const exact = this.disk.findIn(this.#foldersFor(quoted, from), name);
    if (exact) return exact;
    const slashed = name.replaceAll("\\", "/");
    const header = basename(slashed).toLowerCase();
    // The path may be right on the author's machine, where the libraries lie elsewhere.
    const shelves = [...this.#includeFolders, ...this.#search.named].filter(
      (folder) => this.settings.headersMissing || !isWithin(dirname(this.file.path), folder),
    );
    for (const tail of tailsOf(slashed)) {
      const path = this.disk.findIn(shelves, tail);
      if (path) return path;
    }
    const { library, defines, outlined } = this.settings;
    if (this.#list.translationMissing && header === `${defines.get("LANGUAGE")}.h`.toLowerCase()) {
      if (header !== "en_us.h" && library === "adv3") return translationHeader();
    }
    const extension = header.endsWith(".t") ? contentsOf(library).byStem.get(stemOf(header)) : undefined;
    if (extension && (this.settings.headersMissing || this.#search.mayLeadTo(extension, slashed))) {
      const absent = this.#list.absent.has(extension.library);
      return absent ? outlineExtension(extension.library, extension.stem) : this.installed(extension);
    }
    const addOn = outlineAddOn(stemOf(header));
    if (addOn && this.slots.includes(addOn)) return addOn;
    return outlined ? outlineHeader(header, library) : undefined;
  }

  *#missingModules(): Iterable<ProjectProblem> {
    const list = this.#list;
    for (const { member, folders, item } of list.missing) {
      const own = this.originOf(member.span.file) === "author";
      const { text } = member;
      const suggestions = own ? list.suggestionsFor(member, folders) : [];
      if (suggestions.length > 0) {
        yield { kind: "misspelt-module", span: member.span, message: `There is no file '${text}'`, suggestions };
      } else if (own && this.#isGameSource(member, folders)) {
        const hint = "Create it, or remove this line. Until then, unknown names are not reported.";
        yield { kind: "missing-source", span: member.span, message: `There is no source file '${text}'`, hint };
      } else if (list.absent.size === 0 || !/(?:^|[/\\])(?:extensions|adv3\w*)[/\\]/i.test(text)) {
        yield {
          kind: "library-not-found",
          span: own ? member.span : item.span,
          message: `'${text}' was not found on this machine, so unknown names are not reported`,
          hint: `If it is installed, ${POINT_AT}`,
        };
      }
    }
  }

  /** Whether its folder is here, beside the file that lists it, and no library could be what holds it. */
  #isGameSource({ kind, text }: Member, folders: readonly string[]): boolean {
    const { library } = this.#list;
    const parent = text.replace(/[^/\\]*$/, "");
    const [home = ""] = folders;
    const folder = this.disk.find(home, parent, "folder");
    if (kind !== "source" || !folder || !isWithin(home, folder)) return false;
    return (
      parent !== "" || !(this.#sourceFolderMissing || (library !== "none" && outlineExtension(library, stemOf(text))))
    );
  }

  *#outlineNote(): Iterable<ProjectProblem> {
    const { absent, translationMissing, library } = this.#list;
    const kind = "library-outline";
    const firstLine = this.file.lineSpan(0);
    if (this.settings.outlined) {
      const name: StandardLibrary = library !== "none" && absent.has(library) ? library : "system";
      yield {
        kind,
        span: absent.get(name) ?? firstLine,
        message: `The '${name}' library was not found, so a built-in outline of it is used and some checks are off`,
        hint: `To use the real library, ${POINT_AT}`,
      };
    } else if (translationMissing && library !== "none") {
      const language = this.settings.defines.get("LANGUAGE") ?? "";
      yield {
        kind,
        span: firstLine,
        message: `The library's '${language}' files were not all found, so '${USUAL_DEFINES[library].LANGUAGE}' stands in`,
        hint: `To use them, ${POINT_AT}`,
      };
    }
  }
}

const POINT_AT =
  "name its folder in the 'storylint.tads.libraries' setting, with --library, or under 'tads.libraries' in storylint.json.";
