import { memoize } from "../../core/collections";
import { Excerpt } from "./excerpt";
import type { Content, Node, Passage, Syntax } from "./tree";
import { type Block, outlineOf } from "./walk";

export type SnippetRole =
  | "imports"
  | "statement"
  | "python"
  | "expression"
  | "either"
  | "condition"
  | "choice-condition"
  | "collection"
  | "arguments"
  | "render"
  | "default";

/** A piece of Python in a story. */
export interface Snippet {
  readonly role: SnippetRole;
  /** What the engine hands to Python. */
  readonly code: Excerpt;
  /** The line on which it starts. */
  readonly line: Excerpt;
  /** None for imports. */
  readonly block?: Block;
  /** None for imports and for a parameter's default. */
  readonly node?: Node;
  /** For a `{value:format}`: all between the braces, and what follows the colon. */
  readonly formatted?: { readonly whole: Excerpt; readonly format: Excerpt };
}

/** In source order, but that the conditions of an `@if` all come before its branches. */
export const snippetsOf = memoize((passage: Passage): readonly Snippet[] => {
  const snippets: Snippet[] = [];
  const { blocks, nodes } = outlineOf(passage);
  for (const { default: code } of passage.parameters)
    if (code) snippets.push({ role: "default", code, line: passage.line, block: blocks[0] });

  const add = (role: SnippetRole, code: Excerpt | undefined, node: Node, block: Block, line = node.line): void => {
    if (code) snippets.push({ role, code, line, block, node });
  };
  const addContent = ({ inlines }: Content, node: Node, block: Block): void => {
    for (const inline of inlines) {
      if (inline.kind === "expression") {
        snippets.push({ role: "expression", line: node.line, block, node, ...splitFormat(inline.code) });
      } else if (inline.kind === "either") {
        add("either", inline.condition, node, block);
        addContent(inline.truthy, node, block);
        addContent(inline.falsy, node, block);
      }
    }
  };
  for (const { node, block } of nodes) {
    if (node.kind === "prose") addContent(node, node, block);
    else if (node.kind === "dropped" && node.content) addContent(node.content, node, block);
    else if (node.kind === "statement" || node.kind === "python") add(node.kind, node.code, node, block);
    else if (node.kind === "for") add("collection", node.collection, node, block);
    else if (node.kind === "render") add("render", node.args, node, block);
    else if (node.kind === "jump") add("arguments", node.args, node, block);
    else if (node.kind === "if") {
      for (const { condition, line } of node.branches) add("condition", condition, node, block, line);
    } else if (node.kind === "choice") {
      add("choice-condition", node.condition, node, block);
      addContent(node.content, node, block);
      add("arguments", node.args, node, block);
    }
  }
  return snippets;
});

export const snippetsIn = memoize((part: Syntax): readonly Snippet[] => {
  const [first, ...rest] = part.imports;
  const own = part.passages.flatMap(snippetsOf);
  return first ? [{ role: "imports", code: Excerpt.join(first, rest, "\n"), line: first }, ...own] : own;
});

/** The engine takes whatever follows the last colon for a format, unless there is a comparison anywhere. */
function splitFormat(whole: Excerpt): Pick<Snippet, "code" | "formatted"> {
  const colon = whole.text.lastIndexOf(":");
  if (colon < 0 || /[=!<>]=|::/.test(whole.text)) return { code: whole };
  return { code: whole.slice(0, colon).trim(), formatted: { whole, format: whole.slice(colon + 1).trim() } };
}
