import { memoize } from "../../core/collections";
import { closure } from "../../core/graph";
import type { SourceFile } from "../../core/text";
import { type Contents, contentsOf, type Extension } from "../outline/contents";
import type { Chunk, ParsedModule } from "../syntax/module";
import { declarationsIn } from "../world/declarations";
import { usesIn } from "../world/names/uses";
import type { TadsProject } from "./types";

/** With no makefile to list them, a game has the library's extensions whose names it uses and does not define. */
export function impliedExtensions(project: TadsProject, game: readonly ParsedModule[]): SourceFile[] {
  if (!project.loose) return [];
  const contents = contentsOf(project.library);
  const touched = game.flatMap(({ chunks }) => chunks.map(extensionNamesIn(contents)));
  const defined = new Set(touched.flatMap(({ defines }) => defines));
  const used = touched.flatMap(({ uses }) => uses).filter((name) => !defined.has(name));
  const wanted = closure<Extension>(
    used.flatMap((name) => contents.byName.get(name) ?? []),
    ({ needs }) => needs,
  );
  return [...contents.byStem.values()]
    .flatMap((extension) => (wanted.has(extension) && project.extensionFile(extension)) || [])
    .filter((file) => !project.modules.some((module) => module.file === file));
}

const extensionNamesIn = memoize(({ byName }: Contents) =>
  memoize((chunk: Chunk) => {
    const { symbols, properties } = declarationsIn(chunk);
    const globals = (modified: boolean): string[] =>
      symbols.filter(({ role }) => (role === "modify") === modified).map(({ name }) => name.text);
    const among = (names: string[]): string[] => names.filter((name) => byName.has(name));
    // The game may be giving a value to an extension's property, or have one of its own by that name.
    return {
      defines: among([...globals(false), ...properties.keys()]),
      uses: among([...globals(true), ...usesIn(chunk).names.keys()]),
    };
  }),
);
