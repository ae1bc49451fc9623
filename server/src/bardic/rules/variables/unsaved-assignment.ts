import { quote } from "../../fixes";
import { namesIn, spanOf } from "../../world/names";
import { ENGINE_NAMES } from "../../python/vocabulary";
import { defineRule } from "../define";

export const unsavedAssignment = defineRule({
  code: "W113",
  name: "unsaved-assignment",
  severity: "warning",
  help: {
    finds: "A new value for a passage's parameter, or for one of the engine's own variables such as `_turns`.",
    why: "Bardic forgets it as soon as the statement or the block ends, and the passage goes on with the old value.",
    wrong:
      ":: Start\n+ [Shop] -> Shop(5)\n\n:: Shop(gold)\n~ gold -= 1\nYou have {gold}.\n+ [Leave] -> End\n\n:: End\nGoodbye.",
    right:
      ":: Start\n+ [Shop] -> Shop(5)\n\n:: Shop(gold)\n~ left = gold - 1\nYou have {left}.\n+ [Leave] -> End\n\n:: End\nGoodbye.",
  },
  checkPart({ part, report }) {
    const { localBindings, localReads, bindings } = namesIn(part);
    const lastReads = new Map(localReads.map(({ local, snippet }) => [local.name, snippet]));
    for (const binding of localBindings) {
      const { local, snippet, fact } = binding;
      if (local.kind !== "parameter") continue;
      // `+=` changes a list in place, and a block may use the new value itself.
      const isInPlace = fact.updates && /^\s*[+|]=\s*[^\s\d]/.test(snippet.code.text.slice(fact.node.end));
      const isReadLater = (lastReads.get(local.name)?.code.start ?? 0) > snippet.code.start;
      const isReadHere = snippet.facts.reads.some(
        ({ node }) => node.text === local.name.text && node.start > snippet.code.text.indexOf("\n", fact.node.end),
      );
      if (isInPlace || (!isReadLater && snippet.role === "python" && isReadHere)) continue;
      report(spanOf(binding), `Bardic does not keep a new value for the parameter ${quote(local.name.text)}`, {
        hint: "Store it under another name.",
      });
    }
    for (const name of ENGINE_NAMES) {
      for (const binding of bindings.get(name) ?? [])
        report(spanOf(binding), `Bardic does not keep a new value for ${quote(name)}`, {
          hint: `Assign to '_state["${name}"]'.`,
        });
    }
  },
});
