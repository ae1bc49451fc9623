import type { BardicStory } from "../../bardic/story";
import { snippetsOf, type SnippetRole } from "../../bardic/syntax/snippets";
import type { Node, Passage } from "../../bardic/syntax/tree";
import { type Block, outlineOf, outward } from "../../bardic/syntax/walk";
import { Excerpt } from "../../bardic/syntax/excerpt";

/** A piece of the compiled story, which has no line numbers: the `nth` of its kind and text in one part of a passage. */
export interface Site {
  readonly passage: string;
  readonly part: "params" | "execute" | "content" | "choices";
  /** How many `@join` markers come before it. */
  readonly section: number;
  readonly kind: SnippetRole | "choice" | "jump";
  /** Its code; for a choice or a jump, its target; for a `@render`, its name. */
  readonly text: string;
  readonly nth: number;
}

/** Where a site was written. `undefined` where Bardic read the passage otherwise than we did. */
export function sourceOf(site: Site, { passages }: BardicStory): Excerpt | undefined {
  const passage = passages.get(site.passage);
  const same = (passage ? piecesOf(passage) : [])
    .filter(({ kind, code }) => kind === site.kind && code.text === site.text)
    .filter(({ node, block }) => partOf(node, block) === site.part);
  return same.sort((a, b) => (a.code.file === b.code.file ? a.code.start - b.code.start : 0))[site.nth]?.code;
}

interface Piece {
  readonly kind: Site["kind"];
  readonly code: Excerpt;
  readonly node?: Node;
  readonly block?: Block;
}

function piecesOf(passage: Passage): Piece[] {
  const named = outlineOf(passage).nodes.flatMap(({ node, block }): Piece[] => {
    if (node.kind === "render") return [{ kind: node.kind, code: node.name, node, block }];
    return node.kind === "choice" || node.kind === "jump" ? [{ kind: node.kind, code: node.target, node, block }] : [];
  });
  const code = snippetsOf(passage)
    .filter(({ role }) => role !== "render")
    .map(({ role, code, formatted, node, block }) => ({ kind: role, code: formatted?.whole ?? code, node, block }));
  return [...named, ...code];
}

function partOf(node: Node | undefined, block: Block | undefined): Site["part"] {
  const top = outward(block).at(-2);
  const kind = (top && top.kind !== "passage" ? top.owner : node)?.kind;
  if (kind === undefined) return "params";
  return kind === "choice" ? "choices" : kind === "statement" || kind === "python" ? "execute" : "content";
}

/** The story's imports, as the one text that the engine runs. */
export function importsOf({ parts }: BardicStory): Excerpt | undefined {
  const [first, ...rest] = parts.flatMap((part) => part.imports);
  return first && Excerpt.join(first, rest, "\n");
}

/** One line of some code, counted from 1. */
export function lineOf(code: Excerpt, line: number): Excerpt {
  const lines = code.text.split("\n");
  const start = lines.slice(0, line - 1).reduce((length, text) => length + text.length + 1, 0);
  const text = lines[line - 1];
  return text?.trim() ? code.slice(start, start + text.length).trim() : code;
}
