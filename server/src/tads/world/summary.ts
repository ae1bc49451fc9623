import { memoize } from "../../core/collections";
import type { StringText } from "../syntax/ast";
import type { Chunk } from "../syntax/module";
import { walk } from "../syntax/ast/walk";

/** The words of prose: those in double-quoted strings, and in single-quoted ones that hold a sentence. */
export const wordCountOf = memoize(({ declarations }: Chunk): number => {
  let count = 0;
  for (const declaration of declarations) {
    walk(declaration, (node) => {
      if (node.kind !== "string") return;
      const texts = node.parts.filter((part): part is StringText => part.kind === "text" && part.written);
      if (node.quote === "'" && !texts.some(({ raw }) => /[.!?](?:\s|$|<)/.test(raw))) return;
      for (const { raw } of texts) count += raw.replace(MARKUP, " ").match(WORD)?.length ?? 0;
    });
  }
  return count;
});

const MARKUP = /<[^<>]*>|\\[bnt ]/g;
const WORD = /[\w\u00c0-\u1fff]\S*/g;
