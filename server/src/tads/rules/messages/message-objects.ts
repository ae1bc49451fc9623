import { memoize } from "../../../core/collections";
import { definitionsNamed, holderOfValue, valuesOf } from "../../infer";
import type { Node } from "../../syntax/ast";
import { walk } from "../../syntax/ast/walk";
import { constantString, type Holder, type World } from "../../world";

const OF_ACTIONS = {
  adv3: "actor pc dobj iobj literal topic",
  adv3Lite: "actor pc dobj iobj cobj acc aobj",
  none: "",
};

/** What each library names in its own code, before it shows a message that the game may have changed. */
const OF_MESSAGES = {
  adv3: `askingactor cont dest door dropobj holder issuingactor key keyring loc npc obj obs other parent pov projectile
    ring target targetactor traveler x y`,
  adv3Lite: "att dest follower fpo interlocutor leader loc myactor obj other parent stagingloc target this traveler",
  none: "",
};

export interface MessageObjects {
  /** Those worth offering. */
  readonly names: ReadonlySet<string>;
  has(name: string): boolean;
  /** Code works out some names, so any may exist. */
  readonly isOpen: boolean;
}

/** The names by which a message can speak of an object. */
export const messageObjectsIn = memoize((world: World): MessageObjects => {
  const names = new Set(OF_ACTIONS[world.library].split(" "));
  let isOpen = world.usesOf("nameTable_").length > 0;
  const add = (node: Node | undefined, holder: Holder, lowers = false): void => {
    const values = node && valuesOf(world, node, holder)?.filter(({ kind }) => kind !== "nil");
    isOpen ||= !values?.every(({ constant }) => typeof constant === "string");
    for (const { constant } of values ?? []) names.add(lowers ? `${constant}`.toLowerCase() : `${constant}`);
  };
  for (const object of world.objects) {
    const value = object.own("globalParamName");
    if (value) add(value.node, holderOfValue(value));
  }
  for (const value of definitionsNamed(world, "globalParamName"))
    if (!value.inLibrary) add(value.node, holderOfValue(value));
  for (const { change, holder } of world.usesOf("globalParamName"))
    if (change?.kind === "assignment") add(change.right, holder);
  for (const { call, holder } of world.usesOf("setGlobalParamName")) add(call?.args[0]?.value, holder);
  for (const { call, holder } of [...world.usesOf("setMessageParam"), ...world.usesOf("setMessageParams")])
    call?.args.forEach(({ value }, at) => at % 2 === 0 && add(value, holder, true));
  for (const { node, inLibrary } of definitionsNamed(world, "getMessageParam"))
    if (!inLibrary) walk(node, (part) => void names.add(constantString(part) ?? "actor"));
  // adv3Lite names each actor after its object.
  if (world.library === "adv3Lite")
    for (const actor of world.instancesOf("Actor"))
      if (actor.name && !actor.stringAt("globalParamName")) names.add(actor.name);
  const librarys = new Set(OF_MESSAGES[world.library].split(/\s+/));
  return { names, isOpen, has: (name) => names.has(name) || librarys.has(name) || /^\d|^synth\d+$/.test(name) };
});
