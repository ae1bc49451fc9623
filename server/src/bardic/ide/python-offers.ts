import { type OfferGroup, offersOf } from "../../core/guide";
import { namesIn, variablesOf } from "../world/names";
import { attributesOf, attributesWrittenIn } from "../infer/attributes";
import { memberOf } from "../infer/values/members";
import type { Scope } from "../infer/values/scope";
import { signatureOf } from "../infer/values/signature";
import { isKnown, titleOf, titlesOf, type Value, withoutNone } from "../infer/values/value";
import { cardOfSignature, labelsOf, valuesOfText } from "./values";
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

/** The private names of a library are none of the author's business. */
const isOutline = (value: Value): boolean => "type" in value && (value.type.isEnum || !!value.type.module?.stub);

/** What the class of `owner` has, then what the story sets or reads on it. */
export function attributeOffers(story: BardicStory, owner: string, scope: Scope): OfferGroup[] {
  const values = withoutNone(valuesOfText(owner, scope));
  const parts = story.parts.map(namesIn);
  const written = attributesWrittenIn(story).get(owner) ?? [];
  const read = parts.flatMap(({ memberReads }) =>
    [...memberReads.values()].flatMap(([first]) => (first?.fact.owner === owner ? first.fact.node.text : [])),
  );
  const isClosed = values.some((value) => "type" in value && !value.type.open);
  return [
    ...values.map((value): OfferGroup => ({
      names: attributesOf(value, scope.inference).filter((name) => !name.startsWith(isOutline(value) ? "_" : "__")),
      describe(name) {
        const held = memberOf([value], name, scope.inference);
        const signature = held[0]?.kind === "function" ? signatureOf(held[0]) : undefined;
        if (signature)
          return {
            kind: "method",
            detail: `(${labelsOf(signature).join(", ")})`,
            card: () => cardOfSignature(signature),
          };
        return { kind: "property", detail: isKnown(held) ? titlesOf(held) : `of ${titleOf(value)}` };
      },
    })),
    offersOf(written, "property", "set by the story"),
    // Where the class is known, a read of anything else is a slip.
    offersOf(isClosed ? [] : read, "property", "used in the story"),
  ];
}
