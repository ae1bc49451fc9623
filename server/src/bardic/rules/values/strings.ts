import { memoize } from "../../../core/collections";
import { NameIndex } from "../../../core/suggest";
import type { Step } from "../../infer/paths/points";
import { inferenceIn } from "../../infer/values/inference";
import { constantIn, type Values } from "../../infer/values/value";
import { eachNode, type PyNode } from "../../python/tree";
import type { BardicStory } from "../../story";
import type { Excerpt } from "../../syntax/excerpt";
import { snippetsIn } from "../../syntax/snippets";
import type { Syntax } from "../../syntax/tree";
import { placeOf } from "../places";
import { isSlipFor } from "../slips";

/** The methods, of collections and of `bardic.stdlib`, whose first argument must be there already. */
export const ASKING =
  /^(?:get|get_all|has|count|index|discard|remove|remove_all|find_item|get_buy_price|buy|sell|is_active|is_complete|is_failed|stage_of|set_stage|complete|fail|get_log)$/;

/** The strings that a part compares with or looks up, which prove nothing about what there is. */
function askedIn(tree: PyNode): Set<PyNode> {
  const asked = new Set<PyNode>();
  eachNode(tree, ({ kind, children }) => {
    const isGet = kind === "call" && children[0]?.kind === "attribute" && ASKING.test(children[0].text);
    const own =
      kind === "compare"
        ? children.flatMap((child) => [child, ...(child.kind === "call" ? [] : child.children)])
        : kind === "subscript" || isGet
          ? children.slice(1, 2)
          : [];
    for (const node of own) asked.add(node);
  });
  return asked;
}

const givenBy = memoize((tree: PyNode): readonly string[] => {
  const asked = askedIn(tree);
  const found: string[] = [];
  eachNode(
    tree,
    (node) => ((node.kind === "string" && !asked.has(node)) || node.kind === "keyword") && found.push(node.text),
  );
  return found;
});

const givenInPart = memoize((part: Syntax) => new Set(snippetsIn(part).flatMap(({ facts }) => givenBy(facts.tree))));

/** Whether the story or its Python has this text anywhere as a value or as a key, and not only in a question. */
export function isEverGiven(text: string, story: BardicStory): boolean {
  if (story.parts.some((part) => givenInPart(part).has(text))) return true;
  return [...inferenceIn(story).modules].some(
    ({ file, tree }) => file.text.includes(text) && givenBy(tree).includes(text),
  );
}

/** Every text that the story has as a value or as a key. */
export const givenIn = memoize(
  (story: BardicStory) => new NameIndex(story.parts.flatMap((part) => [...givenInPart(part)])),
);

/** Those of the constant texts among `values` that `text` may be a slip for. None if it is one of them. */
export function slipsAmong(text: string, values: Values): string[] {
  const known = textsAmong(values);
  return known.has(text) ? [] : [...known].filter((other) => isSlipFor(text, other));
}

const textsAmong = memoize(
  (values: Values) => new Set(values.map(constantIn).filter((constant) => typeof constant === "string")),
);

/** What stands between a string's quotation marks. */
export function insideOf(step: Step, { start, end }: PyNode): Excerpt {
  return placeOf(step, { start: start + 1, end: end - 1 });
}
