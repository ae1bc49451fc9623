import type { Edit } from "../../core/finding";
import { placeOf } from "../../core/guide";
import type { Occurrence } from "../../core/occurrence";
import { textOf } from "../../core/text";
import type { BardicStory } from "../story";
import { isPassageName } from "../syntax/header";
import { nodesIn } from "../syntax/walk";

export function objectionToRename(
  story: BardicStory,
  { kind, name }: Occurrence,
  all: readonly Occurrence[],
  newName?: string,
): string | undefined {
  if (kind !== "passage")
    return `Saved games and your Python files may hold '${name}' too, so it cannot be renamed safely. Passages can.`;
  if (!story.passages.has(name)) return `There is no passage '${name}' to rename.`;
  if (story.options.entries.includes(name))
    return `Your program enters '${name}' by that name. Change it there, and take it out of "entries" in storylint.json.`;
  const split = all.find(({ span }) => textOf(span) !== name)?.span;
  if (split) return `Other text stands in the middle of '${name}' (${placeOf(split)}). Move it out first.`;
  if (newName === undefined) return undefined;
  if (!isPassageName(newName))
    return `'${newName}' cannot be the name of a passage. Use only the letters A to Z, digits, '_' and '.', and start with a letter.`;
  return story.passages.has(newName) ? `There is already a passage '${newName}'.` : undefined;
}

export function editsForRename(story: BardicStory, name: string, newName: string): Edit[] {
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
