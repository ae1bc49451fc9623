import { contains } from "../../infer/code";
import type { Expression, Node } from "../../syntax/ast";
import { fold } from "../../syntax/ast/fold";
import type { TadsStory } from "../../story";
import { asWritten, closestNames, type Holder } from "../../world";
import { localsOf } from "../../infer/scope";
import { defineRule } from "../define";
import { unknownNamesIn } from "../names/unknown-names";
import { searchBodies } from "./bodies";
import { methodExample } from "./method-example";
import { headOf, type Message, reportMessages } from "./report-messages";

export const badSwitch = defineRule({
  code: "E241",
  name: "bad-switch",
  severity: "error",
  help: {
    finds:
      "In a `switch`: code before the first `case`, a second `default`, or a `case` whose value is not a constant.",
    why: "The game does not build. A `case` takes a number, a single-quoted string, an object or an `enum` name; for anything else, use `if`.",
    wrong: methodExample("switch (logs) {", 'case heat: "Just right. ";', "}"),
    right: methodExample("switch (logs) {", 'case 3: "Just right. ";', "}"),
  },
  check({ story, report }) {
    const { world } = story;
    reportMessages(story, [...misplaced(world), ...cases(world).flatMap((each) => judge(story, each))], report);
  },
});

const misplaced = searchBodies((body) =>
  body.all("switch").flatMap(({ body: { statements } }) => {
    const [first] = statements;
    const [, ...repeated] = statements.filter((each) => each.kind === "case" && !each.value);
    const messages: Message[] = repeated.map((span) => ({ span, message: "This switch already has a 'default'" }));
    if (first && first.kind !== "case") {
      const hint = first.kind === "label" ? "Write 'case' before it." : "Move it above the 'switch'.";
      messages.push({ span: headOf(first), message: "Nothing may come before the first 'case' of a switch", hint });
    }
    return messages;
  }),
);

const cases = searchBodies((body) =>
  body.all("case").flatMap(({ value }) => (value && fold(value) === undefined ? [{ value, holder: body.holder }] : [])),
);

const RUNS = new Set(["call", "member", "new", "assignment", "postfix", "embedding", "anonymous-function"]);

function judge(story: TadsStory, { value, holder }: { value: Expression; holder: Holder }): Message[] {
  const { world } = story;
  const varies = (node: Node): boolean => {
    if (node.kind !== "name") return RUNS.has(node.kind) && !world.outlined;
    return localsOf(holder).includes(node.text) || world.kindOf(node.text) === "property";
  };
  const message = "A 'case' needs a constant, but this is worked out while the game runs";
  if (contains(value, varies)) return [{ span: value, message, hint: "Use 'if' instead." }];
  if (value.kind !== "name" || world.outlined || !unknownNamesIn(story).some(({ use }) => use.name === value))
    return [];
  const suggestions = asWritten(value, closestNames(world, value.text, ["enum", "object", "class"]));
  return [{ span: value, message: `Nothing defines '${value.text}', and a 'case' needs a constant`, suggestions }];
}
