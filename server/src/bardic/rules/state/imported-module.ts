import type { Fix, Edit } from "../../../core/finding";
import type { Details } from "../../../core/rule";
import { guessedFix, listOf, quote, lineOf } from "../../fixes";
import { inferenceIn } from "../../infer/values/inference";
import { memberOf } from "../../infer/values/members";
import type { BardicStory } from "../../story";
import type { Excerpt } from "../../syntax/excerpt";
import { namesIn } from "../../world/names";
import { variablesIn } from "../../world/variables";
import { defineRule } from "../define";
import { nameOf, placeOf } from "../places";
import { type Kept, keptIn } from "./kept";

export const importedModule = defineRule({
  code: "I123",
  name: "imported-module",
  severity: "warning",
  help: {
    finds:
      "A whole module among the story's variables: from `import random`, from `from package import module`, from an `import *` that brings one along, or from a `@py:` block.",
    why: "Bardic copies every variable at each choice, for undo, and a module cannot be copied: `bardic play` stops there. Where your own Python creates the `BardEngine`, and so may take modules out first, this is only an info.",
    wrong: "import random\n\n:: Start\nYou roll {random.randint(1, 6)}.\n+ [Leave] -> End\n\n:: End\nGoodbye.",
    right: "from random import randint\n\n:: Start\nYou roll {randint(1, 6)}.\n+ [Leave] -> End\n\n:: End\nGoodbye.",
  },
  check({ story, report }) {
    const warn = (span: Excerpt, name: string, details: Details): void =>
      report(span, `Bardic cannot copy the module ${quote(name)}, so 'bardic play' stops at the next choice`, {
        severity: story.python.hasHost ? "info" : "warning",
        hint: "Import only the names that you need, with 'from … import …'.",
        ...details,
      });
    for (const kept of keptIn(story, ({ value }) => value.kind === "module")) {
      const { target } = kept.setting;
      warn(nameOf(kept.step, target), target.text, { fixes: importOnlyNames(kept, story) });
    }
    for (const { snippet, fact } of story.parts.flatMap((part) => namesIn(part).others)) {
      const module = fact.kind === "from" ? story.python.module(fact.text) : undefined;
      if (!module || module.names.has("__all__")) continue;
      const inference = inferenceIn(story);
      const isModule = (name: string): boolean =>
        name[0] !== "_" &&
        inference
          .scopeOf(module)
          .named(name)
          .some(({ kind }) => kind === "module");
      const names = [...inference.story.python.exportsOf(module).names];
      const brought = names.find(isModule);
      const used = names.filter((name) => !isModule(name) && story.parts.some((part) => namesIn(part).reads.has(name)));
      const star = placeOf({ snippet }, { start: fact.end - 1, end: fact.end });
      if (brought)
        warn(placeOf({ snippet }, fact), brought, {
          fixes: used.length > 0 ? [guessedFix(`Import only ${listOf(used)}`, star, used.join(", "))] : [],
        });
    }
  },
});

/** Turns `import random` and `random.choice(…)` into `from random import choice` and `choice(…)`. */
function importOnlyNames({ step, setting: { key, value: node }, value }: Kept, story: BardicStory): Fix[] {
  if (value.kind !== "module" || !node || (node.kind !== "import" && node.kind !== "from")) return [];
  const { code } = step.snippet;
  const from = code.text.lastIndexOf("\n", node.start) + 1;
  const [, lead = "", statement = ""] = /^([ \t]*)((?:import|from) [^#\n;]*[^#\s;])/.exec(code.text.slice(from)) ?? [];
  if (statement === "" || statement.includes("(")) return [];
  const line = code.slice(from + lead.length, from + lead.length + statement.length);
  const path = node.kind === "import" && node.text.startsWith(`${key}.`) ? node.text : key;

  const edits: Edit[] = [];
  const taken = new Set<string>();
  let reads = 0;
  for (const part of story.parts) {
    reads += namesIn(part).reads.get(key)?.length ?? 0;
    for (const [, uses] of namesIn(part).memberReads)
      for (const { snippet, fact } of uses.filter((use) => use.fact.owner === path)) {
        const { text } = fact.node;
        if (memberOf([value], text, inferenceIn(story)).some(({ kind }) => kind === "module")) return [];
        const name = text !== key && variablesIn(story).has(text) ? `${key}_${text}` : text;
        taken.add(name === text ? text : `${text} as ${name}`);
        edits.push({ span: placeOf({ snippet }, fact.node), text: name });
      }
  }
  if (edits.length !== reads) return [];
  // The statement's other modules stay.
  const [, head = "", list = ""] = /^(.*?import )(.*)$/.exec(statement) ?? [];
  const others = list
    .split(",")
    .map((each) => each.trim())
    .filter((each) => each !== path && !each.endsWith(` as ${key}`));
  const own = taken.size > 0 ? [`from ${path === key ? value.name : path} import ${[...taken].sort().join(", ")}`] : [];
  const lines = [...own, ...(others.length > 0 ? [head + others.join(", ")] : [])];
  if (lines.length === 0)
    return step.snippet.role === "imports" ? [guessedFix("Remove the import", lineOf(line, true), "")] : [];
  const text = lines.join(step.snippet.role === "statement" ? "; " : `\n${lead}`);
  return [{ title: `Write ${quote(lines[0] ?? "")}`, safe: false, edits: [{ span: line, text }, ...edits] }];
}
