import type { SourceFile } from "../../../core/text";
import { fold, isTrue } from "../ast/fold";
import type { Expander } from "./expander";
import { parseExpression } from "../parsing/expressions";
import { Parser } from "../parsing/parser";
import { sourceOf, Token } from "../reading/tokens";

/** Whether the expression after `#if` holds; `undefined` where it is not a constant. */
export function evaluateCondition(tokens: readonly Token[], expander: Expander, file: SourceFile): boolean | undefined {
  const expanded = expander.expandLine(resolveDefined(tokens, expander));
  const parser = new Parser(file, sourceOf(resolveDefined(expanded, expander), 0), expander.words);
  const root = parseExpression(parser);
  if (parser.failed) return undefined;
  const value = fold(root);
  return value === undefined ? undefined : isTrue(value);
}

function resolveDefined(tokens: readonly Token[], expander: Expander): Token[] {
  const resolved: Token[] = [];
  for (let at = 0, token = tokens[0]; token; token = tokens[++at]) {
    const bracketed = tokens[at + 1]?.type === "(" && tokens[at + 3]?.type === ")";
    const name = token.text === "defined" ? tokens[at + (bracketed ? 2 : 1)] : undefined;
    if (name?.word) {
      expander.noteUse(name);
      resolved.push(new Token("number", expander.words.macroOf(name.word) ? "1" : "0", name.start, name.end));
      at += bracketed ? 3 : 1;
    } else resolved.push(token);
  }
  return resolved;
}
