import { quote } from "../../fixes";
import { namesIn, spanOf } from "../../world/names";
import { defineRule } from "../define";

export const importedModule = defineRule({
  code: "I123",
  name: "imported-module",
  severity: "info",
  help: {
    finds: "An `import` of a whole module, which leaves the module among the story's variables.",
    why: "Bardic copies every variable at each choice, for undo, and a module cannot be copied: `bardic play` stops there. It is only info because a program of your own may take modules out first.",
    wrong: "import random\n\n:: Start\nYou roll {random.randint(1, 6)}.\n+ [Leave] -> End\n\n:: End\nGoodbye.",
    right: "from random import randint\n\n:: Start\nYou roll {randint(1, 6)}.\n+ [Leave] -> End\n\n:: End\nGoodbye.",
  },
  checkPart({ part, report }) {
    for (const [name, bindings] of namesIn(part).bindings) {
      const found = name.startsWith("_") ? undefined : bindings.find(({ fact }) => fact.value?.kind === "import");
      if (!found) continue;
      report(spanOf(found), `Bardic cannot copy the module ${quote(name)}, so 'bardic play' stops at the next choice`, {
        hint: "Import only the names that you need, with 'from … import …'.",
      });
    }
  },
});
