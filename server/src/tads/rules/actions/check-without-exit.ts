import type { Node, Statement } from "../../syntax/ast";
import { handlerOf } from "./handlers";
import { leavesOf, saysNo } from "./refusals";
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
    if (world.library !== "adv3" || !world.isEnglish) return;
    for (const { body, action, text } of refusals(world)) {
      // With an action of the author's own, the text may be the start of what happens. With none, nothing does.
      if (!world.objectOf(body.node)?.get(action)?.inLibrary) continue;
      report(text, "check() prints this, but the action still goes ahead", {
        hint: "To refuse the action, add 'exit;' after it. Otherwise move it to action().",
      });
    }
  },
});

const refusals = searchProperties(({ name, value }, body) => {
  const handler = name.text.startsWith("check") ? handlerOf(name.text) : undefined;
  if (handler?.phase !== "check" || value.kind !== "method" || body.node.damaged) return undefined;
  // Other text in a `check()` may be meant to come before the action.
  const text = onlyTextsIn(value.body)?.find(saysNo);
  return text && { body, action: `action${handler.role}${handler.action}`, text };
});

/** `undefined` where the code does anything but print plain text, since that might end the action. */
function onlyTextsIn(root: Statement): Node[] | undefined {
  const texts = leavesOf(root).map((leaf) => (leaf.kind === "expression" ? leaf.expression : leaf));
  return texts.every(isPlainText) ? texts : undefined;
}

function isPlainText(node: Node): boolean {
  return node.kind === "string" && node.quote === '"' && node.parts.every(({ kind }) => kind === "text");
}
