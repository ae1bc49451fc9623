import type { Finding } from "../core/finding";
import type { Language, StoryOptions, StoryRoot } from "../core/language";
import { dirname, isWithin } from "../core/paths";
import type { SourceFile } from "../core/text";
import type { Config } from "./config/config";
import { Configs } from "./config/configs";
import { FileStore } from "./file-store";
import { findStories } from "./find-stories";
import { loadLanguage } from "./languages";
import type { FailureLog } from "./log";
import { mergeFindings } from "./merge-findings";
import { Project } from "./project";
import { proofingFor } from "./proofing";
import { filesInNoStory } from "./rules/file-in-no-story";
import { redraft, type Redrafted } from "./redraft";
import { type Scope, type Sources, sourcesIn } from "./scan";
import { tadsInstallations } from "./tads-installations";

export interface WorkspaceSetup extends Scope {
  /** The files were named on the command line, so they are read whatever the configuration says. */
  readonly named?: boolean;
  /** TADS 3 installations or library folders. */
  readonly libraries: readonly string[];
  /** What takes the place of `libraries` for the stories in a folder. Inner folders come first. */
  readonly folderLibraries?: readonly (readonly [folder: string, libraries: readonly string[]])[];
  /** Where else TADS 3 may be installed. By default, this machine's usual places. */
  readonly installations?: readonly string[];
}

/** What changes only when files come or go, or the configuration is edited. */
interface Layout {
  readonly sources: Sources;
  readonly configs: Configs;
  readonly languages: readonly Language[];
  readonly installations: readonly string[];
}

/** The stories in some folders and files. Change `files` or the set-up, then `update` redoes what that touched. */
export class Workspace {
  readonly files = new FileStore();
  #setup: WorkspaceSetup = { folders: [], files: [], libraries: [] };
  #layout: Layout | undefined;
  #setupChanged = true;
  /** Every story that the last search read, kept or not, by root. */
  #read = new Map<string, Project>();
  #projects: readonly Project[] = [];
  /** Edited texts that have been drafted, and that leave the index of names as it is. */
  #settled = new WeakSet<SourceFile>();
  #updating: Promise<unknown> = Promise.resolve();

  constructor(private readonly log: FailureLog) {}

  get setup(): WorkspaceSetup {
    return this.#setup;
  }

  configure(changes: Partial<WorkspaceSetup>): void {
    this.#setup = { ...this.#setup, ...changes };
    this.#setupChanged = true;
    const { folders, files, named } = this.#setup;
    if (changes.folders || named) this.files.setRoots(named ? [...folders, ...files.map(dirname)] : folders);
  }

  /** The stories as of the last `update`. */
  get projects(): readonly Project[] {
    return this.#projects;
  }

  /** Whether `update` has nothing to do. */
  get isCurrent(): boolean {
    return !this.#setupChanged && !this.files.hasChanges;
  }

  /** Brings the stories up to date. It runs no rule. */
  update(): Promise<readonly Project[]> {
    const updated = this.#updating.then(async () => {
      while (!this.isCurrent) await this.#applyChanges();
      return this.#projects;
    });
    this.#updating = updated.catch(() => undefined);
    return updated;
  }

  /** The stories that a file belongs to; for a library's file, those that use it. */
  projectsOf(path: string): Project[] {
    const owners = this.#projects.filter((project) => project.owns(path));
    return owners.length > 0 ? owners : this.#projects.filter((project) => project.uses(path));
  }

  /** By path. Runs the rules that have not yet run. */
  findings(): Map<string, Finding[]> {
    return mergeFindings(this.#projects, (project) => project.findings(), this.#findingsOfNoStory());
  }

  /** Like `findings`, but it runs no rule. */
  findingsSoFar(): Map<string, Finding[]> {
    return mergeFindings(this.#projects, (project) => project.findingsSoFar(), this.#findingsOfNoStory());
  }

  /** Where `update` has only some edits to catch up with: the findings until it has, of the file last edited. */
  draft(shown: ReadonlyMap<string, readonly Finding[]>): Redrafted | undefined {
    const edited = this.#setupChanged ? undefined : this.files.edited;
    const [file, other] = edited?.length === 1 ? edited : (edited?.filter((each) => !this.#settled.has(each)) ?? []);
    if (!file || other) return undefined;
    const owners = this.#projects.filter((project) => project.owns(file.path));
    const draft = redraft(file, owners, shown.get(file.path) ?? []);
    if (draft && !draft.changesNames) this.#settled.add(file);
    return draft;
  }

  #findingsOfNoStory(): Finding[] {
    if (!this.#layout) return [];
    const { sources, languages, configs } = this.#layout;
    const leftOut = filesInNoStory(sources.wanted, this.#projects, { languages, configs, files: this.files });
    return [...configs.findings, ...leftOut];
  }

  async #applyChanges(): Promise<void> {
    const { paths, moved } = this.files.takeChanges();
    this.#settled = new WeakSet();
    for (const project of this.#read.values()) project.noteChanges(paths);
    if (!this.#layout || this.#setupChanged || moved || this.#layout.configs.files.dependsOn(paths)) {
      this.#setupChanged = false;
      this.#layout = await this.#readLayout(paths);
    }
    this.#findProjects(this.#layout);
  }

  async #readLayout(changed: ReadonlySet<string>): Promise<Layout> {
    const sources = sourcesIn(this.#setup, this.files);
    const ids = new Set(sources.wanted.flatMap((path) => this.files.languageOf(path) ?? []));
    const known = this.#layout;
    const isSame = known && JSON.stringify(sources) === JSON.stringify(known.sources);
    const [configs, languages] = await Promise.all([
      isSame && !known.configs.files.dependsOn(changed)
        ? known.configs
        : Configs.read(sources.wanted.length > 0 ? [...sources.wanted, ...sources.nearby] : [], this.files),
      Promise.all([...ids].sort().map(loadLanguage)),
    ]);
    const installations = ids.has("tads3") ? (this.#setup.installations ?? tadsInstallations()) : [];
    return { sources, configs, languages, installations };
  }

  #findProjects({ sources, configs, languages, installations }: Layout): void {
    const earlier = this.#read;
    this.#read = new Map();
    const named = this.#setup.named ? this.#setup.files.map((path) => this.files.mainPathOf(path)) : [];
    this.#projects = languages.flatMap((language) => {
      const open = (root: StoryRoot): Project | undefined => {
        const key = JSON.stringify(root);
        const project = this.#read.get(key) ?? earlier.get(key) ?? new Project(language, root, this.files, this.log);
        this.#read.set(key, project);
        const config = configs.for(root.entry);
        return project.update(config, this.#optionsFor(root, config, installations)) ? project : undefined;
      };
      try {
        return findStories({ language, sources, named, configs, files: this.files, open });
      } catch (error) {
        this.log(`looking for ${language.id} stories`, error);
        return [];
      }
    });
  }

  #optionsFor({ entry }: StoryRoot, config: Config, installations: readonly string[]): StoryOptions {
    const { entries, hostNames, defines, libraries } = config;
    const named =
      this.#setup.folderLibraries?.find(([folder]) => isWithin(folder, entry))?.[1] ?? this.#setup.libraries;
    return {
      entries,
      hostNames,
      defines,
      libraries: [...named, ...libraries],
      installations,
      proofing: proofingFor(config),
    };
  }
}
