import type { Signature } from "../../core/guide";
import type { SourceFile } from "../../core/text";
import type { TadsStory } from "../story";
import { type Context, contextAt } from "./context";
import {
  commentAbove,
  type Declared,
  declaredFunction,
  declaredMacro,
  declaredMember,
  declaredProperty,
  fromValue,
} from "./declared";
import { valuesBeforeDot } from "./values";

export function signatureAt(story: TadsStory, file: SourceFile, offset: number): Signature | undefined {
  const context = contextAt(story, file, offset);
  if (!context) return undefined;
  for (const { kind, at, commas } of context.brackets.toReversed()) {
    if (kind !== "group") break;
    const callee = context.tokens[at]?.type === "(" ? calleeAt(story, file, context, at - 1) : undefined;
    if (!callee?.parameters) continue;
    const { name, owner, parameters, span } = callee;
    const takesRest = /\.\.\.$|^\[/.test(parameters.at(-1) ?? "");
    const active = takesRest ? Math.min(commas, parameters.length - 1) : commas;
    return { name: owner ? `${owner}.${name}` : name, parameters, active, text: commentAbove(story, span) };
  }
  return undefined;
}

function calleeAt(story: TadsStory, file: SourceFile, context: Context, at: number): Declared | undefined {
  const { world } = story;
  const { tokens, self, method = "", locals } = context;
  const [before, token] = [tokens[at - 1], tokens[at]];
  if (token?.type === "inherited") {
    const above = self?.inherited(method);
    return above && fromValue(above);
  }
  if (token?.type !== "name") return undefined;
  if (before?.type === ".") return declaredMember(world, token.text, valuesBeforeDot(story, file, before.start));
  if (before?.type === "new") {
    const construct = world.object(token.text)?.get("construct");
    return construct && fromValue(construct);
  }
  if (locals.includes(token.text)) return undefined;
  return (
    declaredMacro(world, token.text) ?? declaredFunction(world, token.text) ?? declaredProperty(world, token.text, self)
  );
}
