import type { Files } from "../core/files";
import type { Guide } from "../core/guide";
import type { Language, StoryOptions, StoryReader, StoryRoot } from "../core/language";
import type { SourceFile } from "../core/text";
import { adoptStrays, findRoots, isSource, loadProject } from "./project";
import { impliedExtensions } from "./project/extensions";
import { RULES } from "./rules";
import { TadsStory } from "./story";
import { SyntaxCache } from "./syntax/cache";
import type { ModuleOptions, ParsedModule } from "./syntax/module";
import { SymbolTable } from "./world/symbols";

export const tads: Language<TadsStory> = {
  id: "tads3",
  rules: RULES,
  findRoots,
  adoptStrays,
  isSource,
  open: (root) => new TadsReader(root),
};

const guideOf = async (story: TadsStory): Promise<Guide> => (await import("./ide")).tadsGuide(story);

class TadsReader implements StoryReader<TadsStory> {
  readonly #syntax = new SyntaxCache();
  #library: SymbolTable | undefined;

  constructor(private readonly root: StoryRoot) {}

  read(files: Files, options: StoryOptions): TadsStory | undefined {
    const project = loadProject(this.root, files, options);
    if (!project) return undefined;
    const isLibrary = (file: SourceFile): boolean => project.originOf(file) !== "author";
    const moduleOptions: ModuleOptions = {
      files,
      defines: project.defines,
      resolveInclude: (name, angled, from) => project.resolveInclude(name, !angled, from),
      isLibrary,
      headersIncomplete: project.outlined || project.headersMissing,
    };
    const library: ParsedModule[] = [];
    const game: ParsedModule[] = [];
    for (const { file, origin } of project.modules)
      (origin === "author" ? game : library).push(this.#syntax.parseModule(file, moduleOptions));
    for (const file of impliedExtensions(project, game)) library.push(this.#syntax.parseModule(file, moduleOptions));

    const kept = this.#library?.modules;
    if (kept?.length !== library.length || kept.some((module, at) => module !== library[at]))
      this.#library = new SymbolTable(library, isLibrary);
    return new TadsStory(project, new SymbolTable(game, isLibrary, this.#library), options, guideOf);
  }
}
