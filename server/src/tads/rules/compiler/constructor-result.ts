import { defineRule, plainExample } from "../define";
import { searchBodies } from "./bodies";
import { headOf, reportMessages } from "./report-messages";

export const constructorResult = defineRule({
  code: "E244",
  name: "constructor-result",
  severity: "error",
  help: {
    finds: "A `return` with a value in `construct`.",
    why: "The game does not build. `new` always gives the new object.",
    wrong: plainExample("class Log: object construct() { return self; };"),
    right: plainExample("class Log: object construct() { };"),
  },
  check({ story, report }) {
    reportMessages(story, results(story.world), report);
  },
});

const results = searchBodies((body) =>
  (body.name?.text === "construct" && body.holder.body ? body.all("return") : [])
    .filter(({ value }) => value)
    .map((node) => ({
      span: headOf(node),
      holder: body.holder,
      message: "'construct' cannot return a value",
      hint: "Write 'return;' alone, or leave it out.",
    })),
);
