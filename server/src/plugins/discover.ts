import type { Files } from "../core/files";
import { ancestorsOf, dirname, resolvePath } from "../core/paths";
import type { Story } from "../core/story";

export const FOLDER_NAME = "linter";

/** As far up as Bardic looks, the story's own folder included. */
export const FOLDER_LEVELS = 6;

export type PluginKind = "python" | "script";

/** The plugins of one kind in one `linter/` folder. */
export interface PluginSet {
  readonly kind: PluginKind;
  /** The folder that holds `linter/`. */
  readonly root: string;
  readonly plugins: readonly string[];
}

/** The nearest folder, at or above a story's entry, that holds `linter/`. */
export function pluginRootOf(entry: string, files: Files): string | undefined {
  return ancestorsOf(dirname(entry))
    .slice(0, FOLDER_LEVELS)
    .find((folder) => files.list(resolvePath(folder, FOLDER_NAME)));
}

export function pluginSetsOf({ entry, language }: Story, files: Files): PluginSet[] {
  const root = pluginRootOf(entry.path, files);
  if (root === undefined) return [];
  const folder = resolvePath(root, FOLDER_NAME);
  const names = (files.list(folder) ?? []).filter(({ kind, name }) => kind === "file" && !/^[_.]/.test(name));
  const setOf = (kind: PluginKind, pattern: RegExp): PluginSet => ({
    kind,
    root,
    plugins: names.filter(({ name }) => pattern.test(name)).map(({ name }) => resolvePath(folder, name)),
  });
  return [
    ...(language === "bardic" ? [setOf("python", /\.py$/i)] : []),
    setOf("script", /(\.m?js|(?<!\.d)\.ts)$/i),
  ].filter(({ plugins }) => plugins.length > 0);
}
