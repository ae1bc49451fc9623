import type { Edit } from "../../../core/finding";
import { textOf } from "../../../core/text";
import type { StringLiteral } from "../../syntax/ast";

/** The edits that give a string the other kind of quotes; none where a macro made it, or it is in triple quotes. */
export function requote(string: StringLiteral): Edit[] | undefined {
  const { file, start, end, quote, parts } = string;
  const source = textOf(string);
  const texts = parts.filter((part) => part.kind === "text");
  if (!source.startsWith(quote) || !source.endsWith(quote) || source.startsWith(quote.repeat(3))) return undefined;
  if (!texts.every(({ written }) => written)) return undefined;
  const other = quote === "'" ? '"' : "'";
  const escape = (raw: string): string =>
    raw.replace(/\\[^]|['"]/g, (found) => (found === other ? `\\${other}` : found === `\\${quote}` ? quote : found));
  let text = other;
  let copied = start + 1;
  for (const part of texts) {
    text += file.text.slice(copied, part.start) + escape(part.raw);
    copied = part.end;
  }
  return [{ span: string, text: text + file.text.slice(copied, end - 1) + other }];
}
