import { quote } from "../../fixes";
import { lookalikesIn } from "../../syntax/walk";
import { defineRule } from "../define";

export const outsidePassage = defineRule({
  code: "W117",
  name: "outside-passage",
  severity: "warning",
  help: {
    finds: "A statement, choice, jump or directive above the story's first passage.",
    why: "Bardic passes over it without a word, so a variable that is set there is undefined. Only imports, `@metadata`, `@start` and `@include` work outside a passage.",
    wrong: "~ gold = 10\n\n:: Start\nYou have {gold} coins.\n+ [Leave] -> End\n\n:: End\nGoodbye.",
    right: ":: Start\n~ gold = 10\nYou have {gold} coins.\n+ [Leave] -> End\n\n:: End\nGoodbye.",
  },
  checkPart({ part, report }) {
    const [first, ...others] = lookalikesIn(part).filter(
      ({ block, meant }) => !block && meant !== "import" && meant !== "misspelt",
    );
    if (!first) return;
    const more = others.length > 0 ? ", and the lines like it below" : "";
    report(first.line, `Bardic ignores ${quote(first.line.text)}${more}, because no passage has started`, {
      hint: "Move it into the first passage.",
      related: others.slice(0, MOST_RELATED).map(({ line }) => ({ span: line, message: "Also ignored" })),
    });
  },
});

const MOST_RELATED = 20;
