import type { Edit } from "../core/finding";
import { ancestorsOf, dirname, extensionOf, foldName, isAbsolute, relativePath, resolvePath } from "../core/paths";
import type { Story } from "../core/story";
import { textOf } from "../core/text";
import { type FileLink, linksIn } from "./links";
import { distinctBySpan } from "./references";

/** Of a file or a folder. */
export interface Move {
  readonly from: string;
  readonly to: string;
}

interface Spelling {
  /** The one path of the file that this one leads to. */
  of(path: string): string;
  /** As a move's `from` has it: a link at its end is not followed. */
  entryOf(path: string): string;
}

/** The edits that keep includes and makefiles true after the moves. They are made before anything moves. */
export function editsForMoves(
  stories: readonly Story[],
  moves: readonly Move[],
  paths: Spelling = { of: (path) => path, entryOf: (path) => path },
): Edit[] {
  const targets = new Map(moves.map(({ from, to }) => [from, to]));
  const moved = (path: string): string => {
    for (const step of ancestorsOf(path)) {
      const to = targets.get(paths.entryOf(step));
      if (to !== undefined) return to + path.slice(step.length);
    }
    return path;
  };
  const edits = stories.flatMap((story) =>
    story.files
      .flatMap((file) => linksIn(story, file))
      .flatMap((link) => rewrite({ ...link, path: asWritten(link, paths) }, moved) ?? []),
  );
  return distinctBySpan(edits, ({ span }) => span);
}

function rewrite({ span, path }: FileLink, moved: (path: string) => string): Edit | undefined {
  const holder = span.file.path;
  if (moved(path) === path && moved(holder) === holder) return undefined;
  const written = textOf(span);

  // A makefile may leave the extension out.
  const extension = extensionOf(written) === extensionOf(path) ? "" : extensionOf(path);
  const bare = (full: string): string =>
    extension && extensionOf(full) === extension ? full.slice(0, -extension.length) : full;
  const [before, after] = [bare(path), bare(moved(path))];

  // The path starts at its own file's folder, or else at one that the compiler searches, which stays where it is.
  const leadsFrom = (folder: string): boolean => foldName(resolvePath(folder, written)) === foldName(before);
  const searched = resolvePath(before, written.replace(/[^/\\]+/g, ".."));
  // The running game opens a file that a string names, wherever the source lies.
  const isData = span.file.text[span.start - 1] === "'";
  const base =
    !isData && leadsFrom(dirname(holder)) ? dirname(moved(holder)) : leadsFrom(searched) ? searched : undefined;
  if (base === undefined || resolvePath(base, written) === after) return undefined;

  const text = isAbsolute(written) ? after : relativePath(base, after);
  const needsQuotes = extensionOf(holder) === ".t3m" && text.includes(" ") && span.file.text[span.start - 1] !== '"';
  return { span, text: needsQuotes ? `"${text}"` : text };
}

/** A line that reaches its file through a symbolic link names the link, and follows only when that moves. */
function asWritten({ span, path }: FileLink, paths: Spelling): string {
  const written = textOf(span);
  const direct = resolvePath(dirname(span.file.path), extensionOf(written) ? written : written + extensionOf(path));
  return foldName(direct) !== foldName(path) && paths.of(direct) === paths.of(path) ? direct : path;
}
