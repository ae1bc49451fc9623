import type { Method, Node } from "../../syntax/ast";
import { walk } from "../../syntax/ast/walk";
import { handlerOf } from "./handlers";
import { lastNameOf, searchProperties } from "../../world/members";
import { defineRule, example } from "../define";

const PRINTERS =
  /^(?:say|tadsSay|DMsg|failCheck|(?:main|default|defaultDesc|extra)Report|report(?:Failure|Before|After))$/;
const CHANGERS =
  /^(?:(?:action|main|base)?[mM]oveInto(?:ForTravel)?|make(?:Open|Locked|On|Lit|Worn|WornBy|Present|Setting|Pulled)|discover|gReveal|setRevealed|awardPoints(?:Once)?|addToScore(?:Once)?|finishGame(?:Msg)?|setCurState|setState|doScript|travelVia|_?(?:replace|nested)(?:Actor)?Action|doInstead|doNested)$/;

export const verifySideEffect = defineRule({
  code: "W255",
  name: "verify-side-effect",
  severity: "warning",
  help: {
    finds: "A `verify()` that prints text or changes the state of the game.",
    why: "The parser runs `verify()` to rank objects: several times for one command, and on objects that the player did not mean. The text appears twice or out of nowhere, and the change happens though the action does not.",
    wrong: example(`vase: Thing 'vase' 'vase' dobjFor(Take) { verify() { "Too fragile. "; } };`),
    right: example(`vase: Thing 'vase' 'vase' dobjFor(Take) { verify() { illogical('Too fragile. '); } };`),
  },
  check({ story: { world }, report }) {
    if (world.library === "none") return;
    for (const { printing, change } of verifiers(world)) {
      if (change) {
        report(change.node, `verify() changes the game with '${change.name}', even when the action does not happen`, {
          hint: "Move it to action().",
        });
      } else if (printing) {
        report(
          printing,
          "verify() prints this, so the player may see it twice, or after a command about something else",
          {
            hint: "To refuse the action, use illogical('…'). Otherwise move it to check() or action().",
          },
        );
      }
    }
  },
});

const verifiers = searchProperties(({ name, value }, body) => {
  if (!name.text.startsWith("verify") || handlerOf(name.text)?.phase !== "verify") return undefined;
  if (value.kind === "string" && value.quote === '"') return { printing: value, change: undefined };
  const effects =
    value.kind === "method" ? effectsOf(value, body.properties.get(name.text.replace("verify", "action"))) : undefined;
  return effects?.printing || effects?.change ? effects : undefined;
});

/** The first of each kind. `action` is the same action's last stage. */
function effectsOf(
  method: Method,
  action: Node | undefined,
): { printing?: Node; change?: { node: Node; name: string } } {
  const effects: ReturnType<typeof effectsOf> = {};
  const locals = new Set(method.parameters.map(({ name }) => name?.text));
  const noteChange = (node: Node, target: Node): void => {
    if (target.kind === "member" || (target.kind === "name" && !locals.has(target.text)))
      effects.change ??= { node, name: lastNameOf(target) };
  };
  walk(method.body, (node) => {
    if (node.kind === "local") locals.add(node.name.text);
    else if (node.kind === "string" && node.quote === '"') {
      if (node.parts.some((part) => part.kind !== "text" || part.raw.trim())) effects.printing ??= node;
    } else if (node.kind === "call") {
      const callee = node.callee.kind === "member" ? node.callee.property : node.callee;
      const name = callee.kind === "name" ? (callee.macro ?? callee.text) : "";
      if (PRINTERS.test(name)) effects.printing ??= node;
      else if (CHANGERS.test(name)) effects.change ??= { node, name };
    } else if (node.kind === "unary" || node.kind === "postfix") {
      if (node.operator === "++" || node.operator === "--") noteChange(node, node.operand);
    } else if (node.kind === "assignment" && altersState(node.operator, node.right)) {
      // A flag that action() takes down again is a note from the one stage to the other.
      if (node.right.kind !== "keyword" || !sets(action, lastNameOf(node.left))) noteChange(node, node.left);
    }
    return node.kind !== "anonymous-function";
  });
  return effects;
}

function sets(code: Node | undefined, name: string): boolean {
  let found = false;
  if (code) walk(code, (node) => !(found ||= node.kind === "assignment" && lastNameOf(node.left) === name));
  return found;
}

/** Noting down a worked-out value for a later stage does no harm, however often it is done. */
function altersState(operator: string, value: Node): boolean {
  if (operator !== "=" || value.kind === "number" || (value.kind === "keyword" && value.word === "true")) return true;
  return (
    (value.kind === "unary" && value.operator === "!") ||
    (value.kind === "binary" && /^[+-]$/.test(value.operator) && value.right.kind === "number")
  );
}
