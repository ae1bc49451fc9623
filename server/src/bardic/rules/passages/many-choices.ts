import { quote } from "../../fixes";
import type { Node } from "../../syntax/tree";
import { outlineOf } from "../../syntax/walk";
import { defineRule } from "../define";

export const manyChoices = defineRule({
  code: "I002",
  name: "many-choices",
  severity: "info",
  options: { max: { default: 8, description: "The most choices that a passage may show at once." } },
  help: {
    finds: "A passage that can show more than eight choices at once.",
    why: "A long list is hard to read. Consider grouping the choices into passages of their own.",
    wrong: `:: Start\n${[..."123456789"].map((door) => `+ [Door ${door}] -> End\n`).join("")}\n:: End\nGoodbye.`,
    right: ":: Start\n+ [Left door] -> End\n+ [Right door] -> End\n\n:: End\nGoodbye.",
  },
  checkPart({ part, report, option }) {
    const most = option("max");
    for (const passage of part.passages) {
      const { name, body } = passage;
      const count = outlineOf(passage).calls.length > most ? mostChoices(body) : 0;
      if (count <= most) continue;
      report(name, `Passage ${quote(name.text)} can show ${count} choices at once`, {
        hint: `More than ${most} are hard to take in.`,
      });
    }
  },
});

function mostChoices(nodes: readonly Node[]): number {
  let most = 0;
  let count = 0;
  for (const node of nodes) {
    if (node.kind === "choice") count++;
    else if (node.kind === "join") count = 0;
    else if (node.kind === "for") count += mostChoices(node.body);
    else if (node.kind === "if")
      count += node.branches.reduce((best, { body }) => Math.max(best, mostChoices(body)), 0);
    if (count > most) most = count;
  }
  return most;
}
