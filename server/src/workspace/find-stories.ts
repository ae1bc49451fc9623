import type { Language, StoryRoot } from "../core/language";
import { dirname, extensionOf, isWithin } from "../core/paths";
import type { Configs } from "./config/configs";
import type { FileStore } from "./file-store";
import type { Project } from "./project";
import type { Sources } from "./scan";

export interface Search {
  readonly language: Language;
  readonly sources: Sources;
  /** Files that the author named as the thing to read. */
  readonly named: readonly string[];
  readonly configs: Configs;
  readonly files: FileStore;
  /** The up-to-date project for a root, or `undefined` where it has no story. */
  open(root: StoryRoot): Project | undefined;
}

/** The stories of one language that the wanted files belong to. */
export function findStories({ language, sources, named, configs, files, open }: Search): Project[] {
  const counts = (path: string): boolean =>
    files.languageOf(path) === language.id && (named.includes(path) || !configs.for(path).ignores(path));
  const wanted = sources.wanted.filter(counts);
  const nearby = sources.nearby.filter(counts);
  const isWanted = new Set(wanted);
  const isFree = (path: string): boolean => !configs.for(path).stories;

  const projects = new Set<Project>();
  let strays = wanted;
  /** With `needed`, only the stories that own one of those files. */
  const keep = (roots: readonly StoryRoot[], needed?: readonly string[]): void => {
    for (const root of needed?.length === 0 ? [] : roots) {
      const project = open(root);
      if (!project || (needed && !needed.some((path) => project.owns(path)))) continue;
      projects.add(project);
      strays = strays.filter((path) => !project.owns(path));
    }
  };

  // A makefile that is asked for is built, even where a sibling would be preferred.
  keep(named.filter((path) => counts(path) && extensionOf(path) === ".t3m").map((entry) => ({ entry })));

  const all = [...wanted, ...nearby].sort();
  const listed = [...new Set(all.map((path) => configs.for(path)))].flatMap(({ stories }) => stories ?? []);
  const roots = [
    ...listed.filter((entry) => files.languageOf(entry) === language.id).map((entry) => ({ entry })),
    ...language.findRoots(all.filter(isFree), files),
  ];
  keep(roots.filter(({ entry }) => isWanted.has(entry)));
  // A spare file in a game's own folder is no reason to read every game around it, each with its library.
  const gameFolders = [...projects].flatMap(({ root }) =>
    extensionOf(root.entry) === ".t3m" ? dirname(root.entry) : [],
  );
  keep(
    roots.filter(({ entry }) => !isWanted.has(entry)),
    strays.filter((path) => !gameFolders.some((folder) => isWithin(folder, path))),
  );

  const isUnread = (path: string): boolean => ![...projects].some((project) => project.uses(path));
  strays = strays.filter((path) => (named.includes(path) || isFree(path)) && isUnread(path));
  if (strays.length > 0) {
    const folders = new Set(strays.map(dirname));
    const siblings = nearby.filter((path) => folders.has(dirname(path)) && isUnread(path));
    const candidates = [...strays, ...siblings.filter((path) => !roots.some(({ entry }) => entry === path))];
    keep(language.adoptStrays(candidates.sort(), files), strays);
  }
  return [...projects];
}
