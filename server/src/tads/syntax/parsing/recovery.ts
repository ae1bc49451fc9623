import { indentAt } from "../repairing/layout";
import type { Parser } from "./parser";
import type { Token, TokenType } from "../reading/tokens";

// prettier-ignore
const DECLARATION_WORDS = new Set<TokenType>([
  "class", "modify", "replace", "grammar", "enum", "dictionary", "property", "intrinsic", "extern", "export",
  "transient", "function", "+", "++",
]);

/** Whether the token is at the left margin and reads like the start of a declaration. */
export function atDeclaration(p: Parser): boolean {
  return p.indent === 0 && (DECLARATION_WORDS.has(p.type) || (p.type === "name" && p.peek().type === ":"));
}

/** After a failure in the statement or property that began with `first`, with `braces` open, skips to the next. */
export function skipItem(p: Parser, first: Token, braces: number, item: "statement" | "property"): void {
  if (p.failures.at(-1)?.kind === "limit" && p.failures.at(-1)?.found === p.token) return;
  if (!p.resume()) return;
  const indent = indentAt(p.file.text, first.start);
  for (; ; p.advance()) {
    if (p.at("end") || atDeclaration(p)) return p.giveUp();
    // An object's `;` at the margin ends it, whatever braces seem to be open.
    if (p.at(";") && p.indent === 0 && item === "statement") return p.giveUp();
    if (p.at(";") && p.indent === 0) p.braces = braces;
    if (p.braces > braces) continue;
    if (p.at("}") && p.token !== first) return;
    if (p.at(";")) return void (item === "statement" && p.advance());
    const startsLine = p.token !== first && p.indent >= 0 && (indent < 0 || p.indent <= indent);
    if (startsLine && p.token.word && !p.at("else") && !p.at("catch") && !p.at("finally")) return;
  }
}

/** After a failure in the declaration that began with `first`, skips to the next. */
export function skipDeclaration(p: Parser, first: Token): void {
  if (!p.resume()) return;
  if (p.token === first) p.advance();
  const indent = Math.max(indentAt(p.file.text, first.start), 0);
  while (!p.at("end") && !atDeclaration(p)) {
    const { type } = p.advance();
    const ended = (type === ";" || type === "}") && (p.braces <= 0 || indentAt(p.file.text, p.previous.start) === 0);
    if (ended && p.indent >= 0 && p.indent <= indent && !p.at("}")) break;
  }
}
