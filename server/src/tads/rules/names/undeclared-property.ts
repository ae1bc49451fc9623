import { reportMessages } from "../compiler/report-messages";
import { defineRule, plainExample, WITH_LIBRARY } from "../define";
import { isUndefined, unknownNamesIn } from "./unknown-names";

const COUNT = "bell: object ring() { if (!rung) rung = true; }";

export const undeclaredProperty = defineRule({
  code: "W208",
  name: "undeclared-property",
  severity: "warning",
  needsEveryStory: true,
  help: {
    finds:
      "A property that no object defines, though code sets and reads it, or asks any object for it. It needs the real library, and each name gets one finding.",
    why: "The compiler warns at every build, and takes it for a property that starts as `nil`. That works, but the warnings hide those about real slips.",
    wrong: plainExample(`${COUNT};`) + WITH_LIBRARY,
    right: plainExample(`${COUNT} rung = nil;`) + WITH_LIBRARY,
  },
  check({ story, report }) {
    const { world } = story;
    if (world.outlined || world.incomplete) return;
    const reported = new Set(unknownNamesIn(story).map(({ use }) => use.name.text));
    const names = world.symbols.noPropertiesAmong(world.usedNames());
    const messages = names.flatMap((text) => {
      const [use] = reported.has(text) || !isUndefined(story, text) ? [] : world.usesOf(text);
      if (use?.name.origin !== "source") return [];
      const message = `Nothing defines '${text}', so the compiler warns and takes it for a property`;
      const hint = `Give it a starting value in its object or class, or write 'property ${text};'.`;
      return [{ span: use.name, holder: use.holder, number: 11033, message, hint }];
    });
    reportMessages(story, messages, report);
  },
});
