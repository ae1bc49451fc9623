import { memoize } from "../../../core/collections";
import { walk } from "../../syntax/ast/walk";
import { codeOf, type Holder } from "../../world/names/uses";
import type { World } from "../../world/world";

/** Whether the compiler may skip some of this code, as it does after `if (nil)` or `if (defined(absent))`. */
export function mayBeSkipped(world: World, holder: Holder): boolean {
  return guardsIn(holder).some((guard) => !world.kindOf(guard));
}

/** The names that the code tests with `defined()`, and `""` for a constant condition. */
const guardsIn = memoize((holder: Holder): string[] => {
  const guards: string[] = [];
  const root = codeOf(holder);
  if (root) {
    walk(root, (node) => {
      if (node.kind === "defined") guards.push(node.name.text);
      if (node.kind === "if" && node.branches.some(({ condition }) => ["keyword", "number"].includes(condition.kind)))
        guards.push("");
    });
  }
  return guards;
});
