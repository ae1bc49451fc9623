import { defineRule } from "../define";
import { idleLocalsIn } from "./locals";
import { methodExample } from "./method-example";
import { reportMessages } from "./report-messages";

export const localNeverSet = defineRule({
  code: "W201",
  name: "local-never-set",
  severity: "warning",
  help: {
    finds: "A local variable that is read, but is never given a value.",
    why: "The compiler warns. The variable is always `nil`, so arithmetic on it stops the game.",
    wrong: methodExample("local spare;", "heat = logs + spare;"),
    right: methodExample("local spare = 1;", "heat = logs + spare;"),
  },
  check({ story, report }) {
    const messages = idleLocalsIn(story.world)
      .filter(({ isRead }) => isRead)
      .map(({ variable: { name }, holder }) => ({
        span: name,
        holder,
        number: 11534,
        message: `The variable '${name.text}' is never given a value, so it is always nil`,
        hint: `Write 'local ${name.text} = …'.`,
      }));
    reportMessages(story, messages, report);
  },
});
