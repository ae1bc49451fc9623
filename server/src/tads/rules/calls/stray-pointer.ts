import type { Report } from "../../../core/rule";
import { arityOf, calleesOn, changesTo, seesAll, valuesOf } from "../../infer";
import type { TadsStory } from "../../story";
import { closestNames, type Holder, type World } from "../../world";
import { isOneSlipFrom } from "../../world/names/suggestions";
import { handlerOf } from "../actions/handlers";
import { defineRule, gameExample } from "../define";
import { reportOnce } from "../once";
import { propertiesLike } from "../properties/properties-like";
import { pointerPlacesIn } from "./pointer-arguments";

const gong = (pointer: string): string =>
  gameExample(
    `hall: Room 'Hall';`,
    `+ gong: Thing 'gong' 'gong' desc { new Fuse(self, ${pointer}, 2); } ringOut() { "Bong. "; };`,
  );

export const strayPointer = defineRule({
  code: "W266",
  name: "stray-pointer",
  severity: "warning",
  needsEveryStory: true,
  help: {
    finds:
      "A property pointer that is a slip for a name that exists, and a fuse or a daemon whose object lacks the method or needs arguments for it.",
    why: "An `&` makes a new property of any name, so the game builds. When the time comes, nothing happens.",
    wrong: gong("&ringOt"),
    right: gong("&ringOut"),
  },
  check({ story, report }) {
    if (!seesAll(story.world)) return;
    const say = reportOnce(story, report);
    checkEvents(story.world, say);
    checkSlips(story, say);
  },
});

function checkEvents(world: World, report: Report): void {
  for (const { pointer, object, holder, isEvent } of pointerPlacesIn(world)) {
    if (!isEvent || !object || pointer.kind !== "address" || pointer.name.origin !== "source") continue;
    const { name } = pointer;
    const owners = valuesOf(world, object, holder)?.filter(({ kind }) => kind !== "nil");
    const owner = owners?.[0]?.object;
    const callees = owner && calleesOn(world, owners, name.text);
    if (!callees || owner.get("propNotDefined") || changesTo(world, name.text).length > 0) continue;
    if (callees.length === 0) {
      report(name, `'${name.text}' is not a member of '${owner.id}', so the event does nothing`, {
        suggestions: propertiesLike(owner, name.text),
      });
    } else if (callees.every(({ parameters }) => arityOf(parameters).least > 0)) {
      report(name, `'${name.text}' needs arguments, but an event gives none, so the game stops with a run-time error`, {
        hint: "Point to a method that takes no arguments.",
      });
    }
  }
}

/** Shorter names are one slip from too many others. */
const SHORTEST = 5;

function checkSlips({ world, options }: TadsStory, report: Report): void {
  const { symbols } = world;
  for (const text of symbols.noPropertiesAmong(world.usedNames())) {
    const uses = world.usesOf(text);
    const pointers = uses.filter(
      ({ form, name, holder }) => form === "address" && name.origin === "source" && !isForClass(world, holder),
    );
    if (pointers.length === 0 || pointers.length < uses.length || symbols.siteOf(text) || handlerOf(text)) continue;
    const meant = closestNames(world, text, ["property"]).filter((other) => isSlipFor(text, other));
    if (meant.length === 0 || options.hostNames.includes(text) || symbols.base?.takesAddressOf(text)) continue;
    for (const { name } of pointers)
      report(name, `Nothing defines '${text}', so this points to nothing`, { suggestions: meant });
  }
}

/** What a template takes a pointer for is up to its class, and a menu's options have a rule of their own. */
function isForClass(world: World, holder: Holder): boolean {
  return (!!holder.member && "mark" in holder.member) || world.holderOf(holder).name === "menuOptions";
}

function isSlipFor(name: string, other: string): boolean {
  const letters = (text: string): string => text.replace(/[\d_]/g, "");
  return name.length >= SHORTEST && isOneSlipFrom(name, other) && letters(name) !== letters(other);
}
