import { defineRule, plainExample } from "../define";
import { searchBodies } from "./bodies";
import { type Message, reportMessages } from "./report-messages";

export const badParameters = defineRule({
  code: "E242",
  name: "bad-parameters",
  severity: "error",
  help: {
    finds:
      "Two parameters of one name, a required parameter after an optional one, and an `operator` method with the wrong number of them.",
    why: "The game does not build.",
    wrong: plainExample("sum(a, a) { return a; }"),
    right: plainExample("sum(a, b) { return a + b; }"),
  },
  check({ story, report }) {
    reportMessages(story, faults(story.world), report);
  },
});

const OPERANDS = new Map([
  ["operator ~", 0],
  ["operator negate", 0],
  ["operator []=", 2],
]);

const faults = searchBodies(({ code: { parameters, kind }, name: own }) => {
  const messages: Message[] = [];
  const seen = new Set<string>();
  let afterOptional = false;
  for (const { name, form, optional } of parameters) {
    if (!name) continue;
    // An anonymous function's parameter may hide an earlier one.
    if (seen.size === seen.add(name.text).size && kind !== "anonymous-function") {
      messages.push({
        span: name,
        message: `There is already a parameter '${name.text}'`,
        hint: "Choose another name.",
      });
    } else if (form === "positional" && afterOptional && !optional) {
      const message = `'${name.text}' follows an optional parameter, so it must be optional too`;
      messages.push({ span: name, message, hint: `Write '${name.text}?', or put it first.` });
    }
    afterOptional ||= optional && form === "positional";
  }
  const wanted = own?.text.startsWith("operator ") ? (OPERANDS.get(own.text) ?? 1) : undefined;
  if (
    own &&
    wanted !== undefined &&
    parameters.filter(({ form, optional }) => form === "positional" && !optional).length !== wanted
  )
    messages.push({
      span: own,
      message: `'${own.text}' must have ${["no parameters", "one parameter", "two parameters"][wanted]}`,
    });
  return messages;
});
