import type { Signature } from "../../core/guide";
import type { SourceFile } from "../../core/text";
import type { TadsStory } from "../story";
import type { World } from "../world";
import { type Context, contextAt, objectEndingAt } from "./context";
import { commentAbove, type Declared, declaredFunction, declaredMacro, declaredProperty, fromValue } from "./declared";

export function signatureAt(story: TadsStory, file: SourceFile, offset: number): Signature | undefined {
  const context = contextAt(story, file, offset);
  if (!context) return undefined;
  for (const { kind, at, commas } of context.brackets.toReversed()) {
    if (kind !== "group") break;
    const callee = context.tokens[at]?.type === "(" ? calleeAt(story.world, context, at - 1) : undefined;
    if (!callee?.parameters) continue;
    const { name, owner, parameters, span } = callee;
    const takesRest = /\.\.\.$|^\[/.test(parameters.at(-1) ?? "");
    const active = takesRest ? Math.min(commas, parameters.length - 1) : commas;
    return { name: owner ? `${owner}.${name}` : name, parameters, active, text: commentAbove(story, span) };
  }
  return undefined;
}

function calleeAt(world: World, context: Context, at: number): Declared | undefined {
  const { tokens, self, method = "", locals } = context;
  const [before, token] = [tokens[at - 1], tokens[at]];
  if (token?.type === "inherited") {
    const above = self?.inherited(method);
    return above && fromValue(above);
  }
  if (token?.type !== "name") return undefined;
  if (before?.type === ".") return declaredProperty(world, token.text, objectEndingAt(world, context, at - 2));
  if (before?.type === "new") {
    const construct = world.object(token.text)?.get("construct");
    return construct && fromValue(construct);
  }
  if (locals.includes(token.text)) return undefined;
  return (
    declaredMacro(world, token.text) ?? declaredFunction(world, token.text) ?? declaredProperty(world, token.text, self)
  );
}
