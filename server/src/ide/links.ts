import type { Files } from "../core/files";
import type { FileLink } from "../core/guide";
import { basename, dirname } from "../core/paths";
import type { Story } from "../core/story";
import type { SourceFile } from "../core/text";

/** Its includes, or a makefile's modules. */
export function namedFilesIn(story: Story, file: SourceFile): FileLink[] {
  return story.occurrencesIn(file).flatMap(({ kind, name, span }) => (kind === "file" ? [{ span, path: name }] : []));
}

/** The places that name a file which exists. */
export async function linksIn(story: Story, file: SourceFile, files: Files): Promise<FileLink[]> {
  // A data file may be large, so it is looked for and not read.
  const exists = ({ path }: FileLink): boolean =>
    files.list(dirname(path))?.some(({ name, kind }) => kind === "file" && name === basename(path)) ?? false;
  return [
    ...namedFilesIn(story, file).filter(({ path }) => files.read(path)),
    ...((await story.guide()).dataFilesIn?.(file) ?? []).filter(exists),
  ];
}
