import type { Report } from "../../../core/rule";
import { indentationOf, quote } from "../../fixes";
import { hasWayOut, namedAsEnding } from "../../world/graph";
import { shows } from "./lost";
import type { Excerpt } from "../../syntax/excerpt";
import type { Passage } from "../../syntax/tree";
import { joinsIn, outlineOf, sectionOf } from "../../syntax/walk";
import { defineRule } from "../define";

export const lostAtJoin = defineRule({
  code: "W110",
  name: "lost-at-join",
  severity: "warning",
  help: {
    finds:
      "What does not work around `@join`: a marker that no choice leads to or that nothing follows, a choice or a jump inside `@if` or `@for` below it, and lines that are indented under a `-> @join` choice but do not belong to it.",
    why: "Below `@join` the engine offers only top-level choices, and follows no jump. Only prose, `~` lines and hooks belong to a choice, and only to one that is outside `@if` and `@for`; anything else is shown before the player has chosen.",
    wrong:
      ":: Start\n+ [Nod] -> @join\n@join\n@if _turns > 0:\n+ [Run] -> End\n@endif\n+ [Leave] -> End\n\n:: End\nGoodbye.",
    right: ":: Start\n+ [Nod] -> @join\n@join\n+ {_turns > 0} [Run] -> End\n+ [Leave] -> End\n\n:: End\nGoodbye.",
  },
  checkPart({ part, report }) {
    for (const passage of part.passages) {
      const { calls, exit } = outlineOf(passage);
      if (exit) continue;
      if (joinsIn(passage) > 0) checkSections(passage, report);
      for (const { node, block } of calls) {
        if (node.kind !== "choice" || node.target.text !== "@join") continue;
        const next = block.nodes.slice(block.nodes.indexOf(node) + 1).find(({ line }) => line.text !== "");
        if (!next || next.kind === "join" || next.kind === "choice" || widthOf(next.line) <= widthOf(node.line))
          continue;
        const hint =
          block.kind === "passage"
            ? "Only prose, '~' lines and hooks can stand under the choice."
            : "Move the choice out of its block, and write '+ {condition} [Text] -> @join'.";
        report(
          next.line,
          `${quote(next.line.text)} is not part of the choice above it, and comes before the player has chosen`,
          { hint },
        );
      }
    }
  },
});

function widthOf(line: Excerpt): number {
  const { start, end } = indentationOf(line);
  return end - start;
}

function checkSections(passage: Passage, report: Report): void {
  const { calls, nodes, lookalikes } = outlineOf(passage);
  const leadOn = new Set<number>();
  const occupied = new Set<number>();
  for (const call of calls) {
    const { node, block } = call;
    if (node.kind === "hook") continue;
    const section = sectionOf(call);
    occupied.add(section);
    if (node.target.text === "@join") leadOn.add(section);
    if (section === 0 || block.kind === "passage") continue;
    report(node.line, `Below '@join', the engine ignores a ${node.kind} that is inside '@if' or '@for'`, {
      hint: "Write a top-level choice with a condition: '+ {condition} [Text] -> Target'.",
    });
  }
  if (lookalikes.length > 0 || nodes.some(({ node }) => node.kind === "dropped" && !node.content)) return;
  const markers = passage.body.filter(({ kind }) => kind === "join");
  const unreached = markers.find((_, section) => !leadOn.has(section));
  const last = markers.at(-1);
  if (unreached && passage.body.slice(passage.body.indexOf(unreached)).some(shows)) {
    report(unreached.line, "No choice leads to this '@join', so the player never sees what follows it", {
      hint: "End a choice above it with '-> @join'.",
    });
  } else if (last && !unreached && !occupied.has(markers.length) && hasWayOut(passage) && !namedAsEnding(passage)) {
    report(last.line, "The player has no way on after this '@join'", {
      hint: "Add a choice below it. Those above it are not offered again.",
    });
  }
}
