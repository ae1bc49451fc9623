import type { Fix } from "../../core/finding";
import { textOf } from "../../core/text";
import type { WorldObject } from "../world";

/** A fix that adds a line such as `south = hall` to an object; none where a macro wrote its end. */
export function addProperty({ node, id }: WorldObject, line: string): Fix[] {
  const { file } = node;
  const closer = node.braces ? "}" : ";";
  const body = textOf(node).replace(/\}\s{0,80};$/, (end) => (node.braces ? "}" : end));
  if (!body.endsWith(closer)) return [];
  const at = node.start + body.length - 1;
  const lineStart = file.lineSpan(file.positionAt(at).line).start;
  const alone = file.text.slice(lineStart, at).trim() === "";
  const start = alone ? lineStart : at;
  const text = alone ? `    ${line}\n` : `${file.text[at - 1] === " " ? "" : " "}${line}${node.braces ? " " : ""}`;
  return [{ title: `Add '${line}' to '${id}'`, safe: false, edits: [{ span: { file, start, end: start }, text }] }];
}
