import { primary } from "./expressions";
import type { Reader } from "./reader";
import { node, type PyNode } from "./tree";

const [OR, AND, NOT, COMPARE, BITS, SIGN, POWER] = [0, 1, 2, 3, 4, 10, 11];

/** How tightly each operator between two values binds. */
const LEVELS: ReadonlyMap<string, number> = new Map(
  ["or", "and", "", "== != < > <= >= in is not", "|", "^", "&", "<< >>", "+ -", "* / // % @", "", "**"].flatMap(
    (marks, level) => marks.split(" ").map((mark) => [mark, level] as const),
  ),
);

/** Values and the operators between them. Comparisons, `and`, `or` and `not` are among those only with `logical`. */
export function operation(reader: Reader, logical: boolean): PyNode {
  return boundFrom(reader, logical ? OR : BITS);
}

function levelAt(reader: Reader): number {
  return reader.sees("not") && reader.following !== "in" ? -1 : (LEVELS.get(reader.token.type) ?? -1);
}

/** A run of operators of one level is one node, so that a long sum makes no deep tree. */
function boundFrom(reader: Reader, lowest: number): PyNode {
  const { start } = reader.token;
  const { depth } = reader;
  let value = prefixed(reader, lowest);
  for (let level; (level = levelAt(reader)) >= lowest;) {
    const items = [value];
    reader.descend();
    while (levelAt(reader) === level) {
      const mark = operator(reader);
      if (level > AND) items.push(mark);
      items.push(boundFrom(reader, level === POWER ? SIGN : level + 1));
    }
    if (level > AND) value = reader.finish(level === COMPARE ? "compare" : "arithmetic", start, items);
    else value = reader.finish("logic", start, items, level === OR ? "or" : "and");
  }
  reader.depth = depth;
  return value;
}

function operator(reader: Reader): PyNode {
  const mark = reader.leaf("operator");
  if (mark.text === "not" ? reader.take("in") : mark.text === "is" && reader.take("not"))
    return node("operator", mark.start, reader.passed, mark.text === "is" ? "is not" : "not in");
  return mark;
}

function prefixed(reader: Reader, lowest: number): PyNode {
  const { start, type } = reader.token;
  const isSign = type === "-" || type === "+" || type === "~";
  if (!isSign && type !== "await" && (type !== "not" || lowest > NOT)) return primary(reader);
  if (type === "await" && !reader.inFunction) reader.fail("'await' works only inside an 'async def'");
  reader.next();
  reader.descend();
  const operand = type === "await" ? primary(reader) : boundFrom(reader, isSign ? SIGN : NOT);
  return reader.finish("unary", start, [operand], type);
}
