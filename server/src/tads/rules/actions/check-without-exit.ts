import type { Node, Statement } from "../../syntax/ast";
import { handlerOf } from "./handlers";
import { searchProperties } from "../../world/members";
import { defineRule, example } from "../define";

export const checkWithoutExit = defineRule({
  code: "W262",
  name: "check-without-exit",
  severity: "warning",
  help: {
    finds: "In adv3, a `check()` that does nothing but print a refusal, always or under an `if`.",
    why: "Unlike adv3Lite, adv3 goes on with the action unless `check()` ends it with `exit` or `failCheck`. The player is told that the kettle is too hot to take, and takes it.",
    wrong: example(`kettle: Thing 'kettle' 'kettle' dobjFor(Take) { check() { "It is too hot. "; } };`),
    right: example(`kettle: Thing 'kettle' 'kettle' dobjFor(Take) { check() { failCheck('It is too hot. '); } };`),
  },
  check({ story: { world }, report }) {
    if (world.library !== "adv3") return;
    for (const { body, action, text } of refusals(world)) {
      // With an action of the author's own, the text may be the start of what happens.
      if (world.objectOf(body.node)?.get(action)?.inLibrary === false) continue;
      report(text, "check() prints this, but the action still goes ahead", {
        hint: "To refuse the action, add 'exit;' after it. Otherwise move it to action().",
      });
    }
  },
});

/** Words with which a game says no. Other text in a `check()` may be meant to come before the action. */
const REFUSAL = /\b(?:no|not|cannot|too|never|nothing|\w+n\\?['’]t)\b/i;

const refusals = searchProperties(({ name, value }, body) => {
  const handler = name.text.startsWith("check") ? handlerOf(name.text) : undefined;
  if (handler?.phase !== "check" || value.kind !== "method" || body.node.damaged) return undefined;
  const text = onlyTextsIn(value.body)?.find(({ file, start, end }) => REFUSAL.test(file.text.slice(start, end)));
  return text && { body, action: `action${handler.role}${handler.action}`, text };
});

/** `undefined` where the code does anything but print plain text, since that might end the action. */
function onlyTextsIn(root: Statement): Node[] | undefined {
  const texts: Node[] = [];
  const pending = [root];
  for (const node of pending) {
    if (node.kind === "block") for (const statement of node.statements) pending.push(statement);
    else if (node.kind === "if") {
      for (const { body } of [...node.branches, { body: node.otherwise }]) if (body) pending.push(body);
    } else if (node.kind === "expression" && isPlainText(node.expression)) texts.push(node.expression);
    else return undefined;
  }
  return texts;
}

function isPlainText(node: Node): boolean {
  return node.kind === "string" && node.quote === '"' && node.parts.every(({ kind }) => kind === "text");
}
