import type { Span } from "../../../core/text";
import { walk } from "../../syntax/ast/walk";
import { type Body, declarationsIn } from "../../world/declarations";
import { searchChunks } from "../../world/members";
import type { World } from "../../world/world";

/** A match in one of the author's strings. */
export interface StringMatch {
  /** The object that the string is in. */
  readonly body: Body | undefined;
  /** The text and the place of each group, the whole match first. */
  readonly groups: readonly ({ readonly text: string; readonly span: Span } | undefined)[];
}

/** Makes a search of every string that the author wrote. Only the declarations whose text has a match are walked. */
export function searchStrings(pattern: RegExp): (world: World) => StringMatch[] {
  const everywhere = new RegExp(pattern, `${pattern.flags}gd`);
  return searchChunks((chunk) => {
    const found = new Map<number, StringMatch>();
    for (const declaration of chunk.declarations) {
      if (!pattern.test(chunk.file.text.slice(declaration.start, declaration.end))) continue;
      const body = declarationsIn(chunk).bodies.find(({ node }) => node === declaration);
      walk(declaration, (node) => {
        if (node.kind !== "text" || !node.written) return;
        const { file, start, raw } = node;
        for (const { index, indices = [] } of raw.matchAll(everywhere)) {
          const groups = Array.from(indices, (range: [number, number] | undefined) => {
            return (
              range && { text: raw.slice(...range), span: { file, start: start + range[0], end: start + range[1] } }
            );
          });
          found.set(start + index, { body, groups });
        }
      });
    }
    return [...found.values()];
  });
}
