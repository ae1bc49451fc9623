import { addTo, memoize } from "../../core/collections";
import { didYouMean } from "../../core/suggest";
import type { SourceFile, Span } from "../../core/text";
import { decodingOf } from "../syntax/reading/charset";
import type { ProjectProblem } from "./types";

/** A word of a makefile. The span leaves its quotes out. */
export interface Word {
  readonly text: string;
  readonly span: Span;
}

export interface BuildItem extends Word {
  readonly kind: "source" | "library";
  /** The members that `-x` leaves out, in lower case. */
  readonly excluded: readonly string[];
}

export interface Makefile {
  readonly items: readonly BuildItem[];
  readonly defines: ReadonlyMap<string, string>;
  readonly includeFolders: readonly string[];
  readonly sourceFolders: readonly string[];
  readonly systemIncludeFolder?: string;
  readonly systemLibraryFolder?: string;
  readonly charset?: string;
  /** `-o`: the game file to write. */
  readonly output?: string;
  /** Where it names the folders to search, and the folders and the game file to write. */
  readonly searched: readonly Word[];
  readonly written: readonly Word[];
  /** `-FC`: the compiler creates the folders that it writes to. */
  readonly createsFolders: boolean;
  /** What follows `-res`, without any `=alias`. */
  readonly resources: readonly Word[];
  readonly debug: boolean;
  /** `-nodef`: the start-up module is not added unasked. */
  readonly noDefaults: boolean;
  /** The options that change what the compiler warns of or generates, such as `-w2` and `-Gstg`. */
  readonly compilerOptions: readonly string[];
  readonly problems: readonly ProjectProblem[];
}

/** Options whose value is the rest of the word, or else the next word. */
const WITH_VALUE = /^-(?:[DUIof]|F[LIsyoa]|cs|Os|w[-+]|statprefix$)/;
/** t3make reads only the first letter or two of several. */
const FLAG =
  /^-(?:[dvP?]|a$|al|c$|clean$|errnum[-+]?$|FC|w[012]|we$|we[-+]|(?:Gstg|nopre|nobanner|nodef|pre|q|quotefname|statpct|test|help)$)/;
const LIST_WORDS = ["-source", "-lib", "-res"];
const SPELLINGS = [
  ...LIST_WORDS,
  ..."-nodef -nopre -pre -nobanner -quotefname -errnum -Gstg -Fs -Fy -Fo -FI -FL".split(" "),
];

/** Workbench never writes `-d`, but adds it to every build that an author runs while writing. */
const WORKBENCH_MARK = /^(?:##sources\b|\[config:)/im;

export const parseMakefile = memoize((file: SourceFile): Makefile => {
  const words = wordsOf(file);
  const items: (BuildItem & { excluded: string[] })[] = [];
  const defines = new Map<string, string>();
  const values = new Map<string, Word[]>();
  const undefines = new Set<string>();
  const flags = new Set<string>();
  const problems: ProjectProblem[] = [];
  const complain = ({ span }: Word, message: string, details: Partial<ProjectProblem> = {}): void => {
    problems.push({ kind: "makefile-syntax", span, message, ...details });
  };

  let at = 0;
  const valueAfter = (option: Word): Word | undefined => {
    const value = words[at++];
    if (!value) complain(option, `'${option.text}' needs a name after it`);
    return value;
  };
  for (let word = words[at++]; word && word.text !== "-res"; word = words[at++]) {
    const { text } = word;
    if (!text.startsWith("-")) {
      items.push({ ...word, kind: /.\.tl$/i.test(text) ? "library" : "source", excluded: [] });
    } else if (text === "-source" || text === "-lib") {
      const name = valueAfter(word);
      if (name) items.push({ ...name, kind: text === "-lib" ? "library" : "source", excluded: [] });
    } else if (text === "-x") {
      const member = valueAfter(word);
      const library = items.at(-1);
      if (library?.kind !== "library") complain(word, "'-x' must come straight after the library that it trims");
      else if (member) library.excluded.push(member.text.toLowerCase());
    } else {
      const option = WITH_VALUE.exec(text)?.[0];
      if (!option && !FLAG.test(text)) {
        complain(word, `The compiler has no option '${text}'`, didYouMean(text, SPELLINGS));
        continue;
      }
      if (items.length > 0) {
        complain(word, `The compiler refuses the option '${text}' after a source file or library`, {
          hint: "Move it above the first '-lib' or '-source'.",
        });
      }
      const value = option && (option === text ? valueAfter(word) : partOf(word, option.length, text.length));
      if (!option) flags.add(text.startsWith("-d") ? "-d" : text);
      else if (!value) continue;
      else if (option === "-U") {
        defines.delete(value.text);
        undefines.add(value.text);
      } else if (option === "-D") defines.set(...splitDefinition(value.text));
      else if (option === "-f") {
        const hint = "Copy that file's lines here, or list its sources in a '.tl' library file.";
        complain(word, "The compiler refuses '-f' inside a makefile", { hint });
      } else addTo(values, option, value);
    }
  }

  for (const word of words.slice(at)) {
    if (!/^-(?!(?:no)?recurse$)/.test(word.text)) continue;
    complain(word, `The compiler refuses '${word.text}' after '-res'`, { hint: "Move it above '-res'." });
  }

  const textsOf = (option: string): string[] => values.get(option)?.map(({ text }) => text) ?? [];
  const charset = values.get("-cs")?.at(-1);
  if (charset && !decodingOf(charset.text))
    complain(charset, `The compiler has no character set '${charset.text}'`, { hint: "Most games use 'utf-8'." });

  return {
    items,
    defines,
    includeFolders: textsOf("-I"),
    sourceFolders: textsOf("-Fs"),
    systemIncludeFolder: textsOf("-FI").at(-1),
    systemLibraryFolder: textsOf("-FL").at(-1),
    charset: charset?.text,
    output: textsOf("-o").at(-1),
    searched: ["-I", "-Fs", "-FI", "-FL"].flatMap((option) => values.get(option) ?? []),
    written: ["-Fy", "-Fo", "-o"].flatMap((option) => values.get(option)?.at(-1) ?? []),
    createsFolders: flags.has("-FC"),
    resources: words
      .slice(at)
      .filter(({ text }, index, all) => !text.startsWith("-") && !LIST_WORDS.includes(all[index - 1]?.text ?? ""))
      .map((word) => partOf(word, 0, `${word.text}=`.indexOf("="))),
    debug: flags.has("-d") || (WORKBENCH_MARK.test(file.text) && !undefines.has("__DEBUG")),
    noDefaults: flags.has("-nodef"),
    compilerOptions: [
      ...[...flags].filter((flag) => /^-(?:w|Gstg)/.test(flag)),
      ...["-w-", "-w+"].flatMap((option) => textsOf(option).map((number) => option + number)),
    ],
    problems,
  };
});

function partOf({ text, span }: Word, start: number, end: number): Word {
  return { text: text.slice(start, end), span: { ...span, start: span.start + start, end: span.start + end } };
}

function splitDefinition(definition: string): [name: string, value: string] {
  const equals = definition.indexOf("=");
  return equals < 0 ? [definition, ""] : [definition.slice(0, equals), definition.slice(equals + 1)];
}

/** Only a whole line can be a comment, and everything from Workbench's first `[Config:` line on is not ours. */
function wordsOf(file: SourceFile): Word[] {
  const words: Word[] = [];
  for (const line of file.text.matchAll(/[^\r\n]+/g)) {
    if (/^\s*\[config:/i.test(line[0])) break;
    if (/^\s*#/.test(line[0])) continue;
    for (const word of line[0].matchAll(/"([^"]*(?:""[^"]*)*)"?|\S+/g)) {
      const [whole, quoted] = word;
      const start = line.index + word.index + (quoted === undefined ? 0 : 1);
      const span = { file, start, end: start + (quoted ?? whole).length };
      words.push({ text: quoted?.replaceAll('""', '"') ?? whole, span });
    }
  }
  return words;
}
