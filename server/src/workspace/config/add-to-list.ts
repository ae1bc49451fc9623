import { findNodeAtLocation, type Node, type ParseError, parseTree } from "jsonc-parser";

/**
 * The text of a `storylint.json` with one more word in a list, such as `spelling.words`. Nothing else in it moves.
 * `undefined` where the file has a mistake that would make the result a guess.
 */
export function withListed(text: string, list: string, word: string): string | undefined {
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  if (errors.length > 0) return undefined;
  const lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
  if (!root) return withListed(`${text}${/[^\r\n]$/.test(text) ? lineEnd : ""}{${lineEnd}}${lineEnd}`, list, word);

  const path = list.split(".");
  let depth = path.length;
  while (!findNodeAtLocation(root, path.slice(0, depth))) depth--;
  const holder = findNodeAtLocation(root, path.slice(0, depth)) ?? root;
  if (holder.type !== (depth === path.length ? "array" : "object")) return undefined;
  if (holder.children?.some(({ value }) => value === word)) return text;
  const item = path
    .slice(depth)
    .reduceRight(
      (value, key, at) => (at > 0 ? `{ "${key}": ${value} }` : `"${key}": ${value}`),
      wrap(word, depth, path),
    );
  return inserted(text, holder, item, lineEnd);
}

const wrap = (word: string, depth: number, path: readonly string[]): string =>
  depth === path.length ? JSON.stringify(word) : `[${JSON.stringify(word)}]`;

/** After the last item, on its line or on a new one as the list has it. A comment stays with the item that it follows. */
function inserted(text: string, { offset, length, children = [], type }: Node, item: string, lineEnd: string): string {
  const last = children.at(-1);
  const close = offset + length - 1;
  const from = last ? last.offset + last.length : offset + 1;
  const tail = text.slice(from, close);
  const kept = tail.trimEnd();
  const hasComma = tail.replace(/\/\*[^]*?\*\/|\/\/.*/g, "").includes(",");
  const [comma, trailing] = hasComma ? ["", ","] : [last ? "," : "", ""];
  const indentAt = (at: number): string => /^[ \t]*/.exec(text.slice(text.lastIndexOf("\n", at) + 1, at))?.[0] ?? "";
  const step = /^[ \t]+(?=")/m.exec(text)?.[0] ?? "  ";
  const space = /[\r\n]/.test(tail.slice(kept.length))
    ? lineEnd + (last ? indentAt(last.offset) : indentAt(close) + step)
    : last || type === "object"
      ? " "
      : "";
  return text.slice(0, from) + comma + kept + space + item + trailing + text.slice(from + kept.length);
}
