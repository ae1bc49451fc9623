import { memoize } from "../../../core/collections";
import { closure } from "../../../core/graph";
import { guessedFix, quote } from "../../fixes";
import { eachNode } from "../../python/tree";
import { ENGINE_BUILTINS } from "../../python/vocabulary";
import type { BardicStory } from "../../story";
import { snippetsOf } from "../../syntax/snippets";
import type { Passage, Syntax } from "../../syntax/tree";
import { callsIn } from "../../syntax/walk";
import { successorsIn } from "../../world/flow";
import { defineRule } from "../define";

export const stickySelfLoop = defineRule({
  code: "W004",
  name: "sticky-self-loop",
  severity: "warning",
  help: {
    finds:
      "A `+` choice that leads back to its own passage. One inside `@if` or `@for`, or with arguments, is left alone.",
    why: "The player can pick it for ever and gets the same passage each time. A `*` choice goes away once it is used. Where the passage rolls dice or counts, or a hook runs, this is only an info.",
    wrong: ":: Start\n+ [Look around] -> Start\n+ [Leave] -> End\n\n:: End\nGoodbye.",
    right: ":: Start\n* [Look around] -> Start\n+ [Leave] -> End\n\n:: End\nGoodbye.",
  },
  check({ story, report }) {
    for (const { node, block } of story.parts.flatMap(loopsIn)) {
      const isMeant = varies(block.passage) || underHooksIn(story).has(node.target.text);
      report(node.target, `This choice leads back to its own passage ${quote(node.target.text)}, and never goes away`, {
        severity: isMeant ? "info" : "warning",
        hint: "Start it with '*' to offer it only once.",
        fixes: [guessedFix("Offer it only once", node.line.slice(0, 1), "*")],
      });
    }
  },
});

const loopsIn = memoize((part: Syntax) =>
  callsIn(part).filter(
    ({ node, block }) =>
      node.kind === "choice" &&
      node.sticky &&
      !node.args &&
      block.kind === "passage" &&
      node.target.text === block.passage.name.text,
  ),
);

/** Whether one visit can differ from the last: it calls something, counts, or builds on a value of its own. */
function varies(passage: Passage): boolean {
  const read = new Set<string>();
  return snippetsOf(passage).some(({ facts: { tree, reads, bindings, members } }) => {
    for (const { node, afterBinding } of reads) if (!afterBinding) read.add(node.text);
    let changes = false;
    eachNode(tree, ({ kind, children }) => {
      changes ||= kind === "augment" || (kind === "call" && !ENGINE_BUILTINS.has(children[0]?.text ?? ""));
    });
    const builds = bindings.some(({ node }) => read.has(node.text)) || members.some(({ writes }) => writes);
    return changes || builds || read.has("_turns") || read.has("_visits");
  });
}

/** The passages in which a hook may be running. */
const underHooksIn = memoize((story: BardicStory): ReadonlySet<string> => {
  const hooking = story.parts.flatMap(callsIn).filter(({ node }) => node.kind === "hook" && node.action === "add");
  return closure(
    hooking.map(({ block }) => block.passage.name.text),
    (name) => successorsIn(story).get(name) ?? [],
  );
});
