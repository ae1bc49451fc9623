import { type OfferGroup, offersOf } from "../../core/guide";
import { namesIn, variablesOf } from "../world/names";
import { Evaluator } from "../python/values";
import { ENGINE_BUILTINS, ENGINE_NAMES, KEYWORDS } from "../python/vocabulary";
import type { BardicStory } from "../story";
import type { Passage } from "../syntax/tree";
import { outlineOf } from "../syntax/walk";
import { variablesIn } from "../world/variables";

export function nameOffers(story: BardicStory, passage: Passage | undefined): OfferGroup[] {
  const loops = passage ? outlineOf(passage).nodes.flatMap(({ node }) => (node.kind === "for" ? [node] : [])) : [];
  return [
    offersOf(passage?.parameters.map(({ name }) => name.text) ?? [], "variable", "parameter"),
    offersOf(
      loops.flatMap(variablesOf).map(({ text }) => text),
      "variable",
      "loop variable",
    ),
    offersOf(variablesIn(story).own, "variable"),
    offersOf(story.options.hostNames, "variable", "from the host program"),
    offersOf(ENGINE_NAMES, "variable", "set by Bardic"),
    offersOf(ENGINE_BUILTINS, "function"),
    offersOf(KEYWORDS, "keyword"),
  ];
}

/** What the class of `owner` has, then what the story sets or reads on it. */
export function attributeOffers(story: BardicStory, owner: string): OfferGroup[] {
  // The story's own evaluator gives up on every name in a half-typed statement.
  const evaluator = new Evaluator(story.python, (name) => variablesIn(story).valuesGiven(name));
  const [root = "", ...steps] = owner.split(".");
  const values = steps.reduce((owners, step) => evaluator.member(owners, step), evaluator.named(root)) ?? [];
  const declared = values.map((value) => evaluator.shapeOf(value));
  const parts = story.parts.map(namesIn);
  const written = parts.flatMap(({ memberWrites }) =>
    [...memberWrites].flatMap(([name, owners]) => (owners.includes(owner) ? name : [])),
  );
  const read = parts.flatMap(({ memberReads }) =>
    [...memberReads.values()].flatMap(([first]) => (first?.fact.owner === owner ? first.fact.node.text : [])),
  );
  return [
    ...declared.map(({ members, title }) =>
      offersOf(
        [...members.keys()].filter((name) => !name.startsWith("__")),
        "property",
        `of ${title}`,
      ),
    ),
    offersOf(written, "property", "set by the story"),
    // Where the class is known, a read of anything else is a slip.
    offersOf(declared.some(({ open }) => !open) ? [] : read, "property", "used in the story"),
  ];
}
