import { didYouMean } from "../../../core/suggest";
import type { SourceFile, Span } from "../../../core/text";
import type { Problem } from "../module";

/** How the compiler turns a file's bytes into characters. */
export type Decoding = "ascii" | "utf-8" | "utf-16" | "single-byte";

/** The only spelling that the compiler takes, and only as the file's very first characters. */
const DIRECTIVE = /^#charset [ \t]*"([^"\r\n]*)"/;

const DECODINGS: readonly (readonly [Decoding, RegExp])[] = [
  ["utf-8", /^utf-?8$/i],
  ["ascii", /^(?:us-ascii|ascii|asc7dflt|iso646-us|iso-ir-6|cp367|us)$/i],
  ["utf-16", /^(?:utf[-_]?16[lb]e|unicode(?:[lb]|-[lb]e?)|ucs-?2[lb]e)$/i],
  ["single-byte", /^(?:koi8-r|mac(?:ce|cyr|greek|iceland|tur)?|iso-ir-100|cp819|l1|(?:iso)?8859_1)$/i],
  ["single-byte", /^(?:cp|(?:win|windows|dos)-?)?(?:125[0-8]|437|737|775|85[0257]|86[0-69]|874)$/i],
  ["single-byte", /^(?:l|latin-?|iso-?|(?:iso-?)?8859-|iso_8859[-_])0?(?:[1-9]|10)$/i],
];
const COMMON_NAMES = ["utf-8", "us-ascii", "cp1252", "windows-1252", "iso-8859-1", "latin1"];

/** `undefined` for a name that the compiler does not ship a table for. */
export function decodingOf(name: string): Decoding | undefined {
  return DECODINGS.find(([, names]) => names.test(name))?.[0];
}

/** The name in the file's `#charset`, without its quotes. */
export function declaredCharset(file: SourceFile): (Span & { readonly name: string }) | undefined {
  const [whole, name] = DIRECTIVE.exec(file.text) ?? [];
  if (whole === undefined || name === undefined) return undefined;
  return { file, start: whole.length - 1 - name.length, end: whole.length - 1, name };
}

/** Why the compiler refuses this `#charset` line, if it does. */
export function charsetProblem(line: Span): Problem | undefined {
  const { file } = line;
  const declared = line.start === 0 ? declaredCharset(file) : undefined;
  if (!declared) return misplaced(line);
  const { name } = declared;
  const span = { file, start: declared.start, end: declared.end };
  const use = (text: string, safe: boolean): NonNullable<Problem["fixes"]>[number] => ({
    title: `Use '${text}'`,
    safe,
    edits: [{ span, text }],
  });
  const { encoding, byteOrderMark } = file.storage;
  if (byteOrderMark) {
    const allowed = encoding === "utf-8" ? ["utf-8", "utf8"] : [encoding, `unicode${encoding.charAt(6)}`];
    if (allowed.includes(name.toLowerCase())) return undefined;
    const message = `This file is saved as ${encoding.toUpperCase()} with a byte-order mark, so its '#charset' cannot be '${name}'`;
    return { kind: "charset", span, message, hint: `Write #charset "${encoding}".`, fixes: [use(encoding, true)] };
  }
  if (decodingOf(name)) return undefined;
  const { suggestions } = didYouMean(name.toLowerCase(), COMMON_NAMES);
  const hint = suggestions[0] ? `Did you mean '${suggestions[0]}'?` : "Most games use 'utf-8' or 'us-ascii'.";
  const fixes = suggestions.map((text) => use(text, false));
  return { kind: "charset", span, message: `Unknown character set '${name}'`, hint, fixes };
}

function misplaced(span: Span): Problem {
  const { file, start, end } = span;
  const name = /^#\s*charset\s*["'“‘<]?([\w-]+)/.exec(file.text.slice(start, end))?.[1];
  const line = `#charset "${name ?? "utf-8"}"`;
  const isSecond = start > 0 && declaredCharset(file) !== undefined;
  const edits =
    start === 0
      ? [{ span, text: line }]
      : [...(isSecond ? [] : [{ span: { file, start: 0, end: 0 }, text: `${line}\n` }]), { span, text: "" }];
  const title = start === 0 ? `Write ${line}` : isSecond ? "Remove it" : "Move it to the top";
  return {
    kind: "charset",
    span,
    message: start === 0 ? "This '#charset' cannot be read" : "'#charset' must be the very first thing in the file",
    hint:
      start === 0 ? `Write it exactly so: ${line}` : "Not even a comment, a space or an empty line may come before it.",
    fixes: name
      ? [{ title, safe: !isSecond && decodingOf(name) !== undefined && !file.storage.byteOrderMark, edits }]
      : [],
  };
}
