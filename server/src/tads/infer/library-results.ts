import type { Span } from "../../core/text";
import type { World } from "../world/world";
import type { Kind, Possible } from "./values";

// What the libraries' code comes to. It is never read, and the outline has none.

const table = <T>(rows: readonly (readonly [T, string])[]): ReadonlyMap<string, T> =>
  new Map(rows.flatMap(([result, names]) => names.split(/\s+/).map((name) => [name, result] as const)));

const KINDS = table<readonly Kind[]>([
  [["number"], "length toInteger toNumber countWhich countOf abs getEntryCount totalTurns"],
  [["number", "nil"], "indexOf indexWhich lastIndexOf lastIndexWhich find findLast rexMatch"],
  [
    ["string"],
    `toString substr toUpper toLower findReplace htmlify join rexReplace makeString sprintf inputLine getInputLine
    spellInt spellNumber getLiteral literal getTopicText theName aName`,
  ],
  [["list"], "split sublist toList keysToList valsToList findAll makeList nilToList valToList allContents"],
  [["list", "nil"], "rexGroup rexSearch"],
  [["true", "nil"], "ofKind startsWith endsWith isKeyPresent"],
]);

/** Methods of a list or a vector that give another. */
export const KEEPS_KIND =
  /^(?:subset|mapAll|sort|append|prepend|appendUnique|getUnique|intersect|insertAt|removeElementAt|removeRange)$/;

const CLASSES = table([
  ["Actor", "curActor curIssuingActor playerChar getActor getPlayerChar"],
  ["Thing", "getDobj getIobj curDobj curIobj location"],
  ["Room", "getOutermostRoom"],
  ["Action", "curAction"],
]);

/** `undefined` for the names that are not known here. */
export function libraryResult(world: World, name: string, source: Span): readonly Possible[] | undefined {
  const className = CLASSES.get(name);
  if (!className) return KINDS.get(name)?.map((kind) => ({ kind, source }));
  // In adv3Lite any thing can be the player, and an outermost room is only whatever has no location.
  const isLoose = className === "Room" || (className === "Actor" && world.library === "adv3Lite");
  const object = world.object(isLoose ? "Thing" : className);
  return object?.inLibrary ? [{ kind: "object", object, which: "any", source }] : undefined;
}

/** What such a name most likely is, which is enough to offer its members. */
export function likelyObject(world: World, name: string, source: Span): Possible[] {
  const object = name === "playerChar" ? world.player : world.object(CLASSES.get(name) ?? PARAMETERS.get(name) ?? "");
  return object ? [{ kind: "object", object, which: "any", source }] : [];
}

const PARAMETERS = table([["Actor", "actor targetActor issuingActor otherActor fromActor"]]);
