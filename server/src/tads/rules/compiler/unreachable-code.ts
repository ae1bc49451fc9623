import { textOf } from "../../../core/text";
import type { Expression, Name } from "../../syntax/ast";
import { type Constant, firstOperandOf, fold, isTrue } from "../../syntax/ast/fold";
import type { Holder, World } from "../../world";
import { localsOf } from "../../infer/scope";
import { defineRule } from "../define";
import { type CodeBody, searchBodies } from "./bodies";
import { flowOf } from "./control-flow";
import { methodExample } from "./method-example";
import { headOf, type Message, reportMessages } from "./report-messages";

export const unreachableCode = defineRule({
  code: "W202",
  name: "unreachable-code",
  severity: "warning",
  help: {
    finds:
      "A statement that follows `return`, `exit`, `break` or an endless loop, and a branch or loop that a constant condition rules out.",
    why: "The compiler warns, and the code never runs. To keep code out of the game on purpose, put it between `#if 0` and `#endif`.",
    wrong: methodExample("return;", "heat = logs;"),
    right: methodExample("heat = logs;", "return;"),
  },
  check({ story, report }) {
    const { world } = story;
    reportMessages(story, [...unreachable(world), ...tests(world).flatMap((test) => judge(world, test))], report);
  },
});

const unreachable = searchBodies((body): Message[] => [
  ...(flowOf(body)?.unreachable ?? []).map(({ statement, after }) => ({
    span: headOf(statement),
    number: 11054,
    message: `This never runs, because the '${textOf(headOf(after))}' before it never goes on`,
    hint: "Move it up, or remove it.",
    related: [{ span: headOf(after), message: "The code stops here" }],
  })),
  ...falseLoops(body),
]);

function falseLoops(body: CodeBody): Message[] {
  return [...body.all("while"), ...body.all("for")].flatMap(({ kind, condition, body }) => {
    const value = condition && fold(condition);
    const isEmpty = body.kind === "block" && body.file.text[body.start] === ";";
    if (!condition || value === undefined || isTrue(value) || isEmpty) return [];
    return [
      {
        span: condition,
        number: kind === "for" ? 11070 : 11073,
        message: "This is never true, so the loop never runs",
      },
    ];
  });
}

interface Test {
  readonly condition: Expression;
  readonly hasElse: boolean;
  readonly holder: Holder;
}

/** The conditions that start with a literal or a name, and so may be constants. */
const tests = searchBodies((body) => {
  const found: Test[] = [];
  for (const { branches, otherwise } of body.all("if")) {
    branches.forEach(({ condition }, at) => {
      const hasElse = at < branches.length - 1 || otherwise !== undefined;
      if (["name", "keyword", "number", "string"].includes(firstOperandOf(condition).kind))
        found.push({ condition, hasElse, holder: body.holder });
    });
  }
  return found;
});

function judge(world: World, { condition, hasElse, holder }: Test): Message[] {
  const named = ({ text }: Name): Constant => {
    const site = world.symbols.siteOf(text);
    const isConstant = site && (site.kind === "enum" || site.node.kind === "function" || world.object(text));
    return isConstant && !world.symbols.hasProperty(text) && !localsOf(holder).includes(text) ? site : undefined;
  };
  const value = fold(condition, named);
  if (value === undefined || (isTrue(value) && !hasElse)) return [];
  const first = firstOperandOf(condition);
  const kind = first.kind === "name" ? world.symbols.siteOf(first.text)?.kind : undefined;
  const name = textOf(first);
  const hint =
    kind &&
    (kind === "function"
      ? `To call '${name}', write '${name}()'.`
      : `'${name}' never changes. Was one of its properties, or a variable, meant?`);
  return isTrue(value)
    ? [{ span: condition, number: 11521, message: "This is always true, so the 'else' never runs", hint }]
    : [{ span: condition, number: 11522, message: "This is never true, so what it guards never runs", hint }];
}
