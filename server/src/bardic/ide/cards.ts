import { type Card, wordAround } from "../../core/guide";
import type { Occurrence } from "../../core/occurrence";
import { dirname, relativePath } from "../../core/paths";
import { isInside, type SourceFile, type Span, textOf } from "../../core/text";
import { flowOf } from "../infer/paths/passage-flow";
import { reachingIn } from "../infer/paths/reaching";
import { unsetReadsIn } from "../infer/unset";
import { signatureOf } from "../infer/values/signature";
import { union, type Values } from "../infer/values/value";
import { KEYWORDS } from "../python/vocabulary";
import type { BardicStory } from "../story";
import { wordsOfPassages } from "../world/summary";
import type { Node, Passage } from "../syntax/tree";
import { bracketsOpenIn, placeAt } from "./place";
import { cardOfSignature, describe, lastOperandOf, scopeNear, valuesOfText } from "./values";

const OPENING_LINES = 3;
const LONGEST_OPENING = 360;

export function cardFor(story: BardicStory, occurrence: Occurrence): Card | undefined {
  if (occurrence.kind === "passage") return passageCard(story, occurrence.name);
  const { kind, name, role, span, holder } = occurrence;
  if (kind !== "variable") return undefined;
  const passage = story.passages.get(holder ?? "");
  const values = scopeNear(story, passage, span.file, span.start).named(name);
  const signature = cardOfCallable(values);
  const [first] = story.definitionsOf(occurrence);
  if (signature || !first) return signature;

  const step =
    role === "use" && passage
      ? flowOf(passage).steps.find((each) => isInside(span, each.snippet.code.slice(each.node.start, each.node.end)))
      : undefined;
  const sources = step && reachingIn(story).sourcesAt(name, step);
  const [always, here] = [describe(values), describe(union(sources ?? [], (source) => source.values))];
  const isUnset =
    sources?.[0]?.values.length === 0 &&
    unsetReadsIn(story).some((read) => read.key === name && read.step.point.passage === passage);
  return {
    code: textOf(first.file.lineSpan(first.file.positionAt(first.start).line)).trim(),
    facts: [
      ["Holds", always],
      ["Here", [...(here.length < always.length ? here : []), ...(isUnset ? ["not always set"] : [])]],
    ],
  };
}

function cardOfCallable([only, other]: Values): Card | undefined {
  const signature = only && !other ? signatureOf(only) : undefined;
  return signature && cardOfSignature(signature);
}

/** For an attribute, a method or a built-in. */
export function memberCard(
  story: BardicStory,
  file: SourceFile,
  offset: number,
): { span: Span; card: Card } | undefined {
  const span = wordAround(file, offset, /[\p{L}\p{N}_]/u);
  const place = span.end > span.start ? placeAt(story, file, span.end) : undefined;
  if (
    place?.kind !== "python" ||
    /["'#]/.test(bracketsOpenIn(place.code).at(-1)?.mark ?? "") ||
    /\d/.test(file.text.charAt(span.start))
  )
    return undefined;
  const code = lastOperandOf(place.code);
  const values = valuesOfText(code, scopeNear(story, place.passage, file, offset));
  const holds = KEYWORDS.has(code) ? [] : describe(values);
  return holds.length === 0 ? undefined : { span, card: cardOfCallable(values) ?? { code, facts: [["Holds", holds]] } };
}

export function passageCard(story: BardicStory, name: string): Card | undefined {
  const passage = story.passages.get(name);
  if (!passage) return undefined;
  return {
    code: passage.line.text,
    text: openingOf(passage),
    facts: [
      ["File", [relativePath(dirname(story.entry.path), passage.name.file.path)]],
      ["Words", [wordsOfPassages([passage]).toLocaleString("en")]],
    ],
  };
}

/** Its first lines of prose, as they are written. */
export function openingOf({ body }: Passage): string | undefined {
  const lines: string[] = [];
  const visit = (nodes: readonly Node[]): void => {
    for (const node of nodes) {
      if (lines.length === OPENING_LINES) return;
      if (node.kind === "prose" && !node.line.isBlank) lines.push(node.line.text.trim());
      else if (node.kind === "if") visit(node.branches[0]?.body ?? []);
      else if (node.kind === "for") visit(node.body);
    }
  };
  visit(body);
  const text = lines.join("\n");
  if (text.length <= LONGEST_OPENING) return text || undefined;
  return `${text.slice(0, LONGEST_OPENING).replace(/\s+\S*$/, "")} …`;
}

export function parametersOf({ parameters }: Passage): string[] {
  return parameters.map(({ name, default: value }) => (value ? `${name.text}=${value.text}` : name.text));
}
