import { joinEach, memoize } from "../../../core/collections";
import { editDistance, NameIndex } from "../../../core/suggest";
import type { TadsStory } from "../../story";
import type { Name } from "../../syntax/ast";
import { directionsOf } from "../../world/travel/directions";
import { handlerOf } from "../actions/handlers";
import { isSlip } from "./likelier-spelling";
import { wants } from "./wanted-property";
import { unparsedWordsIn } from "../../world/names/mentions";
import type { WorldObject } from "../../world/object";
import { nameIndex } from "../../world/names/suggestions";
import type { SymbolTable } from "../../world/symbols";
import type { World } from "../../world/world";

/** A property that nothing reads, where one of a like name would be read. */
export interface Misspelling {
  readonly name: Name;
  readonly object: WorldObject;
  /** Best first. */
  readonly meant: readonly string[];
}

const pairs = (text: string): ReadonlyMap<string, string> =>
  new Map(text.split(/\s+/).map((pair) => pair.split(">") as [string, string]));

const EITHER = "description>desc ldesc>desc sdesc>name";

/** What authors bring along from the other library, or from TADS 2. */
const BORROWED = {
  adv3: pairs(`${EITHER} vocab>vocabWords listenDesc>soundDesc roomTitle>roomName proper>isProperName
    massNoun>isMassNoun darkDesc>roomDarkDesc darkName>roomDarkName`),
  adv3Lite: pairs(`${EITHER} isPlural>plural isProperName>proper isMassNoun>massNoun isQualifiedName>qualified
    initiallyOpen>isOpen initiallyLocked>isLocked soundDesc>listenDesc roomName>roomTitle roomDarkDesc>darkDesc`),
  none: pairs(EITHER),
};

const SHORT_DIRECTIONS = pairs("n>north s>south e>east w>west ne>northeast nw>northwest se>southeast sw>southwest");

const libraryIndex = memoize((library: SymbolTable) => new NameIndex(library.names(["property"])));

/** Whether the library or the game's own code could read a property. */
export function isRead({ world, options }: TadsStory, name: string): boolean {
  return (
    (world.symbols.base?.hasProperty(name) ?? false) ||
    world.usesOf(name).some(({ assigned, form }) => !assigned && form !== "property") ||
    options.hostNames.includes(name)
  );
}

/** Slower signs that a property is read, for the few that look like slips. */
export function mayBeRead(story: TadsStory, name: string): boolean {
  const { words, brokenTexts } = unparsedIn(story);
  return (
    (story.world.symbols.base?.takesAddressOf(name) ?? false) ||
    words.has(name) ||
    brokenTexts.some((text) => text.split(name, 3).length > 2)
  );
}

const unparsedIn = memoize(({ parts }: TadsStory) => ({
  words: new Set(joinEach(parts, unparsedWordsIn).map(({ text }) => text)),
  brokenTexts: parts.filter(({ problems }) => problems.length > 0).map(({ file }) => file.text),
}));

export const misspellingsIn = memoize((story: TadsStory): readonly Misspelling[] => {
  const { world } = story;
  const { symbols } = world;
  // Code that so much as sets a property has spelt it the same way twice.
  const isUsed = (name: string): boolean =>
    isRead(story, name) || world.usesOf(name).some(({ assigned }) => assigned) || directionsOf(world).has(name);
  const unused = symbols.newProperties.filter((name) => !isUsed(name) && !handlerOf(name));
  return unused.flatMap((text) => {
    const borrowed = BORROWED[world.library].get(text) ?? SHORT_DIRECTIONS.get(text) ?? directionSpeltAs(world, text);
    const near = borrowed ? [borrowed] : namesNear(world, text);
    if (near.length === 0) return [];
    const sites = symbols.propertySitesOf(text);
    // A template, a grammar rule or a `property` statement vouches for the name.
    if (!sites.every(({ node, name }) => "properties" in node && node.properties.some((own) => own.name === name)))
      return [];
    const found = sites.flatMap(({ node, name }) => {
      const object = world.objectIn(node);
      const meant = object && name.origin !== "macro" ? near.filter((other) => wants(story, object, text, other)) : [];
      const value = object?.own(text)?.node;
      const slips = meant.filter(
        (other) => borrowed ?? (directionsOf(world).has(other) || isSlip(story, text, other, value)),
      );
      return object && slips.length > 0 ? [{ name, object, meant: slips }] : [];
    });
    return found.length > 0 && mayBeRead(story, text) ? [] : found;
  });
});

/** Whether the object has a misspelling of `property`, which then explains why it lacks it. */
export function misspells(story: TadsStory, object: WorldObject, property: string): boolean {
  return misspellingsIn(story).some((slip) => slip.meant.includes(property) && object.descendsFrom(slip.object));
}

const directionIndex = memoize((world: World) => new NameIndex(directionsOf(world).keys()));

/** `south_west` and `upp`, which would be chosen names were they anything but exits. */
function directionSpeltAs(world: World, name: string): string | undefined {
  const plain = name.toLowerCase().replace(/(?<=.)_(?=.)|(?<=[pt])[pt]$/g, "");
  return directionsOf(world).has(plain) ? plain : undefined;
}

function namesNear(world: World, name: string): string[] {
  const { base } = world.symbols;
  const used = nameIndex(world, "used", () =>
    world.symbols.newAmong(world.usedNames()).filter((other) => !world.symbols.siteOf(other)),
  );
  // Searching further costs the most, and finds only what `slipsBetween` refuses.
  const most = name.length < 7 ? 1 : 2;
  const close = new Set([
    ...directionIndex(world).closestTo(name),
    ...(base ? libraryIndex(base).closestTo(name, most) : []),
    ...used.closestTo(name, most).toSorted(),
  ]);
  const slips = [...close].filter((other) => slipsBetween(name, other) !== undefined);
  return slips.sort((a, b) => (slipsBetween(name, a) ?? 0) - (slipsBetween(name, b) ?? 0));
}

/** `undefined` where the difference looks chosen, as in `desc2` or `isOpen_`, or is too great for so short a name. */
function slipsBetween(name: string, other: string): number | undefined {
  const letters = (text: string): string => text.replace(/[\d_]/g, "");
  if (letters(name) === letters(other)) return undefined;
  // Another first letter makes another word, as in `height` and `weight`.
  if (name.slice(1) === other.slice(1) && name.toLowerCase() !== other.toLowerCase()) return undefined;
  const limit = other.length < 4 ? 0 : other.length < 9 ? 1 : 2;
  const distance = editDistance(name.toLowerCase(), other.toLowerCase(), limit);
  return distance <= limit ? distance : undefined;
}
