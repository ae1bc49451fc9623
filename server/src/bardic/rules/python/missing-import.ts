import type { Details, Report } from "../../../core/rule";
import { didYouMean } from "../../../core/suggest";
import { listOf, quote } from "../../fixes";
import { BARDIC_STUBS } from "../../python/stubs/bardic";
import { ALL_STANDARD_MODULES, STANDARD_NAMES, STANDARD_SUBMODULES } from "../../python/stubs/standard";
import { STANDARD_MODULES, wordsOf } from "../../python/vocabulary";
import { namesIn } from "../../world/names";
import type { PyNode } from "../../python/tree";
import type { BardicStory } from "../../story";
import type { Snippet } from "../../syntax/snippets";
import { outcomeOf } from "../outcomes";
import { isSlipFor } from "../slips";
import { defineRule } from "../define";

export const missingImport = defineRule({
  code: "E122",
  name: "missing-import",
  severity: "error",
  help: {
    finds:
      "An import of a name or a module that your own Python files, `bardic.stdlib`, `random` or `math` lack, or a slip in the name of another of Python's common modules or of what they hold.",
    why: "At the top of the story, the game does not start. Other installed packages are not checked.",
    wrong:
      "from heroes import Heor\n\n:: Start\n~ hero = Heor()\n+ [Leave] -> End\n\n:: End\nGoodbye.\n--- heroes.py\nclass Hero:\n    health = 10",
    right:
      "from heroes import Hero\n\n:: Start\n~ hero = Hero()\n+ [Leave] -> End\n\n:: End\nGoodbye.\n--- heroes.py\nclass Hero:\n    health = 10",
  },
  check({ story, report }) {
    const reported = new Set<string>();
    for (const part of story.parts) {
      for (const { snippet, fact } of namesIn(part).imports) {
        const key = `${snippet.code.start} ${fact.start} ${snippet.code.file.path}`;
        if (!reported.has(key) && checkImport(story, snippet, fact, report) === "no module") reported.add(key);
      }
    }
  },
});

function checkImport(story: BardicStory, snippet: Snippet, node: PyNode, report: Report): "no module" | undefined {
  const { code } = snippet;
  const missing = missingPartOf(node.text, story);
  if (missing) {
    const at = code.text.indexOf(node.text, node.start) + missing.at;
    const path = node.text.slice(0, missing.at + missing.name.length);
    report(
      code.slice(at, at + missing.name.length),
      `There is no module ${quote(path)}, so ${outcomeOf(snippet)}`,
      missing,
    );
    return "no module";
  }
  const [taken] = node.kind === "from" ? node.children : [];
  if (!taken) return undefined;
  const module = story.python.module(node.text);
  const inner = story.python.modulesIn(node.text);
  const listed = Object.hasOwn(STANDARD_NAMES, node.text) ? wordsOf(STANDARD_NAMES[node.text] ?? "") : [];
  const { names, open } = module ? story.python.exportsOf(module) : { names: [], open: !inner };
  const known = [...new Set([...names, ...(module && !module.stub ? [] : listed), ...(inner ?? [])])];
  if (known.includes(taken.text) || STANDARD_SUBMODULES.has(`${node.text}.${taken.text}`)) return undefined;
  if (module && open && (!module.stub || !Object.hasOwn(STANDARD_NAMES, node.text))) return undefined;
  const { suggestions } = didYouMean(taken.text, known);
  // A newer Python may have a name that is not listed, but hardly one that is a slip away from an old one.
  if (open && !suggestions.some((name) => isSlipFor(taken.text, name))) return undefined;
  const home = /^bardic\b/.test(node.text)
    ? Object.keys(BARDIC_STUBS).findLast(
        (other) => story.python.module(other)?.names.get(taken.text)?.[0]?.value?.children[0]?.kind === "bind",
      )
    : undefined;
  report(
    code.slice(taken.start, taken.end),
    `There is no ${quote(taken.text)} in the module ${quote(node.text)}, so ${outcomeOf(snippet)}`,
    {
      suggestions,
      hint: home ? `It is in ${quote(home)}.` : "",
    },
  );
  return undefined;
}

/** The first part of a dotted name that is surely no module. Of an installed package that cannot be told. */
function missingPartOf(path: string, { python }: BardicStory): (Details & { at: number; name: string }) | undefined {
  const [top = "", ...rest] = path.split(".");
  if (top === "" || python.module(path)) return undefined;
  const own = python.topModules();
  if (!own.includes(top) && top !== "bardic") {
    const suggestions = ALL_STANDARD_MODULES.has(top)
      ? []
      : didYouMean(top, [
          ...own.filter((name) => python.module(name) ?? python.modulesIn(name)),
          ...STANDARD_MODULES,
          "bardic",
        ]).suggestions;
    // Many a package is named after another, as `ujson` is.
    const close = suggestions.filter((name) => isSlipFor(top, name) && (own.includes(name) || !top.endsWith(name)));
    return close.length > 0 ? { at: 0, name: top, suggestions: close } : undefined;
  }
  let owner = top;
  for (const name of rest) {
    const siblings = python.modulesIn(owner);
    if (!siblings) return undefined;
    if (!siblings.includes(name)) {
      const { suggestions } = didYouMean(name, siblings);
      const moved = owner === "bardic" && python.modulesIn("bardic.stdlib")?.includes(name) ? [`stdlib.${name}`] : [];
      const hint =
        suggestions.length + moved.length > 0
          ? ""
          : `${quote(owner)} has ${listOf(siblings.filter((other) => /^[a-z]/i.test(other)))}.`;
      return { at: owner.length + 1, name, suggestions: [...moved, ...suggestions], hint };
    }
    owner += `.${name}`;
  }
  return undefined;
}
