import { addTo, memoize } from "../../../core/collections";
import { didYouMean } from "../../../core/suggest";
import { quote } from "../../fixes";
import { namesIn, spanOf } from "../../world/names";
import { outcomeOf } from "../outcomes";
import { bodyOf, foreignWritesOf, type Module } from "../../python/module";
import type { Evaluator, Values } from "../../python/values";
import type { BardicStory } from "../../story";
import { variablesIn } from "../../world/variables";
import { defineRule } from "../define";

export const unknownAttribute = defineRule({
  code: "W005",
  name: "unknown-attribute",
  severity: "warning",
  needsEveryStory: true,
  help: {
    finds:
      "An attribute that is read, but that the story never sets and the object's class does not have. Fields, properties, methods, base classes and whatever the methods assign to `self` all count.",
    why: "The player reads `{ERROR: …}`, a branch or a choice never shows, or the game stops. Where the class cannot be told, only a slip for an attribute that the story does set is reported.",
    wrong:
      "from heroes import Hero\n\n:: Start\n~ hero = Hero()\nHealth: {hero.helth}\n+ [Leave] -> End\n\n:: End\nGoodbye.\n--- heroes.py\nclass Hero:\n    def __init__(self):\n        self.health = 10",
    right:
      "from heroes import Hero\n\n:: Start\n~ hero = Hero()\nHealth: {hero.health}\n+ [Leave] -> End\n\n:: End\nGoodbye.\n--- heroes.py\nclass Hero:\n    def __init__(self):\n        self.health = 10",
  },
  check({ story, report }) {
    if (!story.complete) return;
    const attributes = new Attributes(story);
    const verdicts = new Map<string, Verdict | null>();
    for (const part of story.parts) {
      for (const [path, uses] of namesIn(part).memberReads) {
        let verdict = verdicts.get(path);
        const first = uses[0]?.fact;
        if (verdict === undefined && first)
          verdicts.set(path, (verdict = attributes.judge(first.owner, first.node.text)));
        if (!verdict) continue;
        for (const use of uses)
          report(spanOf(use), `${quote(path)} is read but never set, so ${outcomeOf(use.snippet)}`, verdict);
      }
    }
  },
});

interface Verdict {
  readonly suggestions: readonly string[];
  readonly hint: string;
}

class Attributes {
  /** For each attribute that the story sets, its owners. */
  readonly #writes = new Map<string, string[]>();
  /** For each owner, the attributes that the story sets. */
  readonly #written = new Map<string, string[]>();
  readonly #values = new Map<string, Values>();
  readonly #evaluator: Evaluator;

  constructor(private readonly story: BardicStory) {
    this.#evaluator = variablesIn(story).evaluator;
    for (const { memberWrites, imports } of story.parts.map(namesIn)) {
      for (const { fact } of imports) this.#evaluator.importedModule(fact.text);
      for (const [name, owners] of memberWrites) {
        for (const owner of owners) {
          if (this.#writes.get(name)?.includes(owner)) continue;
          addTo(this.#writes, name, owner);
          addTo(this.#written, owner, name);
        }
      }
    }
  }

  judge(owner: string, name: string): Verdict | null {
    const writers = this.#writes.get(name) ?? [];
    if (name.startsWith("__") || writers.includes(owner)) return null;
    const values = this.#valuesOf(owner);
    const shapes = values?.map((value) => this.#evaluator.shapeOf(value)) ?? [];
    if (shapes.some(({ members }) => members.has(name)) || writers.some((other) => this.#mayBeOne(owner, other)))
      return null;
    const isSure = shapes.length > 0 && shapes.every(({ open }) => !open);
    if (this.#isInModules(name, !isSure || !!values?.some(({ kind }) => kind === "declared"))) return null;
    if (values?.some((value) => value.kind === "module" && this.story.python.module(`${owner}.${name}`))) return null;

    // Through `__dict__` it may have been given anything.
    if (this.story.parts.some((part) => namesIn(part).memberReads.has(`${owner}.__dict__`))) return null;

    const written = this.#written.get(owner) ?? [];
    const known = isSure ? shapes.flatMap(({ members }) => [...members.keys()]) : [];
    const { suggestions } = didYouMean(name, [...written, ...known.filter((other) => !other.startsWith("_"))]);
    if (!isSure) return suggestions.length > 0 ? { suggestions, hint: "" } : null;
    const titles = [...new Set(shapes.map(({ title }) => title))].join(" or ");
    return { suggestions, hint: `Nothing of that name belongs to ${titles}.` };
  }

  #valuesOf(path: string): Values {
    if (!this.#values.has(path)) {
      const [root = "", ...steps] = path.split(".");
      let values = this.#evaluator.named(root);
      for (const step of steps) values = this.#writes.has(step) ? undefined : this.#evaluator.member(values, step);
      this.#values.set(path, values);
    }
    return this.#values.get(path);
  }

  /** Whether two names could hold the same object. */
  #mayBeOne(one: string, other: string): boolean {
    const [ours, theirs] = [this.#valuesOf(one), this.#valuesOf(other)];
    if (!ours || !theirs || [...ours, ...theirs].some(({ kind }) => kind === "declared")) return true;
    return ours.some(({ node }) => theirs.some((value) => value.node === node));
  }

  /** Whether imported code sets the attribute from outside its class; with `anyClass`, or any class has it. */
  #isInModules(name: string, anyClass: boolean): boolean {
    for (const module of this.#evaluator.modules) {
      const writes = foreignWritesOf(module);
      if (writes.has(name) || writes.has("*") || (anyClass && classMembersOf(module).has(name))) return true;
    }
    return false;
  }
}

const classMembersOf = memoize(
  ({ tree }: Module): ReadonlySet<string> =>
    new Set(tree.children.flatMap((node) => (node.kind === "class" ? [...bodyOf(node).members.keys()] : []))),
);
