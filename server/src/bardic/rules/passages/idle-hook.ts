import { didYouMean } from "../../../core/suggest";
import { quote } from "../../fixes";
import { hooksIn, isEntry, meantBy, onlyHookedIn } from "../../world/flow";
import type { Hook } from "../../syntax/tree";
import { outlineOf } from "../../syntax/walk";
import { defineRule } from "../define";

export const idleHook = defineRule({
  code: "W109",
  name: "idle-hook",
  severity: "warning",
  needsEveryStory: true,
  help: {
    finds:
      "A hook that cannot do what it says: a slip in `turn_end`, an `@unhook` of something that is never hooked, or a jump or a choice in a passage that only hooks run.",
    why: "The engine takes only a hooked passage's text and runs its code. A jump there is ignored, so that a player whose health runs out plays on. Test for that in the passages that the player visits.",
    wrong:
      ":: Start\n@hook turn_end Tick\n+ [Leave] -> End\n\n:: End\nGoodbye.\n\n:: Tick\n@if _turns > 9:\n-> End\n@endif",
    right:
      ":: Start\n@hook turn_end Tick\n+ [Leave] -> End\n\n:: End\nGoodbye.\n\n:: Tick\n@if _turns > 9:\nIt is getting late.\n@endif",
  },
  check({ story, report }) {
    if (!story.complete) return;
    const hooks = story.parts.flatMap(hooksIn);
    const meantEvent = ({ event }: Hook): string =>
      didYouMean(event.text, [TURN_END]).suggestions[0] ?? (event.text === "end_turn" ? TURN_END : event.text);
    const added = new Set(
      hooks
        .filter(({ action }) => action === "add")
        .flatMap((hook) => meantBy(story, hook.target.text).map((name) => `${meantEvent(hook)} ${name}`)),
    );
    for (const hook of hooks) {
      const { action, event, target } = hook;
      if (meantEvent(hook) !== event.text) {
        report(event, `The engine has no event ${quote(event.text)}, so this line does nothing`, {
          suggestions: [TURN_END],
        });
      } else if (
        action === "remove" &&
        story.passages.has(target.text) &&
        !added.has(`${event.text} ${target.text}`) &&
        !isEntry(story, target.text)
      ) {
        report(target, `${quote(target.text)} is never hooked to ${quote(event.text)}, so this line does nothing`);
      }
    }
    for (const name of onlyHookedIn(story)) {
      const passage = story.passages.get(name);
      for (const { node } of passage ? outlineOf(passage).calls : []) {
        if (node.kind === "hook") continue;
        const outcome = node.kind === "jump" ? "never takes this jump" : "never offers this choice";
        report(node.line, `Only a hook runs ${quote(name)}, so the engine ${outcome}`, {
          hint: "Set a variable here, and test it in the passages that the player visits.",
        });
      }
    }
  },
});

const TURN_END = "turn_end";
