import { defineRule, example } from "../define";

export const plusWithoutContainer = defineRule({
  code: "E227",
  name: "plus-without-container",
  severity: "error",
  help: {
    finds: "An object with `+` signs where no earlier object of its source file has one sign fewer.",
    why: "The game does not build. `+` does not reach into another source file.",
    wrong: example(`hall: Room 'Hall';`, `++ vase: Thing 'vase' 'vase';`),
    right: example(`hall: Room 'Hall';`, `+ vase: Thing 'vase' 'vase';`),
  },
  check({ story, report }) {
    if (!story.isWhole) return;
    let reported: unknown;
    for (const { node, definitions, span } of story.world.objects) {
      if (node.kind !== "object" || node.depth === 0 || definitions[0].container) {
        if (node.kind === "object" && node.depth === 0) reported = undefined;
        continue;
      }
      // Its siblings have the same cause.
      if (reported === node.file) continue;
      reported = node.file;
      const signs = "+".repeat(node.depth);
      const container = node.depth > 1 ? `'${signs.slice(1)}'` : "no '+'";
      report(span, `'${signs}' has nothing to put this object in`, {
        hint: `Define an object with ${container} above it, or give it a location by name.`,
      });
    }
  },
});
