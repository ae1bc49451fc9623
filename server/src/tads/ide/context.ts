import type { SourceFile } from "../../core/text";
import type { TadsStory } from "../story";
import type { Declaration } from "../syntax/ast";
import { Lexer } from "../syntax/reading/lexer";
import type { Token, TokenType } from "../syntax/reading/tokens";
import { walk } from "../syntax/ast/walk";
import { Words } from "../syntax/reading/words";
import { declarationsIn, type WorldObject } from "../world";

// The tree of half-typed text has gaps just where the cursor is, so the place is told from the tokens before it.

export interface Bracket {
  /** `body`: of an object. `handlers`: of a `dobjFor`. `code`: a block. `group`: round, square or `<< >>`. */
  readonly kind: "body" | "handlers" | "code" | "group";
  /** The place of its opening token. */
  readonly at: number;
  commas: number;
}

export interface Context {
  /** From the start of the declaration up to the cursor. */
  readonly tokens: readonly Token[];
  /** Those still open, the outermost first. */
  readonly brackets: readonly Bracket[];
  /** The object that `self` is here. */
  readonly self: WorldObject | undefined;
  /** The method or function that the cursor is in. */
  readonly method: string | undefined;
  /** The parameters and locals declared so far in it. */
  readonly locals: readonly string[];
}

const CLOSERS = new Set<TokenType>([")", "]", "}", "string-end"]);

/** `undefined` in a comment. */
export function contextAt(story: TadsStory, file: SourceFile, offset: number): Context | undefined {
  const chunks = story.chunksIn(file);
  const declaration = chunks.flatMap((chunk) => chunk.declarations).findLast(({ start }) => start < offset);
  const lexer = new Lexer(file.text.slice(0, offset), new Words(), declaration?.start ?? 0, true);
  let tokens: Token[] = [];
  const brackets: Bracket[] = [];
  let ended = false;

  for (let token = lexer.next(); token.type !== "end"; token = lexer.next()) {
    const { type } = token;
    if (type === "directive" && token.end < offset) continue;
    const at = tokens.push(token) - 1;
    const inner = brackets.at(-1);
    if (type === "{") brackets.push({ kind: kindOfBrace(tokens, at, inner), at, commas: 0 });
    else if (type === "(" || type === "[" || type === "string-start") brackets.push({ kind: "group", at, commas: 0 });
    else if (type === "," && inner) inner.commas++;
    else if (CLOSERS.has(type) || (type === "open-string" && token.text.startsWith(">>"))) brackets.pop();
    else if (type === ";") while (isLeftOpen(tokens, brackets.at(-1))) brackets.pop();

    const closesWhole = type === "}" && inner && closesDeclaration(tokens, inner, declaration);
    if (brackets.length === 0 && (type === ";" || closesWhole)) [tokens, ended] = [[], true];
  }
  const [commentStart = 0, commentEnd] = lexer.comments.slice(-2);
  if (commentEnd === offset && !/^\/\*[^]*\*\/$/.test(file.text.slice(commentStart, offset))) return undefined;

  const bodies = chunks.flatMap((chunk) => declarationsIn(chunk).bodies);
  const isAround = ({ node }: (typeof bodies)[number]): boolean =>
    node === declaration ? !ended : node.start < offset && offset < node.end;
  const body = bodies.findLast(isAround);
  const self = body && story.world.objectOf(body.node);
  return { tokens, brackets, self, ...scopeAt(ended ? undefined : declaration, tokens, offset) };
}

/** A `;` shows that a bracket was never closed, except in the head of a `for`. */
function isLeftOpen(tokens: readonly Token[], bracket: Bracket | undefined): boolean {
  return bracket?.kind === "group" && tokens[bracket.at - 1]?.type !== "for";
}

function closesDeclaration(tokens: readonly Token[], closed: Bracket, declaration: Declaration | undefined): boolean {
  if (declaration?.kind === "object") return declaration.braces;
  return declaration?.kind === "function" || tokens[closed.at - 1]?.type === ")";
}

const BEFORE_BODY = new Set<TokenType>([":", ",", "@", "->", "+", "++", "modify"]);

function kindOfBrace(tokens: readonly Token[], at: number, outer: Bracket | undefined): Bracket["kind"] {
  if (outer?.kind === "code" || outer?.kind === "group") return "code";
  const [before, previous] = [tokens[at - 2]?.type, tokens[at - 1]?.type];
  if (previous === ")") return /^[di]objFor$/.test(tokens[at - 4]?.text ?? "") ? "handlers" : "code";
  if (previous === "name") return before === undefined || BEFORE_BODY.has(before) ? "body" : "code";
  return previous === "object" || previous === "]" || previous?.startsWith("string") ? "body" : "code";
}

function scopeAt(
  declaration: Declaration | undefined,
  tokens: readonly Token[],
  offset: number,
): Pick<Context, "method" | "locals"> {
  const locals: string[] = [];
  let method: string | undefined;
  let from = offset;
  if (declaration)
    walk(declaration, (node) => {
      if (node !== declaration && (node.start >= offset || node.end < offset)) return false;
      if (node.kind === "property" || node.kind === "function") [method, from] = [node.name.text, node.start];
      if ("parameters" in node) locals.push(...node.parameters.flatMap(({ name }) => name?.text ?? []));
      else if (node.kind === "block")
        for (const each of node.statements) if (each.kind === "local" && each.end < offset) locals.push(each.name.text);
      return true;
    });
  tokens.forEach(({ type, start }, at) => {
    const name = tokens[at + 1];
    if (type === "local" && start >= from && name?.type === "name") locals.push(name.text);
  });
  return { method, locals: [...new Set(locals)] };
}
