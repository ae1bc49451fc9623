import type { Edit } from "../core/finding";
import { dirname, extensionOf, isAbsolute, isWithin, relativePath, resolvePath } from "../core/paths";
import type { Story } from "../core/story";
import { textOf } from "../core/text";
import { type FileLink, linksIn } from "./links";
import { distinctBySpan } from "./references";

/** Of a file or a folder. */
export interface Move {
  readonly from: string;
  readonly to: string;
}

/** The edits that keep includes and makefiles true after the moves. They are made before anything moves. */
export function editsForMoves(stories: readonly Story[], moves: readonly Move[]): Edit[] {
  const moved = (path: string): string => {
    const move = moves.find(({ from }) => isWithin(from, path));
    return move ? move.to + path.slice(move.from.length) : path;
  };
  const edits = stories.flatMap((story) =>
    story.files.flatMap((file) => linksIn(story, file)).flatMap((link) => rewrite(link, moved) ?? []),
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
  const leadsFrom = (folder: string): boolean => resolvePath(folder, written).toLowerCase() === before.toLowerCase();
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
