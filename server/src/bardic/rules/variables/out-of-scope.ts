import { quote } from "../../fixes";
import { namesIn, spanOf } from "../../world/names";
import { outcomeOf } from "../outcomes";
import { variablesIn } from "../../world/variables";
import { defineRule } from "../define";

export const outOfScope = defineRule({
  code: "E118",
  name: "out-of-scope",
  severity: "error",
  help: {
    finds:
      "A loop's variable in a choice's condition or arguments, or a passage's parameter in a choice's arguments or below `@join`.",
    why: "Bardic works these out only after the loop has ended, or when the player has chosen. By then the name is gone: the choice never shows, or the game stops when it is taken.",
    wrong:
      ":: Start\n+ [Shop] -> Shop(5)\n\n:: Shop(gold)\n+ [Pay] -> Pay(gold)\n\n:: Pay(price)\nYou pay {price}.\n+ [Leave] -> End\n\n:: End\nGoodbye.",
    right:
      ":: Start\n+ [Shop] -> Shop(5)\n\n:: Shop(gold)\n~ purse = gold\n+ [Pay] -> Pay(purse)\n\n:: Pay(price)\nYou pay {price}.\n+ [Leave] -> End\n\n:: End\nGoodbye.",
  },
  check({ story, report }) {
    for (const part of story.parts) {
      for (const use of namesIn(part).localReads) {
        const { kind, name, lost } = use.local;
        if (!lost || (kind === "parameter" && variablesIn(story).mayHave(name.text))) continue;
        const isOther = kind === "loop" && variablesIn(story).has(name.text);
        const outcome = isOther ? "it is not this round's value" : outcomeOf(use.snippet);
        const when = kind === "loop" ? "after the loop has ended" : "after the player has chosen";
        report(spanOf(use), `Bardic needs ${quote(name.text)} here only ${when}, so ${outcome}`, {
          hint:
            kind === "parameter"
              ? `Copy it to a story variable first, as in '~ kept = ${name.text}'.`
              : use.snippet.role === "arguments"
                ? "Write one choice for each value."
                : "Filter the loop's list, and put the choice directly in the loop.",
          related: [{ span: name, message: `${quote(name.text)} comes from here` }],
        });
      }
    }
  },
});
