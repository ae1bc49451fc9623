import { declarationsIn } from "../../world";
import { searchChunks } from "../../world/members";

/** Each grammar rule that the author wrote or changed. */
export const grammarRulesIn = searchChunks((chunk) =>
  declarationsIn(chunk).bodies.flatMap(({ node }) =>
    node.kind === "object" && node.grammar && !node.damaged ? { node, grammar: node.grammar } : [],
  ),
);
