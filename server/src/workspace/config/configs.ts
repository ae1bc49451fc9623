import { groupBy } from "../../core/collections";
import type { Files } from "../../core/files";
import type { Finding } from "../../core/finding";
import { ancestorsOf, dirname, resolvePath } from "../../core/paths";
import type { SourceFile } from "../../core/text";
import { allRules } from "../rules/catalogue";
import { cspellFilesFor, cspellWordsIn } from "../proofing/cspell";
import { TrackedFiles } from "../tracked-files";
import { type Config, CONFIG_FILE, NO_CONFIG } from "./config";

/** The `storylint.json` files that govern a set of story files, as they stood at one moment. */
export class Configs {
  readonly files: TrackedFiles;
  /** The mistakes in those files. */
  readonly findings: Finding[] = [];
  readonly #byPath = new Map<string, Config>();

  private constructor(files: Files) {
    this.files = new TrackedFiles(files);
  }

  /** The nearest `storylint.json` at or above a story file is the only one that counts for it. */
  static async read(paths: readonly string[], files: Files): Promise<Configs> {
    const configs = new Configs(files);
    const governed = new Map<SourceFile, string[]>();
    const nearest = new Map<string, SourceFile | undefined>();
    for (const path of paths) {
      const folder = dirname(path);
      if (!nearest.has(folder)) nearest.set(folder, configs.#fileAbove(folder));
      const file = nearest.get(folder);
      if (file) governed.set(file, [...(governed.get(file) ?? []), path]);
    }
    for (const [file, own] of governed) await configs.#add(file, own);
    await configs.#addCspellWords(paths);
    return configs;
  }

  for(path: string): Config {
    return this.#byPath.get(path) ?? NO_CONFIG;
  }

  #fileAbove(folder: string): SourceFile | undefined {
    for (const above of ancestorsOf(folder)) {
      const file = this.files.read(resolvePath(above, CONFIG_FILE));
      if (file) return file;
    }
    return undefined;
  }

  async #addCspellWords(paths: readonly string[]): Promise<void> {
    const extended = new Map<string, Config>();
    for (const [folder, own] of groupBy(paths, dirname)) {
      const sources = cspellFilesFor(folder, this.files);
      if (sources.length === 0) continue;
      let config = this.for(own[0] ?? "");
      const key = JSON.stringify([config.path, ...sources.map(({ path }) => path)]);
      if (!extended.has(key)) {
        const words = [...config.spelling.words, ...(await cspellWordsIn(sources, this.files))];
        extended.set(key, { ...config, spelling: { ...config.spelling, words } });
      }
      config = extended.get(key) ?? config;
      for (const path of own) this.#byPath.set(path, config);
    }
  }

  async #add(file: SourceFile, paths: readonly string[]): Promise<void> {
    const { readConfig } = await import("./read-config");
    const folders = new Set([...new Set(paths.map(dirname))].flatMap(ancestorsOf));
    const hasPlugins = [...folders].some((folder) => this.files.list(resolvePath(folder, "linter")));
    const rules = file.text.includes('"rules"') ? await allRules() : [];
    const { config, findings } = await readConfig(file, { files: this.files, rules, hasPlugins });
    for (const path of [...paths, ...(config.stories ?? [])]) this.#byPath.set(path, config);
    this.findings.push(...findings);
  }
}
