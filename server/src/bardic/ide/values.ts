import { memoize } from "../../core/collections";
import type { Card } from "../../core/guide";
import type { SourceFile } from "../../core/text";
import { evaluate } from "../infer/values/evaluate";
import { Inference } from "../infer/values/inference";
import type { Scope } from "../infer/values/scope";
import type { Signature } from "../infer/values/signature";
import { snippetScope, variableNamed } from "../infer/values/story-scope";
import { constantIn, titleOf, UNKNOWN, type Values } from "../infer/values/value";
import { factsOf } from "../python/facts";
import type { BardicStory } from "../story";
import { snippetOf } from "../syntax/snippets";
import type { Passage } from "../syntax/tree";
import { type Block, outlineOf } from "../syntax/walk";

// What the editor asks of the inference. The rules' own gives up on every name in a half-typed statement.

const hopefulIn = memoize((story: BardicStory) => new Inference(story, true));

/** What names mean at a place, which may be on a line that cannot be read yet. */
export function scopeNear(story: BardicStory, passage: Passage | undefined, file: SourceFile, offset: number): Scope {
  const inference = hopefulIn(story);
  if (!passage) return { inference, module: undefined, named: (name) => variableNamed(name, inference) };
  const holds = (block: Block): boolean =>
    block.kind === "passage" ||
    (block.kind === "loop" &&
      block.owner.line.file === file &&
      block.owner.line.end < offset &&
      offset <= (block.owner.closer?.start ?? Infinity));
  return snippetScope(
    snippetOf("expression", passage.line.before, passage.line, outlineOf(passage).blocks.findLast(holds)),
    inference,
  );
}

export function valuesOfText(code: string, scope: Scope): Values {
  const { tree, error } = factsOf(code, "expression");
  return tree.children[0] && !error ? evaluate(tree.children[0], scope) : UNKNOWN;
}

/** The expression that ends `code`, such as `crew["ann"].bag` or `adopt("rex")`. */
export function lastOperandOf(code: string): string {
  let at = code.length;
  for (let depth = 0, quote = ""; at > 0; at--) {
    const char = code.charAt(at - 1);
    if (quote) quote = char === quote ? "" : quote;
    else if (char === '"' || char === "'") quote = char;
    else if (")]}".includes(char)) depth++;
    else if ("([{".includes(char) ? --depth < 0 : depth === 0 && !/[\p{L}\p{N}_.]/u.test(char)) break;
  }
  return code.slice(at);
}

const MOST_CONSTANTS = 8;

/** Each kind once, with its constants where those are all that it can be. */
export function describe(values: Values): string[] {
  const kinds = [...new Set(values.map(titleOf))];
  if (values.every(({ kind }) => kind === "unknown")) return [];
  return kinds.flatMap((title) => {
    const constants = values.filter((value) => titleOf(value) === title).map(constantIn);
    if (constants.includes(undefined) || constants.length > MOST_CONSTANTS) return title;
    return constants.map((own) =>
      own === null ? "None" : typeof own === "boolean" ? (own ? "True" : "False") : JSON.stringify(own),
    );
  });
}

export function labelsOf({ parameters, module }: Signature): string[] {
  return parameters.map(({ name, takes, default: value }) => {
    if (takes === "*" || takes === "**") return takes + name;
    return value ? `${name}=${module?.file.text.slice(value.start, value.end) ?? "…"}` : name;
  });
}

/** The first paragraph of its docstring. */
export function documentationOf({ node, module }: Signature): string | undefined {
  const first = node.kind === "lambda" ? undefined : node.children.at(-1)?.children[0];
  if (!module || (first?.kind !== "string" && first?.kind !== "template")) return undefined;
  const text = module.file.text.slice(first.start, first.end).replace(/^\w*["']+\s*|\s*["']+$/g, "");
  return text.split(/\n\s*\n/, 1)[0]?.replace(/\s+/g, " ");
}

export function cardOfSignature(signature: Signature): Card {
  return { code: `${signature.name}(${labelsOf(signature).join(", ")})`, text: documentationOf(signature), facts: [] };
}
