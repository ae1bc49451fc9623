import type { WorldObject } from "../../world";
import { defineRule, example } from "../define";

const BAG = `bag: Container 'bag' 'bag' @box;`;

export const circularLocation = defineRule({
  code: "W229",
  name: "circular-location",
  severity: "warning",
  help: {
    finds: "A thing that is inside itself, directly or through others.",
    why: "It is in no room, so the player never finds it, and code that asks where it is never finishes.",
    wrong: example(`hall: Room 'Hall';`, `box: Container 'box' 'box' @bag;`, BAG),
    right: example(`hall: Room 'Hall';`, `box: Container 'box' 'box' @hall;`, BAG),
  },
  check({ story: { world }, report }) {
    const reachedFrom = new Map<WorldObject, WorldObject>();
    for (const thing of world.instancesOf("Thing")) {
      if (thing.room && !thing.isRoom) continue;
      let at: WorldObject | undefined = thing;
      for (; at && !reachedFrom.has(at); at = at.location) reachedFrom.set(at, thing);
      const value = at && reachedFrom.get(at) === thing ? at.get("location") : undefined;
      const container = at?.location;
      if (!at || !value || !container) continue;
      report(
        value.node.kind === "name" ? value.node : value.span,
        `'${at.id}' is inside itself${container === at ? "" : `, by way of '${container.id}'`}`,
        {
          hint: "Put it in a room, or in something that is in one.",
        },
      );
    }
  },
});
