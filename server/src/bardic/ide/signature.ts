import type { Signature } from "../../core/guide";
import type { SourceFile } from "../../core/text";
import { signatureOf } from "../infer/values/signature";
import type { BardicStory } from "../story";
import { openingOf, parametersOf } from "./cards";
import { bracketsOpenIn, placeAt } from "./place";
import { documentationOf, labelsOf, lastOperandOf, scopeNear, valuesOfText } from "./values";

/** Of the innermost call whose callee is known, or else of the passage that is given arguments. */
export function signatureAt(story: BardicStory, file: SourceFile, offset: number): Signature | undefined {
  const place = placeAt(story, file, offset);
  if (place?.kind !== "python") return undefined;
  const code = `(${place.code}`;
  const [outermost, ...open] = bracketsOpenIn(code);
  for (const { mark, at, items } of open.reverse()) {
    if (mark === "#") return undefined;
    const scope = scopeNear(story, place.passage, file, offset);
    const callees = mark === "(" ? valuesOfText(lastOperandOf(code.slice(0, at)), scope) : [];
    const signature = callees.map(signatureOf).find(Boolean);
    if (!signature) continue;
    const { name, parameters } = signature;
    const rest = parameters.findIndex(({ takes }) => takes === "*");
    const position = rest < 0 ? items.length - 1 : Math.min(items.length - 1, rest);
    const active =
      activeOf(
        code.slice(items.at(-1)),
        parameters.map((own) => own.name),
      ) ?? position;
    return { name, parameters: labelsOf(signature), active, text: documentationOf(signature) };
  }
  const passage = story.passages.get(place.callee ?? "");
  if (!passage || !outermost) return undefined;
  const { items } = outermost;
  const active =
    activeOf(
      code.slice(items.at(-1)),
      passage.parameters.map(({ name }) => name.text),
    ) ?? items.length - 1;
  return { name: passage.name.text, parameters: parametersOf(passage), active, text: openingOf(passage) };
}

/** The parameter that an argument names, or one past the last. */
function activeOf(argument: string, names: readonly string[]): number | undefined {
  const keyword = /^\s*([\p{L}\p{N}_]+)\s*=(?!=)/u.exec(argument)?.[1];
  return keyword === undefined ? undefined : names.includes(keyword) ? names.indexOf(keyword) : names.length;
}
