import { textOf } from "../../../core/text";
import { kindsInWords, type Possible, receiversOf, valuesOf } from "../../infer";
import type { Node } from "../../syntax/ast";
import type { Holder, WorldObject } from "../../world";
import { searchProperties } from "../../world/members";
import { handlerOf } from "../actions/handlers";
import { defineRule, example } from "../define";
import { reportOnce } from "../once";

const EITHER = "eventList firstEvents menuContents validSettings locationList";

/** The properties that each library reads as a list, without making one of a single value. */
const LISTS = {
  adv3: new Set(
    `${EITHER} keyList knownKeyList attachedObjects roomParts allowedPostures obviousPostures stagingLocations
    validContents includeInList weakTokens keywordList excludeMatch listWith specialDescListWith collectiveGroups
    scopeSenses sightlikeSenses hearinglikeSenses smelllikeSenses stateTokens preCond`.split(/\s+/),
  ),
  adv3Lite: new Set(
    `${EITHER} hiddenIn hiddenUnder hiddenBehind decorationActions collectiveActions actualLockList plausibleLockList
    knownLockList attachments visibleRooms audibleRooms smellableRooms rooms verbParams`.split(/\s+/),
  ),
  none: new Set<string>(),
};

const box = (keys: string): string =>
  example(`peg: Key 'peg' 'peg';`, `box: KeyedContainer 'box' 'box' keyList = ${keys};`);

export const listExpected = defineRule({
  code: "W283",
  name: "list-expected",
  severity: "warning",
  help: {
    finds: "A single value in a property that the library reads as a list, such as `keyList` or `hiddenUnder`.",
    why: "The library searches the value as a list, and finds nothing in it. The key never fits, or the game stops with a run-time error.",
    wrong: box("peg"),
    right: box("[peg]"),
  },
  check({ story, report }) {
    const { world } = story;
    const say = reportOnce(story, report);
    const judge = (name: string, node: Node, holder: Holder): void => {
      const values = valuesOf(world, node, holder)?.filter(({ kind }) => kind !== "nil");
      if (!values?.length || !values.every(isSingle)) return;
      const isPlain = node.kind === "name" || node.kind === "string";
      const text = `[${textOf(node)}]`;
      say(node, `'${name}' must be a list, but this is ${kindsInWords(values)}, so the library cannot use it`, {
        hint: isPlain ? `Write ${text}.` : "Put it in square brackets.",
        fixes: isPlain ? [{ title: "Put it in a list", safe: false, edits: [{ span: node, text }] }] : [],
      });
    };
    for (const { property, body } of candidates(world)) {
      const { name, value } = property;
      const object = world.objectOf(body.node);
      if (object && wantsList(object, name.text)) judge(name.text, value, { body, member: property });
    }
    for (const name of LISTS[world.library])
      for (const use of world.usesOf(name)) {
        const { change, holder } = use;
        if (change?.kind !== "assignment" || change.operator !== "=") continue;
        if (receiversOf(world, use)?.every(({ object }) => object && wantsList(object, name)))
          judge(name, change.right, holder);
      }
  },
});

const candidates = searchProperties((property, body) => {
  const { name, value } = property;
  const isListed = LISTS.adv3.has(name.text) || LISTS.adv3Lite.has(name.text) || name.text.startsWith("preCond");
  return isListed && value.kind !== "list" && value.kind !== "method" ? { property, body } : undefined;
});

function wantsList(object: WorldObject, name: string): boolean {
  const lists = LISTS[object.world.library];
  if (handlerOf(name)?.phase === "preCond") return lists.has("preCond") && !object.isA("Action");
  // A long topic of a menu has a text in place of the list.
  const usual = [...object.lineage].map((source) => source.ownIn(0, name)).find((value) => value?.inLibrary);
  return lists.has(name) && usual !== undefined && usual.node.kind !== "string";
}

function isSingle({ kind, object, intrinsic }: Possible): boolean {
  return kind !== "list" && !intrinsic && !object?.get("createIterator") && !object?.get("operator []");
}
