import type { Edit } from "../../core/finding";
import { placeOf } from "../../core/guide";
import type { Occurrence } from "../../core/occurrence";
import { textOf } from "../../core/text";
import type { BardicStory } from "../story";
import { isPassageName } from "../syntax/header";
import { nodesIn } from "../syntax/walk";
import { objectionToVariable, otherSpansOf } from "./rename-variable";

export function objectionToRename(
  story: BardicStory,
  target: Occurrence,
  all: readonly Occurrence[],
  newName?: string,
): string | undefined {
  const { kind, name } = target;
  const split = all.find(({ span }) => textOf(span) !== name)?.span;
  if (split) return `Other text stands in the middle of '${name}' (${placeOf(split)}). Move it out first.`;
  if (kind === "variable") return objectionToVariable(story, target, newName);
  if (!story.passages.has(name)) return `There is no passage '${name}' to rename.`;
  if (story.options.entries.includes(name))
    return `Your program enters '${name}' by that name. Change it there, and take it out of "entries" in storylint.json.`;
  if (newName === undefined) return undefined;
  if (!isPassageName(newName))
    return `'${newName}' cannot be the name of a passage. Use only the letters A to Z, digits, '_' and '.', and start with a letter.`;
  return story.passages.has(newName) ? `There is already a passage '${newName}'.` : undefined;
}

export function editsForRename(story: BardicStory, target: Occurrence, newName: string): Edit[] {
  const { kind, name } = target;
  if (kind === "variable") return otherSpansOf(story, target).map((span) => ({ span, text: newName }));
  return [...inUnreadableLines(story, name, newName), ...keepStart(story, name, newName)];
}

/** A half-typed choice or hook is not in the story, but its target is plain to see. */
function inUnreadableLines(story: BardicStory, name: string, text: string): Edit[] {
  return story.parts.flatMap(nodesIn).flatMap(({ node }) => {
    if (node.kind !== "dropped" || node.content) return [];
    const [, lead = "", target] =
      /^((?:(?!\/\/).)*(?:[-=]>|→)\s*|@(?:un)?hook\s+\S+\s+)([\w.]+)/.exec(node.line.text) ?? [];
    return target === name ? [{ span: node.line.slice(lead.length, lead.length + name.length), text }] : [];
  });
}

/** Without a `@start`, the story starts at 'Start' or else at its first passage, which a rename can change. */
function keepStart({ parts, passages, start, entry }: BardicStory, name: string, newName: string): Edit[] {
  if (start === undefined || parts.some(({ starts }) => starts.length > 0)) return [];
  const renamed = (old: string): string => (old === name ? newName : old);
  const names = [...passages.keys()].map(renamed);
  if ((names.includes("Start") ? "Start" : names[0]) === renamed(start)) return [];
  const header = [...passages.values()].find(({ line }) => line.file === entry)?.line;
  const at = header?.start ?? entry.text.length;
  const lead = header || /[\r\n]$/.test(entry.text) ? "" : "\n";
  return [{ span: { file: entry, start: at, end: at }, text: `${lead}@start ${renamed(start)}\n` }];
}
