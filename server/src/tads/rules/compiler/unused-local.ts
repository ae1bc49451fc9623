import type { Name } from "../../syntax/ast";
import type { World } from "../../world";
import { defineRule } from "../define";
import { searchBodies } from "./bodies";
import { type IdleLocal, idleLocalsIn } from "./locals";
import { methodExample } from "./method-example";
import { type Message, reportMessages } from "./report-messages";

export const unusedLocal = defineRule({
  code: "W200",
  name: "unused-local",
  severity: "warning",
  help: {
    finds: "A local variable whose value is never read, and a label that nothing jumps to.",
    why: "The compiler warns. Often `local` was written where a property was to be set, or the line that should use the value names something else.",
    wrong: methodExample("local heat = logs;"),
    right: methodExample("heat = logs;"),
  },
  check({ story, report }) {
    const unread = idleLocalsIn(story.world).filter(({ isRead }) => !isRead);
    reportMessages(
      story,
      [...unread.map((local) => messageFor(story.world, local)), ...idleLabels(story.world)],
      report,
    );
  },
});

function messageFor(world: World, { variable: { name, writes }, holder, isSet }: IdleLocal): Message {
  if (!isSet)
    return {
      span: name,
      holder,
      number: 11533,
      message: `The variable '${name.text}' is never used`,
      hint: "Remove it.",
    };
  const isLoop = writes[0]?.form === "item";
  const hides = !isLoop && world.holderOf(holder).object?.get(name.text) !== undefined;
  const hint = hides
    ? `To set the property '${name.text}', leave 'local' out.`
    : isLoop
      ? "Use it in the loop, or count with 'for (local i in 1 .. n)'."
      : "Use it, or remove it.";
  const message = `The variable '${name.text}' is given a value that is never used`;
  return { span: name, holder, number: 11535, message, hint, fixes: hides ? removeLocal(name) : [] };
}

function removeLocal({ file, start, origin }: Name): Message["fixes"] {
  const keyword = origin === "source" ? /\blocal\s+$/.exec(file.text.slice(Math.max(0, start - 40), start)) : null;
  const span = { file, start: start - (keyword?.[0].length ?? 0), end: start };
  return keyword ? [{ title: "Remove 'local'", safe: false, edits: [{ span, text: "" }] }] : [];
}

const idleLabels = searchBodies((body): Message[] => {
  const labels = body.all("label");
  if (labels.length === 0) return [];
  const jumps = (["goto", "break", "continue"] as const).flatMap((kind) => body.all(kind));
  const used = new Set(jumps.flatMap(({ label }) => label?.text ?? []));
  // A jump to a label that is not there has a finding of its own.
  if ([...used].some((name) => !labels.some(({ label }) => label?.text === name))) return [];
  return labels.flatMap(({ label }) => {
    if (!label || used.has(label.text)) return [];
    const hint = "A name before a colon is a label. To set a value, write '='; in a switch, write 'case' before it.";
    return [{ span: label, number: 11532, message: `Nothing jumps to the label '${label.text}'`, hint }];
  });
});
