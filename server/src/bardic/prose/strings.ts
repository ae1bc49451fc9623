import { isMessage, MarkedText, type ProseText } from "../../core/prose/text";
import { factsOf } from "../python/facts";
import type { Mode } from "../python/parse";
import type { PyKind, PyNode } from "../python/tree";
import type { Excerpt } from "../syntax/excerpt";
import { STRING_MARKUP } from "./markup";

const LITERAL = /([A-Za-z]{0,2})("""|'''|"|')((?:\\[^]|[^\\])*?)\2/g;
const PASSES_ON = new Set<PyKind>(["group", "arithmetic", "logic", "conditional", "branch"]);
const COMPARISON = /^(?:[=!]=|in|not in|is|is not)$/;

/**
 * The strings of some Python that a player may read: those that are printed, where the code is that of a `{…}`, and
 * otherwise those that read as a message. Keys, what is compared and documentation are not among them.
 */
export function shownStrings(code: Excerpt, mode: Mode, isPrinted = false): ProseText[] {
  if (!(isPrinted ? /["']/ : /["'][^"'\n]*[a-z][,.]? /i).test(code.text)) return [];
  const texts: ProseText[] = [];
  const { tree } = factsOf(code.text, mode);
  const pending: [node: PyNode, printed: boolean][] = [[tree, isPrinted]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, printed] = next;
    if (node.kind === "string" || node.kind === "template") {
      const literals = literalsIn(code.slice(node.start, node.end));
      if (printed || isMessage(literals.map(({ text }) => text).join(""))) texts.push(...literals);
      continue;
    }
    const passesOn = printed && PASSES_ON.has(node.kind);
    const { children } = node;
    for (let at = children.length - 1; at >= 0; at--) {
      const child = children[at];
      if (child && !isForTheCode(node, at, code)) pending.push([child, passesOn]);
    }
  }
  return texts;
}

function isForTheCode({ kind, children }: PyNode, at: number, code: Excerpt): boolean {
  const child = children[at];
  if (kind === "subscript" || kind === "set-subscript") return at > 0;
  if (child?.kind !== "string" && child?.kind !== "template") return false;
  if (kind === "compare")
    return [children[at - 1], children[at + 1]].some(
      (other) => other?.kind === "operator" && COMPARISON.test(other.text),
    );
  // A docstring starts its line, after the colon of a `def` or `class`.
  return /(?:^|:)\s*\n\s*$/.test(code.text.slice(Math.max(child.start - 40, 0), child.start)) && kind !== "dictionary";
}

/** Literals that stand side by side are one string to Python. */
function literalsIn(source: Excerpt): ProseText[] {
  const literals = Array.from(source.text.matchAll(LITERAL)).filter(([, prefix = ""]) => !/[rb]/i.test(prefix));
  const pieces = literals.map(({ index, 1: prefix = "", 2: quote = "", 3: body = "" }) => {
    const start = index + prefix.length + quote.length;
    return source.slice(start, start + body.length);
  });
  return pieces.length > 0 ? [new MarkedText(pieces, STRING_MARKUP, literals[0]?.[2])] : [];
}
