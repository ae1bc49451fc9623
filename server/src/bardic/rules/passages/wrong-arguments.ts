import type { Report } from "../../../core/rule";
import { didYouMean } from "../../../core/suggest";
import { listOf, quote } from "../../fixes";
import { factsOf } from "../../python/facts";
import type { Choice, Jump, Passage } from "../../syntax/tree";
import { callsIn } from "../../syntax/walk";
import { defineRule } from "../define";

export const wrongArguments = defineRule({
  code: "E116",
  name: "wrong-arguments",
  severity: "error",
  help: {
    finds:
      "A choice or a jump whose arguments do not fit the passage's parameters, or a first passage that needs some.",
    why: "Bardic refuses to compile the story. Inside `@if` and `@for` it does not look: a missing argument stops the game when the choice is taken, and an extra one is lost.",
    wrong:
      ":: Start\n@if _turns == 0:\n+ [Shop] -> Shop\n@endif\n\n:: Shop(gold)\nYou have {gold}.\n+ [Leave] -> End\n\n:: End\nGoodbye.",
    right:
      ":: Start\n@if _turns == 0:\n+ [Shop] -> Shop(5)\n@endif\n\n:: Shop(gold)\nYou have {gold}.\n+ [Leave] -> End\n\n:: End\nGoodbye.",
  },
  check({ story, report }) {
    for (const part of story.parts) {
      for (const { node, block } of callsIn(part)) {
        if (node.kind === "hook" || (node.kind === "jump" && block.kind !== "passage")) continue;
        const passage = story.passages.get(node.target.text);
        if (passage && (node.args || passage.parameters.length > 0)) checkCall(node, passage, report);
      }
    }
    const first = story.passages.get(story.start ?? "");
    const needed = first?.parameters.find((parameter) => !parameter.default)?.name;
    if (first && needed) {
      const message = `The game cannot start, because nothing gives ${quote(first.name.text)} its ${quote(needed.text)}`;
      report(needed, message, { hint: `Give it a default, as in '${needed.text}=0'.` });
    }
  },
});

function checkCall({ target, args }: Choice | Jump, { name, parameters }: Passage, report: Report): void {
  const { tree, error } = factsOf(args?.text ?? "", "arguments");
  if (error) return;
  const title = quote(name.text);
  const names = parameters.map((parameter) => parameter.name.text);
  const hint =
    names.length > 0 ? `It takes ${listOf(names)}.` : `Write ':: ${name.text}(name)' to give it a parameter.`;
  const related = [{ span: name, message: `${title} is defined here` }];
  const given = new Set<string>();
  for (const [at, { kind, text, start, end }] of tree.children.entries()) {
    const span = args?.slice(start, kind === "keyword" ? start + text.length : end) ?? target;
    const parameter = kind === "keyword" ? text : names[at];
    if (kind === "starred") return report(span, `Bardic cannot unpack arguments for ${title}`, { hint, related });
    if (parameter === undefined)
      return report(span, `${title} is given more arguments than it takes`, { hint, related });
    if (!names.includes(parameter))
      return report(span, `${title} has no parameter ${quote(parameter)}`, {
        ...didYouMean(parameter, names),
        hint,
        related,
      });
    if (given.has(parameter)) return report(span, `${title} is given ${quote(parameter)} twice`, { related });
    given.add(parameter);
  }
  const missing = parameters.filter((own) => !own.default && !given.has(own.name.text)).map((own) => own.name.text);
  if (missing.length > 0)
    report(target, `${title} needs a value for ${listOf(missing)}`, { hint: `Write '${name.text}(…)'.`, related });
}
