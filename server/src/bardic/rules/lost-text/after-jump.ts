import { quote } from "../../fixes";
import { jumpsIn } from "../../world/flow";
import { nounFor, shows, spanOver } from "./lost";
import type { Node } from "../../syntax/tree";
import { isElse, outlineOf } from "../../syntax/walk";
import { defineRule } from "../define";

export const afterJump = defineRule({
  code: "W107",
  name: "after-jump",
  severity: "warning",
  help: {
    finds:
      "Text, choices or further jumps below a jump that is always taken, or below an `@if` whose every branch jumps.",
    why: "The engine has left by then, so no player sees them. Top-level `~` lines and `@py:` blocks are not reported: they run first, wherever they stand.",
    wrong: ":: Start\n-> End\n+ [Wait] -> End\n\n:: End\nGoodbye.",
    right: ":: Start\n-> End\n\n:: End\nGoodbye.",
  },
  checkPart({ part, report }) {
    const jumping = new Set(jumpsIn(part).map(({ block }) => block.passage));
    for (const { kind, nodes, passage } of [...jumping].flatMap((each) => outlineOf(each).blocks)) {
      const { exit } = outlineOf(passage);
      if (exit && kind !== "passage") continue;
      const at = exit ? nodes.indexOf(exit) : nodes.findIndex(alwaysJumps);
      const jump = nodes[at];
      if (!jump) continue;
      const isLost = (node: Node): boolean =>
        shows(node) || node.kind === "jump" || (kind !== "passage" && node.kind !== "prose" && node.kind !== "dropped");
      const lost = nodes.slice(at + 1).filter(isLost);
      if (!lost[0]) continue;
      const cause =
        jump.kind === "jump"
          ? `the jump to ${quote(jump.target.text)} above it is always taken`
          : "every branch of the '@if' above it jumps";
      report(spanOver(lost[0], lost), `No player gets to this ${nounFor(lost[0])}, because ${cause}`, {
        hint: "Delete it, or turn the jump into a choice.",
        related: [{ span: jump.line, message: "The story leaves here" }],
      });
    }
  },
});

function alwaysJumps(node: Node): boolean {
  if (node.kind !== "if") return node.kind === "jump";
  return isElse(node.branches.at(-1)) && node.branches.every(({ body }) => body.some(alwaysJumps));
}
