import { quote } from "../../fixes";
import { reachingIn } from "../../infer/paths/reaching";
import { placesAlong } from "../../infer/paths/route";
import { unsetReadsIn } from "../../infer/unset";
import { defineRule } from "../define";
import { outcomeOf } from "../outcomes";
import { nameOf, placeOf, settingsOf } from "../places";
import { isAlwaysUnset } from "./used-before-set";

export const sometimesUnset = defineRule({
  code: "W124",
  name: "sometimes-unset",
  severity: "warning",
  needsEveryStory: true,
  help: {
    finds:
      "A variable, or an attribute that the story adds to an object, that is set on some routes to a line that reads it and not on others. The related places give the shortest route that leaves it unset.",
    why: "A player who comes that way reads `{ERROR: …}`, misses a branch, or the game stops. A route counts only if its own values let it pass every condition on the way, so a read behind a flag that is set along with the variable is not reported.",
    wrong:
      ":: Start\n+ [Shed] -> Shed\n+ [Cave] -> End\n\n:: Shed\n~ torches = 2\n+ [Cave] -> End\n\n:: End\nYou have {torches} torches.",
    right:
      ":: Start\n~ torches = 0\n+ [Shed] -> Shed\n+ [Cave] -> End\n\n:: Shed\n~ torches = 2\n+ [Cave] -> End\n\n:: End\nYou have {torches} torches.",
  },
  check({ story, report }) {
    for (const { step, site, key, ways } of unsetReadsIn(story).filter((read) => !isAlwaysUnset(read, story))) {
      const name = quote(placeOf(step, site.node).text);
      const last = ways.findLast(({ call }) => call?.kind === "choice")?.call;
      const after = last?.kind === "choice" ? `, such as one through the choice ${quote(last.label.text)}` : "";
      report(nameOf(step, site.node), `${name} is not set on some routes${after}, so ${outcomeOf(step.snippet)}`, {
        hint:
          key[0] === "."
            ? "Give it a first value in its class, or where the object is made."
            : "Give it a first value at the start of the story.",
        related: [
          ...placesAlong(ways),
          ...settingsOf(reachingIn(story).settings.get(key) ?? [], `${name} is set here, which this route misses`),
        ],
      });
    }
  },
});
