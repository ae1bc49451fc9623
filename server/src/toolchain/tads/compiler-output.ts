import type { Finding } from "../../core/finding";
import { createFinding } from "../../core/rule";
import { firstLineOf, type Span, textOf, trimmedLine } from "../../core/text";
import { stemOf } from "../../tads/project/standard";
import { compilerError, compilerWarning } from "../../workspace/rules/compiler";
import type { Sources } from "./sources";

export interface CompilerMessage {
  readonly isError: boolean;
  readonly text: string;
  readonly place?: { readonly file: string; readonly line: number };
}

const NUMBERED = /^(?:"(.+)"\((\d+)\): )?(warning|error|fatal error|internal error) \d+: (.*)/;
/** Trouble with the makefile or a library has no number, and leaves the exit status 0. */
const UNNUMBERED = /^(?:Error: (.+)|(unable to open .+)|(?:.+ \(line \d+\)|.+\.tl.*): (.+))/i;

export function readCompilerLine(line: string): CompilerMessage | undefined {
  const [, file, number, level, text] = NUMBERED.exec(line) ?? [];
  if (text !== undefined) {
    const place = file ? { file: file.replaceAll('""', '"'), line: Number(number) } : undefined;
    return { isError: level !== "warning", text: text.trim(), ...(place && { place }) };
  }
  const plain = UNNUMBERED.exec(line)?.slice(1).find(Boolean);
  return plain ? { isError: true, text: plain.trim() } : undefined;
}

/** A warning inside a library is nothing that the author can mend, and gives none. */
export function findingOf({ isError, text, place }: CompilerMessage, sources: Sources): Finding | undefined {
  const rule = isError ? compilerError : compilerWarning;
  const names = [...text.matchAll(/"([^"]+)"/g)].map(([, name = ""]) => name);
  const message = text.replace(/"([^"]+)"/g, "'$1'").replace(/^./, (first) => first.toUpperCase());
  const at = place && sources.lineAt(place.file, place.line);
  if (at?.own) return createFinding(rule, narrowed(at.span, names), message);
  if (at && !isError) return undefined;
  const related = at ? [{ span: at.span, message: "The compiler stopped here" }] : [];
  const span = names.map((name) => placeOfName(name, sources)).find(Boolean);
  const hint = /^unable to open library file/i.test(text) ? whereToGet(names.join()) : undefined;
  return createFinding(rule, span ?? firstLineOf(sources.story.entry), message, { related, hint });
}

function whereToGet(library: string): string {
  const source = /adv3lite/i.test(library)
    ? "adv3Lite does not come with TADS 3: get it from github.com/EricEve/adv3lite. "
    : "";
  return `${source}Name the library's folder with --library, or in the setting 'tads.libraries'.`;
}

/** The first of `names` that stands once in the line, as a whole word. */
function narrowed(line: Span, names: readonly string[]): Span {
  const words = [...textOf(line).matchAll(/\w+/g)];
  for (const name of names) {
    const [match, another] = words.filter(([word]) => word === name);
    if (match && !another)
      return { ...line, start: line.start + match.index, end: line.start + match.index + name.length };
  }
  return line;
}

/** The linker and the makefile reader give no line, only the name of a file or a symbol. */
function placeOfName(name: string, { story }: Sources): Span | undefined {
  if (/^\w+$/.test(name)) {
    const all = story.files.flatMap((file) => story.occurrencesIn(file).filter((each) => each.name === name));
    const exported = story.files.flatMap((file) => {
      const start = file.text.search(new RegExp(`\\bexport\\s+${name}\\b`));
      return start < 0 ? [] : trimmedLine(file, file.positionAt(start).line + 1);
    });
    return (all.findLast(({ role }) => role === "definition") ?? all[0])?.span ?? exported[0];
  }
  if (/\.t3[os]$/.test(name)) return undefined;
  for (const file of story.project.buildFiles) {
    const words = [...file.text.matchAll(/^[ \t]*#.*|([^\s"]+)/gm)];
    const word = words.find(([, text]) => text && stemOf(text) === stemOf(name));
    if (word) return { file, start: word.index, end: word.index + word[0].length };
  }
  return undefined;
}
