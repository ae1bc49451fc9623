import { joinEach, memoize } from "../../core/collections";
import { type Facts, factsOf } from "../python/facts";
import type { Mode } from "../python/parse";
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
  readonly mode: Mode;
  readonly facts: Facts;
  /** It cannot run as written, so what it seems to use means nothing. */
  readonly broken: boolean;
  /** None for imports. */
  readonly block: Block | undefined;
  /** None for imports and for a parameter's default. */
  readonly node: Node | undefined;
  /** For a `{value:format}`: all between the braces, and what follows the colon. */
  readonly formatted: { readonly whole: Excerpt; readonly format: Excerpt } | undefined;
}

const MODES: Partial<Record<SnippetRole, Mode>> = {
  imports: "statements",
  statement: "statements",
  python: "statements",
  arguments: "arguments",
  render: "arguments",
};

export function snippetOf(role: SnippetRole, whole: Excerpt, line: Excerpt, block?: Block, node?: Node): Snippet {
  // The engine takes whatever follows the last colon for a format, unless there is a comparison anywhere.
  const colon = role === "expression" ? whole.text.lastIndexOf(":") : -1;
  const formatted =
    colon < 0 || /[=!<>]=|::/.test(whole.text) ? undefined : { whole, format: whole.slice(colon + 1).trim() };
  const code = formatted ? whole.slice(0, colon).trim() : whole;
  const mode = MODES[role] ?? "expression";
  const facts = factsOf(code.text, mode);
  const broken = facts.error !== undefined || (formatted !== undefined && !isFormat(formatted.format.text));
  return { role, code, line, mode, facts, broken, block, node, formatted };
}

/** Python's format language, or a date's pattern. */
export function isFormat(text: string): boolean {
  return /^(?:.?[<>=^])?[-+ ]?z?#?\d*[_,]?(?:\.\d+[_,]?)?[bcdeEfFgGnosxX%]?$|%[-A-Za-z]/u.test(text);
}

/** In source order, but that the conditions of an `@if` all come before its branches. */
export const snippetsOf = memoize((passage: Passage): readonly Snippet[] => {
  const snippets: Snippet[] = [];
  const { blocks, nodes } = outlineOf(passage);
  for (const { default: code } of passage.parameters)
    if (code) snippets.push(snippetOf("default", code, passage.line, blocks[0]));

  const add = (role: SnippetRole, code: Excerpt | undefined, node: Node, block: Block, line = node.line): void => {
    if (code) snippets.push(snippetOf(role, code, line, block, node));
  };
  const addContent = ({ inlines }: Content, node: Node, block: Block): void => {
    for (const inline of inlines) {
      if (inline.kind === "expression") {
        add("expression", inline.code, node, block);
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
  const own = joinEach(part.passages, snippetsOf);
  return first ? [snippetOf("imports", Excerpt.join(first, rest, "\n"), first), ...own] : own;
});
