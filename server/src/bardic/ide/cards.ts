import type { Card } from "../../core/guide";
import type { Occurrence } from "../../core/occurrence";
import { dirname, relativePath } from "../../core/paths";
import { textOf } from "../../core/text";
import type { BardicStory } from "../story";
import { wordsOfPassages } from "../world/summary";
import type { Node, Passage } from "../syntax/tree";

const OPENING_LINES = 3;
const LONGEST_OPENING = 360;

export function cardFor(story: BardicStory, occurrence: Occurrence): Card | undefined {
  if (occurrence.kind === "passage") return passageCard(story, occurrence.name);
  const [first] = occurrence.kind === "variable" ? story.definitionsOf(occurrence) : [];
  return first && { code: textOf(first.file.lineSpan(first.file.positionAt(first.start).line)).trim(), facts: [] };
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
