import { memoize } from "../../../core/collections";
import { type SourceFile, type Span, touches } from "../../../core/text";
import type { TadsStory } from "../../story";
import type { Name } from "../../syntax/ast";
import type { Chunk } from "../../syntax/module";
import { declarationsIn } from "../../world/declarations";
import { directionsOf } from "../../world/travel/directions";
import { mayBeSkipped } from "./guards";
import type { WorldObject } from "../../world/object";
import { localsOf } from "../../infer";
import { asWritten, closestNames, instanceNames, isOneSlipFrom } from "../../world/names/suggestions";
import { isExitList } from "../../world/travel/exits";
import { type NameUse, usesIn } from "../../world/names/uses";
import type { World } from "../../world/world";

/** A use of a name that we are sure nothing defines. */
export interface UnknownName {
  /** `refused`: the compiler stops at it. `assumed`: the compiler warns, and takes it for a property that is `nil`. */
  readonly place: "exit" | "location" | "class" | "refused" | "assumed";
  readonly use: NameUse;
  readonly object: WorldObject | undefined;
  /** The property or function that it is in. */
  readonly holder: string | undefined;
  /** The names that may have been meant, best first. */
  readonly closest: readonly string[];
  /** The same, as they would be written in its place. */
  readonly suggestions: readonly string[];
}

const CONNECTOR_PROPERTIES = new Set([
  ...["destination", "otherSide", "masterObject", "connector", "room1", "room2", "travelObjs"],
]);
const LOCATION_PROPERTIES = new Set(["location", "locationList", "initialLocationList"]);

/** Shorter names are one slip from too many others to be sure of without the real library. */
const SHORTEST_SURE_SLIP = 5;

/** In all of the story, or in the draft that `parts` holds. */
export function unknownNamesIn(story: TadsStory, parts = story.parts): readonly UnknownName[] {
  const { world } = story;
  if (world.incomplete) return [];
  const [draft] = parts === story.parts ? [] : parts;
  return (keptFor(parts).unknown ??= draft
    ? unknownInDraft(story, draft)
    : findUnknown(story, parts, world.symbols.noPropertiesAmong(world.usedNames()), (name) => world.usesOf(name)));
}

const keptFor = memoize<readonly Chunk[], { unknown?: readonly UnknownName[] }>(() => ({}));

function unknownInDraft(story: TadsStory, draft: Chunk): UnknownName[] {
  const { names } = usesIn(draft);
  const { symbols, properties } = declarationsIn(draft);
  const drafted = new Set([
    ...properties.keys(),
    ...symbols.filter(({ role }) => role !== "modify").map(({ name }) => name.text),
  ]);
  const others = [...names].flatMap(([name, uses]) => (drafted.has(name) || uses.some(makesProperty) ? [] : name));
  // How other files use a name counts too. Those uses lie outside the draft, and so are not published.
  const elsewhere = (name: string): NameUse[] =>
    story.world.usesOf(name).filter((use) => use.name.file.path !== draft.file.path);
  return findUnknown(story, [draft], others, (name) => [...(names.get(name) ?? []), ...elsewhere(name)]);
}

function findUnknown(
  story: TadsStory,
  parts: readonly Chunk[],
  names: readonly string[],
  usesOf: (name: string) => readonly NameUse[],
): UnknownName[] {
  const { world } = story;
  const found: UnknownName[] = [];
  for (const name of names.filter((used) => isUndefined(story, used))) {
    const uses = usesOf(name).filter(({ holder }) => !mayBeSkipped(world, holder));
    const becomesProperty = uses.some(({ form, hasSelf }) => form === "member" || (form === "value" && hasSelf));
    const works = uses.some(({ assigned }) => assigned) && uses.some(({ assigned }) => !assigned);
    const seen = new Set<string>();
    for (const use of uses) {
      const unknown = describe(world, use, becomesProperty);
      if (
        !unknown ||
        isMisread({ parts }, use.name) ||
        (works && unknown.place !== "refused" && unknown.place !== "class")
      )
        continue;
      // A macro may repeat its argument.
      if (seen.size < seen.add(`${use.name.start} ${use.name.file.path}`).size) found.push(unknown);
    }
  }
  return found;
}

const makesProperty = ({ form }: NameUse): boolean => form === "address" || form === "property" || form === "optional";

/** Nothing defines the name, nor could, as far as the game's own text and the library's declarations show. */
export function isUndefined(story: TadsStory, name: string): boolean {
  const { world, options } = story;
  if (world.symbols.hasProperty(name) || world.symbols.siteOf(name) || name.startsWith("operator ")) return false;
  return !(
    options.hostNames.includes(name) ||
    directionsOf(world).has(name) ||
    world.usesOf(name).some(makesProperty) ||
    brokenAmong(story.parts).some(({ file }) => possibleDefinitionsIn(file).has(name)) ||
    world.symbols.base?.takesAddressOf(name)
  );
}

/** It is in a declaration with a syntax error, where text may have been taken for code. */
export function isMisread({ parts }: Pick<TadsStory, "parts">, { file, start }: Span): boolean {
  return brokenAmong(parts).some(
    (chunk) => chunk.file === file && brokenDeclarationsIn(chunk).some((broken) => touches(broken, start)),
  );
}

const brokenDeclarationsIn = memoize(({ declarations, problems }: Chunk): Span[] =>
  declarations.filter((declaration) =>
    problems.some(({ kind, span }) => (kind === "syntax" || kind === "macro") && touches(declaration, span.start)),
  ),
);

const brokenAmong = memoize((parts: readonly Chunk[]) => parts.filter(({ problems }) => problems.length > 0));

/** A syntax error may have hidden any of these from the parser. */
const possibleDefinitionsIn = memoize(({ text }: SourceFile): ReadonlySet<string> => {
  const definitions = text.matchAll(
    /\b(?:(?:class|enum|local|define) +(\w+)|(\w+)(?= ?[:{]| ?=[^=]| ?\([\w ,?]{0,80}\)\s{0,40}\{))/g,
  );
  return new Set([...definitions].map(([, declared, labelled]) => declared ?? labelled ?? ""));
});

function describe(world: World, use: NameUse, becomesProperty: boolean): UnknownName | undefined {
  const { object, name: holder } = world.holderOf(use.holder);
  const { text } = use.name;
  let place = placeOf(world, use, object, holder, becomesProperty);
  if (place === "assumed" && isOfferedByMacro(use.name)) return undefined;
  const closest = closestFor(world, use, place);
  if (place === "assumed" && isOptionalHook(world, use) && !isOneSlipFrom(text, closest[0])) return undefined;
  if (world.outlined) {
    // The installed library may be newer or older than the outline, and has macros that it lacks.
    const sure = text.length >= SHORTEST_SURE_SLIP && isOneSlipFrom(text, closest[0]);
    const needsObject = (place === "exit" || place === "location") && !/^g[A-Z]|^[A-Z_\d]+$/.test(text);
    if (!sure && !needsObject) return undefined;
    if (place === "refused") place = "assumed";
  }
  return { place, use, object, holder, closest, suggestions: asWritten(use.name, closest) };
}

/** `asDobjFor` and its kin pass on every stage of an action, whether or not anything defines it. */
function isOfferedByMacro({ origin, text }: Name): boolean {
  return origin === "macro" || (origin === "pasted" && /^[a-z][a-zA-Z]*[ADI]obj[A-Z]/.test(text));
}

/** General code may ask any object for a property that none has been given yet. */
function isOptionalHook(world: World, { form, receiver, assigned, call }: NameUse): boolean {
  return form === "member" && !assigned && !call && receiver?.kind === "name" && !world.object(receiver.text);
}

function placeOf(
  world: World,
  { form, constant, hasSelf }: NameUse,
  object: WorldObject | undefined,
  holder = "",
  becomesProperty: boolean,
): UnknownName["place"] {
  if (form === "superclass" || form === "class") return "class";
  if (constant && object) {
    if (LOCATION_PROPERTIES.has(holder)) return "location";
    const leads = directionsOf(world).has(holder) || isExitList(world, holder);
    if (leads ? object.isA("Thing") : CONNECTOR_PROPERTIES.has(holder)) return "exit";
  }
  if (form === "member") return "assumed";
  return hasSelf && (form === "value" || becomesProperty) ? "assumed" : "refused";
}

function closestFor(world: World, { name, form, holder, constant }: NameUse, place: UnknownName["place"]): string[] {
  const { text } = name;
  if (place === "class") return closestNames(world, text, ["class"]);
  if (form === "member") return closestNames(world, text, ["property"]);
  if (place === "exit" || place === "location") {
    const likely = instanceNames(world, ["Room", place === "exit" ? "TravelConnector" : "Thing"]).closestTo(text);
    return likely.length > 0 ? likely : closestNames(world, text, ["object"]);
  }
  const locals = constant ? [] : localsOf(holder);
  return closestNames(world, text, ["object", "class", "function", "enum", "property"], locals);
}
