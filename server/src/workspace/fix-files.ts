import { readFileSync, writeFileSync } from "node:fs";
import { applyEdits, safeFixes } from "../core/edits";
import type { SourceFile } from "../core/text";
import { encode } from "./encoding";
import type { Workspace } from "./workspace";

/** One fix can uncover another, but never this many times over. */
const MOST_ROUNDS = 20;

export interface FixOutcome {
  readonly fixes: number;
  readonly files: number;
  /** The files that were left as they are, and why. */
  readonly refused: ReadonlyMap<string, string>;
}

/** Applies safe fixes until none is left, and saves each file once, in its own encoding. `lint` updates the findings. */
export async function fixFiles(workspace: Workspace, lint: () => Promise<unknown>): Promise<FixOutcome> {
  const originals = new Map<string, SourceFile>();
  const counts = new Map<string, number>();
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const fixes = safeFixes([...workspace.findings().values()].flat());
    if (fixes.length === 0) break;
    for (const { edits } of fixes) {
      const path = edits[0]?.span.file.path ?? "";
      counts.set(path, (counts.get(path) ?? 0) + 1);
    }
    for (const [file, text] of applyEdits(fixes.flatMap(({ edits }) => edits))) {
      if (!originals.has(file.path)) originals.set(file.path, file);
      workspace.files.edit(file.path, text);
    }
    await lint();
  }

  const refused = new Map<string, string>();
  for (const [path, original] of originals) {
    const refusal = save(original, workspace.files.read(path));
    if (refusal) refused.set(path, refusal);
    workspace.files.close(path);
  }
  if (originals.size > 0) await lint();
  const fixes = [...counts].reduce((sum, [path, count]) => sum + (refused.has(path) ? 0 : count), 0);
  return { fixes, files: originals.size - refused.size, refused };
}

/** Gives the reason where saving could lose some of the author's text. */
function save({ path, text, storage }: SourceFile, fixed: SourceFile | undefined): string | undefined {
  if (!fixed || fixed.storage.unreadable) return "the fixed file would be too large";
  const bytes = encode(fixed.text, storage);
  try {
    if (!encode(text, storage)?.equals(readFileSync(path)))
      return "it mixes encodings, or it changed while it was being checked";
    if (!bytes) return `a fix needs a character that ${storage.encoding} lacks`;
    writeFileSync(path, bytes);
    return undefined;
  } catch (error) {
    return `it cannot be written (${(error as NodeJS.ErrnoException).code})`;
  }
}
