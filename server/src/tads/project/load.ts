import type { Files } from "../../core/files";
import type { StoryOptions } from "../../core/language";
import { basename, dirname, extensionOf, relativePath, resolvePath } from "../../core/paths";
import { firstLineOf, SourceFile } from "../../core/text";
import { outlineAddOn, outlineExtension } from "../outline";
import { Disk } from "./disk";
import { Layout } from "./layout";
import { inLinkOrder, libraryOfMakefile, needsOf, usualMakefile, withoutGame } from "./loose";
import type { Slot } from "./module-list";
import { parseMakefile } from "./makefile";
import { holdsOnlyOptions, lists } from "./roots";
import { signsOf } from "./sniff";
import { stemOf } from "./standard";
import type { ProjectModule, ProjectProblem, TadsProject, TadsRoot } from "./types";

interface Kept {
  /** What the layout was made from: a makefile, or the text of the one that loose sources would have. */
  readonly basis: SourceFile | string;
  readonly options: StoryOptions;
  readonly layout: Layout;
}

const kept = new WeakMap<TadsRoot, Kept>();

/** `undefined` where the entry no longer exists. Pass the same `root` each time, and little is done again. */
export function loadProject(root: TadsRoot, files: Files, options: StoryOptions): TadsProject | undefined {
  const entry = files.read(root.entry);
  if (!entry) return undefined;
  if (extensionOf(entry.path) === ".t3m") {
    const project = projectOf(entry, layoutFor(root, entry, files, options), files);
    return holdsOnlyOptions(entry) ? { ...project, problems: [...project.problems, withoutSources(entry)] } : project;
  }

  const sources = (root.looseSources ?? [root.entry]).flatMap((path) => files.read(path) ?? []);
  const beside = root.beside === undefined ? undefined : files.read(root.beside);
  const needs = needsOf(sources, root.includeFolders ?? [], files);
  // A makefile that names no library of its own may get one through a `.tl` file.
  const suits = beside && (needs.library === "none" || [needs.library, "none"].includes(libraryOfMakefile(beside)));
  const layout = layoutFor(root, suits ? beside : usualMakefile(needs), files, options);
  const givesOptions = beside !== undefined && holdsOnlyOptions(beside);
  const project = projectOf(entry, layout, files);
  const partial = root.partial === true;
  const addOns = absentAddOns(sources, project);
  return {
    ...project,
    modules: [
      ...project.modules,
      ...Array.from(new Set(addOns.values()), (file) => ({ file, origin: "outline" as const })),
      ...inLinkOrder(sources).map((file) => ({ file, origin: "author" as const })),
    ],
    loose: true,
    incomplete: project.incomplete || partial || addOns.size > 0,
    partial,
    resolveInclude: (name, quoted, from) => project.resolveInclude(name, quoted, from) ?? addOns.get(name),
    headersMissing: project.headersMissing || partial,
    buildFiles: givesOptions ? [beside] : [],
    references: [],
    problems: givesOptions
      ? layout.problems
      : beside
        ? beside.storage.unreadable || lists(beside, entry.path)
          ? []
          : [leftOut(entry, beside)]
        : layout.problems
            .filter(({ kind }) => kind === "library-outline")
            .map((problem) => ({ ...problem, span: firstLineOf(entry) })),
    originOf: (file) => (sources.includes(file) ? "author" : layout.originOf(file)),
  };
}

/** With no makefile to list an add-on, the header that stands for it is all there is to go by. */
function absentAddOns(sources: readonly SourceFile[], project: TadsProject): Map<string, SourceFile> {
  const addOns = new Map<string, SourceFile>();
  for (const source of sources) {
    for (const name of signsOf(source).includes) {
      const addOn = outlineAddOn(stemOf(name));
      if (addOn && !project.resolveInclude(name, true, source)) addOns.set(name, addOn);
    }
  }
  return addOns;
}

function layoutFor(root: TadsRoot, basis: Kept["basis"], files: Files, options: StoryOptions): Layout {
  const last = kept.get(root);
  if (last?.basis === basis && last.options === options && last.layout.disk.isCurrent(files)) return last.layout;
  const file =
    typeof basis === "string" ? new SourceFile(resolvePath(dirname(root.entry), "Makefile.t3m"), basis) : basis;
  const makefile = file.path === root.entry ? parseMakefile(file) : withoutGame(file, root.includeFolders ?? []);
  const layout = new Layout(new Disk(files), file, makefile, options);
  kept.set(root, { basis, options, layout });
  return layout;
}

function projectOf(entry: SourceFile, layout: Layout, files: Files): TadsProject {
  const read = (slot: Slot | null | undefined): SourceFile | undefined =>
    typeof slot === "string" ? layout.disk.found(slot, files.read(slot)) : (slot ?? undefined);
  const modules: ProjectModule[] = [];
  for (const slot of layout.slots) {
    const file = read(slot);
    if (file) modules.push({ file, origin: layout.originOf(file) });
  }
  return {
    ...layout.settings,
    entry,
    modules,
    problems: layout.problems,
    resolveInclude: (name, quoted, from) => read(layout.include(name, quoted, from)),
    extensionFile: (extension) =>
      read(layout.installed(extension) ?? outlineExtension(extension.library, extension.stem)),
    includeCandidates: (name, quoted, from) => layout.includeCandidates(name, quoted, from),
    dataFile(name) {
      const path = layout.dataFiles.find(name);
      return path === undefined ? undefined : files.read(path);
    },
    dataFiles: layout.dataFiles,
    originOf: (file) => layout.originOf(file),
  };
}

function withoutSources(makefile: SourceFile): ProjectProblem {
  return {
    kind: "makefile-without-sources",
    span: firstLineOf(makefile),
    message: `'${basename(makefile.path)}' names no source file, so no game was checked`,
    hint: "Add a '-source' line for each file. If a script names the sources, lint their folder instead.",
  };
}

function leftOut(source: SourceFile, makefile: SourceFile): ProjectProblem {
  const name = relativePath(dirname(makefile.path), source.path).replace(/\.t$/, "");
  return {
    kind: "not-in-makefile",
    span: firstLineOf(source),
    message: `'${basename(source.path)}' is not part of the game, so players will see none of it`,
    hint: `To build it, add '-source ${/\s/.test(name) ? `"${name}"` : name}' to ${basename(makefile.path)}.`,
  };
}
