import { closure } from "../../../core/graph";
import { listOf, quote } from "../../fixes";
import { reachedIn, successorsIn } from "../../world/flow";
import { isPassageName } from "../../syntax/header";
import { defineRule } from "../define";

const MOST_RELATED = 20;

export const unreachablePassage = defineRule({
  code: "W001",
  name: "unreachable-passage",
  severity: "warning",
  needsEveryStory: true,
  help: {
    finds:
      "A passage that no choice, jump or hook leads to from the start. Passages that only lead to one another count too. Those that lie behind it are listed with it.",
    why: "No player will read it. Link to it, or delete it. If your own program goes there with `engine.goto`, list it under `entries` in `storylint.json`.",
    wrong: ":: Start\n+ [Leave] -> End\n\n:: Garden\n+ [Leave] -> End\n\n:: End\nGoodbye.",
    right: ":: Start\n+ [Go out] -> Garden\n\n:: Garden\n+ [Leave] -> End\n\n:: End\nGoodbye.",
  },
  check({ story, report }) {
    const reached = reachedIn(story);
    if (!story.complete || reached.size === 0 || reached.size === story.passages.size) return;
    const successors = successorsIn(story);
    const lost = [...story.passages.keys()].filter((name) => !reached.has(name));
    const linked = new Set(lost.flatMap((name) => successors.get(name)?.filter((to) => to !== name) ?? []));

    // Each passage is counted behind one head only. A head that a later one leads to joins it.
    const claimed = new Set(reached);
    const groups = new Map<string, string[]>();
    for (const head of [...lost.filter((name) => !linked.has(name)), ...lost]) {
      if (claimed.has(head)) continue;
      const open = (name: string): boolean => !claimed.has(name) || groups.has(name);
      const members = [
        ...closure([head], (name) => (claimed.has(name) ? [] : (successors.get(name)?.filter(open) ?? []))),
      ];
      const group = members.flatMap((name) => groups.get(name) ?? name);
      for (const name of members) {
        claimed.add(name);
        groups.delete(name);
      }
      groups.set(head, group);
    }

    for (const [head, [, ...behind]] of groups) {
      const passage = story.passages.get(head);
      if (!passage || !isPassageName(head)) continue;
      const others = behind.length > 0 ? `, nor ${listOf(behind)} behind it` : "";
      report(passage.name, `No player can reach ${quote(head)}${others}`, {
        hint: `Nothing leads here from ${quote(story.start ?? "")}. Add a choice or a jump to it.`,
        related: behind
          .slice(0, MOST_RELATED)
          .flatMap((name) => story.passages.get(name) ?? [])
          .map(({ name }) => ({ span: name, message: `${quote(name.text)} lies behind it` })),
      });
    }
  },
});
