import type { Fix } from "../../../core/finding";
import {
  calleesNamed,
  calleesOn,
  changesTo,
  isAskedFirst,
  definitionsNamed,
  isLibraryProperty,
  isSetUnseen,
  kindsInWords,
  type Possible,
  receiversOf,
  seesAll,
} from "../../infer";
import type { NameUse, World, WorldObject } from "../../world";
import { defineRule, gameExample } from "../define";
import { reportOnce } from "../once";

const gong = (call: string): string =>
  gameExample(
    `hall: Room 'Hall';`,
    `+ gong: Thing 'gong' 'gong' desc { ${call} };`,
    `tally: object countRing() { "That makes one. "; };`,
  );

export const missingMember = defineRule({
  code: "W264",
  name: "missing-member",
  severity: "warning",
  needsEveryStory: true,
  help: {
    finds:
      "A method that is called on an object that does not have it, and one of the game's own properties that is read from such an object. With no object before it, a name is looked up in `self`.",
    why: "The name belongs to another object, so the compiler accepts it. The call does nothing, and the value is always `nil`.",
    wrong: gong("countRing();"),
    right: gong("tally.countRing();"),
  },
  *check({ story, report }) {
    const { world } = story;
    if (!seesAll(world)) return;
    const say = reportOnce(story, report);
    for (const name of world.usedNames()) {
      if (!world.symbols.hasProperty(name) || world.symbols.siteOf(name)) continue;
      // The library leaves most of its flags out where they are nil, and the installed one may differ from its outline.
      const isOwn = !isLibraryProperty(world, name);
      if (!isOwn && world.outlined && world.library === "adv3Lite") continue;
      yield;
      for (const use of world.usesOf(name)) {
        const receivers = (isOwn || use.call) && isRead(use) ? receiversOf(world, use) : undefined;
        if (!receivers || !allLack(world, receivers, use) || isAskedFirst(use.name, use.holder)) continue;
        const owners = definitionsNamed(world, name).map(({ owner }) => owner);
        const lacker = receivers.length === 1 && receivers[0]?.object ? `'${receivers[0].object.id}'` : undefined;
        const effect = use.call ? "this call does nothing" : "this is always nil";
        say(use.name, `'${name}' is not a member of ${lacker ?? kindsInWords(receivers)}, so ${effect}`, {
          hint: owners.length > 0 ? `It belongs to ${listOf(owners)}.` : undefined,
          fixes: fixesFor(use, owners),
        });
      }
    }
  },
});

function isRead({ name, form, change, hasSelf }: NameUse): boolean {
  return name.origin === "source" && !change && (form === "member" || (hasSelf && /^(?:value|receiver)$/.test(form)));
}

function allLack(world: World, receivers: readonly Possible[], { name: { text }, call, holder }: NameUse): boolean {
  const objects = receivers.filter(({ kind }) => kind !== "nil");
  if (objects.length === 0 || calleesOn(world, objects, text)?.length !== 0) return false;
  if (calleesNamed(world, text).length === 0 || (isSetUnseen(world, text) && !call)) return false;
  if (world.usesOf(text).some((use) => use.form === "property" || (use.form === "address" && use.holder === holder)))
    return false;
  return objects.every((receiver) => {
    const { object, which } = receiver;
    // A class may leave a member for later subclasses to supply.
    if (which === "any" && object?.isClass && (object.inLibrary || !call)) return false;
    return !object?.get("propNotDefined") && changesTo(world, text, receiver).length === 0;
  });
}

function listOf(owners: readonly WorldObject[]): string {
  const shown = owners.slice(0, 3).map(({ id }) => `'${id}'`);
  return `${shown.join(", ")}${owners.length > shown.length ? " and others" : ""}`;
}

function fixesFor({ name, form }: NameUse, [owner, other]: readonly WorldObject[]): Fix[] {
  if (form === "member" || other || owner?.name === undefined || owner.isClass) return [];
  const text = `${owner.name}.${name.text}`;
  return [{ title: `Write '${text}'`, safe: false, edits: [{ span: name, text }] }];
}
