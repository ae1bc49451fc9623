import { quote } from "../../fixes";
import { jumpsIn } from "../../world/flow";
import { defineRule } from "../define";

export const textAfterTarget = defineRule({
  code: "W144",
  name: "text-after-target",
  severity: "warning",
  help: {
    finds: "Words after the passage's name in a jump inside `@if` or `@for`.",
    why: "There Bardic reads the name and drops the rest of the line. The player never reads it, and a condition in it is not tested.",
    wrong: ":: Start\n@if _turns > 3:\n-> End if _turns > 9\n@endif\n+ [Leave] -> End\n\n:: End\nGoodbye.",
    right: ":: Start\n@if _turns > 9:\n-> End\n@endif\n+ [Leave] -> End\n\n:: End\nGoodbye.",
  },
  checkPart({ part, report }) {
    for (const { node } of jumpsIn(part)) {
      const rest = node.ignored?.trim();
      // Arguments have a rule of their own, and a comment or a tag is not meant for the player.
      if (!rest || /^(?:$|[(#^]|\/\/)/.test(rest.text) || !/[\p{L}\p{N}]/u.test(rest.text)) continue;
      report(rest, `Bardic drops ${quote(rest.text)}, and jumps to ${quote(node.target.text)}`, {
        hint: "Put prose on a line of its own, a condition in the '@if', and a comment after '//'.",
      });
    }
  },
});
