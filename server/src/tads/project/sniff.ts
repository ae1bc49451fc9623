import { memoize } from "../../core/collections";
import type { SourceFile } from "../../core/text";
import type { LibraryName } from "./types";

/** What a glance at a source file tells, before anything says how to preprocess it. */
export interface Signs {
  /** It is TADS 3, and not Perl's or TADS 2's `.t`. */
  readonly tads: boolean;
  readonly includes: readonly string[];
  /** Told from its own includes. */
  readonly library: LibraryName;
  /** It defines `gameMain`, or the `main` function of a program with no library. */
  readonly main: boolean;
  readonly rooms: boolean;
  readonly modifies: boolean;
}

const INCLUDE = /^[ \t]*#[ \t]*include[ \t]*["<]([^">\r\n]+)/gm;
const TADS_HEADER = /(?:^|[/\\])(?:adv3|advlite|tads|t3|en_us)\.h$/i;
const TADS_2_HEADER = /^(?:adv|std)\.t$/i;
const PERL = /^(?:#!|[ \t]*use[ \t]+(?:strict|warnings|lib|v?\d|Test\b|[A-Z]\w*::)|[ \t]*my[ \t]+[$@%(])/m;
const TADS_2 = /^[ \t]*(?:\w+[ \t]*:[ \t]*function\b|[sl]desc[ \t]*=)/m;
const DECLARATION =
  /^(?:#charset[ \t]*"|(?:\++[ \t]*|class[ \t]+)?\w+[ \t]*:[ \t]*(?:[A-Z]\w*|object)[ \t]*(?:[,;'"@{]|$)|modify[ \t]+\w+[ \t]*$)/m;

export const signsOf = memoize(({ text }: SourceFile): Signs => {
  const includes = Array.from(text.matchAll(INCLUDE), (match) => match[1] ?? "");
  const has = (header: RegExp): boolean => includes.some((name) => header.test(name));
  return {
    tads: has(TADS_HEADER) || (!has(TADS_2_HEADER) && !PERL.test(text) && !TADS_2.test(text) && DECLARATION.test(text)),
    includes,
    library: has(/(?:^|[/\\])advlite\.h$/i) ? "adv3Lite" : has(/(?:^|[/\\])(?:adv3|en_us)\.h$/i) ? "adv3" : "none",
    main: /^[ \t]*gameMain[ \t]*:|^(?:function[ \t]+)?main[ \t]*\(/m.test(text),
    rooms: /^[ \t]*\w+[ \t]*:[ \t]*\w*Room\b/m.test(text),
    modifies: /^(?:modify|replace)[ \t]/m.test(text),
  };
});
