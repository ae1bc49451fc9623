import { walk } from "../../syntax/ast/walk";
import type { FunctionDeclaration } from "../../syntax/ast";
import { searchChunks } from "../../world/members";
import { defineRule, plainExample } from "../define";
import { headOf, type Message, reportMessages } from "./report-messages";

export const noSelf = defineRule({
  code: "E243",
  name: "no-self",
  severity: "error",
  help: {
    finds:
      "`self`, `inherited`, `delegated`, `targetprop`, `targetobj` or `definingobj` in a function, and `replaced` outside a `modify` of a function.",
    why: "The game does not build. A function belongs to no object. Often a `;` has ended the object too early, which makes a function of the next method.",
    wrong: plainExample("whoAmI() { return self; }"),
    right: plainExample("kiln: object whoAmI() { return self; };"),
  },
  check({ story, report }) {
    reportMessages(story, faults(story.world), report);
  },
});

const NEED_SELF = new Set(["self", "targetprop", "targetobj", "definingobj", "inherited", "delegated"]);

const faults = searchChunks(({ declarations }) =>
  declarations.flatMap((node) => (node.kind === "function" ? firstFaultIn(node) : [])),
);

/** The rest have the same cause. */
function firstFaultIn(member: FunctionDeclaration): Message[] {
  const messages: Message[] = [];
  const holder = { body: undefined, member };
  const { name, modifier, multiMethod } = member;
  walk(member, (node) => {
    const word = node.kind === "keyword" ? node.word : node.kind;
    if (
      messages.length > 0 ||
      word === "inline-object" ||
      (node.kind === "anonymous-function" && node.form === "method")
    )
      return false;
    if (word === "replaced" && modifier !== "modify") {
      const message = `'replaced' needs an earlier function, which only 'modify ${name.text}' keeps`;
      messages.push({ span: node, holder, message });
    } else if (NEED_SELF.has(word) && !(word === "inherited" && multiMethod)) {
      const hint =
        word === "inherited" && modifier === "modify"
          ? "To call the function that this one modifies, write 'replaced'."
          : `Pass the object as a parameter. If '${name.text}' is meant to be a method, remove the ';' above it.`;
      const message = `'${word}' needs an object, but '${name.text}' is a function`;
      messages.push({ span: headOf(node), holder, message, hint });
    }
    return true;
  });
  return messages;
}
