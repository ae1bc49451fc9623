import { stronglyConnected } from "../../../core/cycles";
import { listOf, quote } from "../../fixes";
import { hookedIn, reachedIn, successorsIn } from "../../world/flow";
import { linksOf, namedAsEnding } from "../../world/graph";
import type { BardicStory } from "../../story";
import { defineRule } from "../define";

export const trap = defineRule({
  code: "W111",
  name: "trap",
  severity: "warning",
  needsEveryStory: true,
  help: {
    finds: "A few passages that lead only to one another, in a story that has an ending or a larger part elsewhere.",
    why: "A player who gets in can reach no ending and has no way back. Add a way out, or tag one of the passages `^ending` if the story is meant to circle here.",
    wrong:
      ":: Start\n+ [Jump] -> Pit\n+ [Leave] -> End\n\n:: End\nGoodbye.\n\n:: Pit\n+ [Crawl] -> Tunnel\n\n:: Tunnel\n+ [Crawl] -> Pit",
    right:
      ":: Start\n+ [Jump] -> Pit\n+ [Leave] -> End\n\n:: End\nGoodbye.\n\n:: Pit\n+ [Crawl] -> Tunnel\n\n:: Tunnel\n+ [Crawl] -> Pit\n+ [Climb] -> Start",
  },
  check({ story, report }) {
    if (!story.complete) return;
    const successors = successorsIn(story);
    const hooked = hookedIn(story);
    const reached = reachedIn(story);
    const next = (name: string): readonly string[] => {
      const onward = successors.get(name) ?? [];
      return hooked.size === 0 ? onward : onward.filter((other) => !hooked.has(other));
    };
    const groups = stronglyConnected(reached, next).filter(([first = ""]) => !hooked.has(first));
    const isCircle = (group: readonly string[]): boolean =>
      group.length > 1 || next(group[0] ?? "").includes(group[0] ?? "");
    const isClosed = (group: readonly string[]): boolean => {
      const members = new Set(group);
      return group.every((name) => next(name).every((other) => members.has(other)));
    };
    const circles = groups.filter(isCircle);
    const largest = circles.reduce((most, group) => Math.max(most, group.length), 0);
    const hasEnding = groups.some((group) => next(group[0] ?? "").length === 0);
    for (const group of circles) {
      // The main loop of a game that never ends is no trap.
      const isMainLoop = group.length === largest && (!hasEnding || group.length > SMALL);
      if (isMainLoop || !isClosed(group) || !isTrap(story, group)) continue;
      const [first = "", ...others] = group;
      const passage = story.passages.get(first);
      const company = others.length > 0 ? `: it leads only round ${listOf(others)}` : "";
      if (passage)
        report(passage.name, `From ${quote(first)} the player can reach no ending and no way back${company}`, {
          hint: "Add a way out, or tag the passage '^ending'.",
        });
    }
  },
});

const SMALL = 8;

/** Broken links and circles of nothing but jumps are reported as that. */
function isTrap(story: BardicStory, group: readonly string[]): boolean {
  const passages = group.flatMap((name) => story.passages.get(name) ?? []);
  const links = passages.flatMap(linksOf);
  return (
    !group.includes(story.start ?? "") &&
    !passages.some(namedAsEnding) &&
    links.some(({ kind }) => kind === "choice") &&
    links.every(({ to }) => to !== null && story.passages.has(to))
  );
}
