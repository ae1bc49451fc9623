import { LIMITS } from "../../core/limits";
import type { Range } from "./tokens";
import { PySyntaxError, type Remark } from "./tree";

interface Source {
  readonly text: string;
  readonly remarks: Remark[];
}

const STOP = /["'\\\n{}]/g;
const WHOLE_ESCAPE = /^(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}|N\{\w)/;

/** The index after the string whose quote is at `start`. The places of an f-string's expressions go into `fields`. */
export function endOfString(source: Source, start: number, prefix: string, fields?: Range[], depth = 0): number {
  const { text } = source;
  const mark = text.charAt(start);
  const quote = text.startsWith(mark.repeat(3), start) ? mark.repeat(3) : mark;
  const raw = prefix !== "" && /r/i.test(prefix);
  STOP.lastIndex = start + quote.length;
  for (let at; STOP.test(text); STOP.lastIndex = at) {
    at = STOP.lastIndex;
    const char = text[at - 1];
    if (char === mark && text.startsWith(quote, at - 1)) return at - 1 + quote.length;
    if (char === "\n" && quote === mark) break;
    if (char === "\\") {
      // A string inside a field is read again with the field's expression.
      if (!raw && depth === 0) checkEscape(source, at, /b/i.test(prefix));
      if (fields && !raw && text.startsWith("N{", at)) at = Math.max(text.indexOf("}", at) + 1, at);
      else if (text[at] !== "{" && text[at] !== "}") at += text.startsWith("\r\n", at) ? 2 : 1;
    } else if (fields && (char === "{" || char === "}")) {
      if (text[at] === char) at++;
      else if (char === "}") throw new PySyntaxError("a '}' in an f-string must be doubled", at - 1, at);
      else {
        const from = at;
        const first = fields.length;
        at = endOfField(source, at, fields, depth + 1);
        checkField(source, fields[first] ?? [from, at], quote);
      }
    }
  }
  throw new PySyntaxError("this quotation mark is never closed", start, start + quote.length);
}

/** `at` is just after the backslash. */
function checkEscape({ text, remarks }: Source, at: number, isBytes: boolean): void {
  const char = text.charAt(at);
  if (/[\n\r\\'"abfnrtv0-7\x80-\uffff]|^$/.test(char)) return;
  const place = { start: at - 1, end: at + 1 };
  if (!(isBytes ? "x" : "xuUN").includes(char)) remarks.push({ message: `'\\${char}' is no escape`, ...place });
  else if (!WHOLE_ESCAPE.test(text.slice(at, at + 9)))
    throw new PySyntaxError(
      `'\\${char}' starts a character's code, so write '\\\\${char}' for a backslash`,
      at - 1,
      at + 1,
    );
}

/** Before 3.12, an f-string was first read as a plain string. */
function checkField({ text, remarks }: Source, [start, end]: Range, quote: string): void {
  const code = text.slice(start, end);
  const note = (message: string): number => remarks.push({ since: 12, message, start, end });
  if (code.includes(quote)) note("an f-string's own quotation marks inside its braces");
  else if (code.includes("\\")) note("a backslash inside an f-string's braces");
  else if (quote.length === 1 && code.includes("\n")) note("a line break inside an f-string's braces");
}

/** The index after the `}` of the f-string field that starts at `start`. */
function endOfField(source: Source, start: number, fields: Range[], depth: number): number {
  const { text } = source;
  let at = start;
  for (let open = 0; at < text.length && depth < LIMITS.nesting; at++) {
    const char = text.charAt(at);
    if (char === '"' || char === "'")
      at = endOfString(source, at, "", text[at - 1] === "f" ? [] : undefined, depth) - 1;
    else if ("([{".includes(char)) open++;
    else if (open > 0) open -= Number(")]}".includes(char));
    else if ("=!<>".includes(char) && text[at + 1] === "=") at++;
    else if ("}:!=".includes(char)) break;
  }
  fields.push([start, at]);
  const ending = /^(?:=\s*)?(?:![rsa]\s*)?/.exec(text.slice(at, at + 40))?.[0].length ?? 0;
  if (/[!=]/.test(text.charAt(at)) && !/[:}]/.test(text.charAt(at + ending))) {
    const message =
      text[at] === "!" ? "only '!r', '!s' or '!a' may follow a value in an f-string" : "'=' does not belong here";
    throw new PySyntaxError(message, at, at + 1);
  }
  while (at < text.length && text[at] !== "\n" && depth < LIMITS.nesting) {
    if (text[at] === "}") return at + 1;
    at = text[at] === "{" ? endOfField(source, at + 1, fields, depth + 1) : at + 1;
  }
  throw new PySyntaxError("this '{' is never closed", start - 1, start);
}
