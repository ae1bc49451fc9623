import { existsSync } from "node:fs";
import { join } from "node:path";
import { cachedFolder, hashOf } from "./cache";
import { writeTree } from "./checkout";

/** A folder of a GitHub repository at a commit, and where it goes among the game's files. */
interface Source {
  readonly repo: string;
  readonly commit: string;
  readonly folder?: string;
  readonly to: string;
}

interface Listed {
  readonly id: string;
  /** What an author would pass to `storylint lint`. */
  readonly entry: string;
  readonly libraries: readonly string[];
  readonly sources: readonly Source[];
}

/** What games.json holds. */
export interface Listing {
  readonly libraries: Readonly<Record<string, { readonly folder: string; readonly sources: readonly Source[] }>>;
  readonly games: readonly Listed[];
}

/** A game on disk. `entry` and `libraries` are relative to `root`. */
export interface Game {
  readonly id: string;
  readonly root: string;
  readonly entry: string;
  readonly libraries: readonly string[];
}

const TEXT_FILES = /\.(t|h|tl|t3m|bard|py|json|txt|toml)$|(^|\/)\.python-version$/i;

export function layOut(listing: Listing, { id, entry, ...game }: Listed, clones: string): Game {
  const libraries = game.libraries.map((name) => {
    const library = listing.libraries[name];
    if (!library) throw new Error(`'${id}' uses the library '${name}', which the list lacks.`);
    return library;
  });
  const sources = [game, ...libraries].flatMap((each) => each.sources);
  const root = cachedFolder(`${id}-${hashOf(JSON.stringify(sources)).slice(0, 8)}`, (draft) => {
    for (const { repo, commit, folder = "", to } of sources)
      writeTree(cloneOf(repo, clones), `${commit}:${folder}`, join(draft, to), TEXT_FILES);
  });
  return { id, root, entry, libraries: libraries.map(({ folder }) => folder) };
}

function cloneOf(repo: string, clones: string): string {
  const folder = join(clones, repo.replace("/", "+"));
  if (!existsSync(folder)) throw new Error(`${repo} is missing. Run: git clone https://github.com/${repo} "${folder}"`);
  return existsSync(join(folder, "repo")) ? join(folder, "repo") : folder;
}
