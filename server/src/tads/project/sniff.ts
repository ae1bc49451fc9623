import { includesOf, looksLikeTads } from "@storylint/shared/tads-signs";
import { memoize } from "../../core/collections";
import type { SourceFile } from "../../core/text";
import type { LibraryName } from "./types";

/** What a glance at a source file tells, before anything says how to preprocess it. */
export interface Signs {
  /** It is TADS 3, and not Perl's or TADS 2's `.t`. `undefined` where nothing shows. */
  readonly tads: boolean | undefined;
  readonly includes: readonly string[];
  /** Told from its own includes. */
  readonly library: LibraryName;
  /** It defines `gameMain`, or the `main` function of a program with no library. */
  readonly main: boolean;
  readonly rooms: boolean;
  readonly modifies: boolean;
}

export const signsOf = memoize(({ text }: SourceFile): Signs => {
  const includes = includesOf(text);
  const has = (header: RegExp): boolean => includes.some((name) => header.test(name));
  return {
    tads: looksLikeTads(text, includes),
    includes,
    library: has(/(?:^|[/\\])advlite\.h$/i) ? "adv3Lite" : has(/(?:^|[/\\])(?:adv3|en_us)\.h$/i) ? "adv3" : "none",
    main: /^[ \t]*gameMain[ \t]*:|^(?:function[ \t]+)?main[ \t]*\(/m.test(text),
    rooms: /^[ \t]*\w+[ \t]*:[ \t]*\w*Room\b/m.test(text),
    modifies: /^(?:modify|replace)[ \t]/m.test(text),
  };
});
