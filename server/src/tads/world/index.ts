// What rules, editor features, maps and plugins use. `story.world` is the way in.

export { type CodeTravel, travelByCode } from "./travel/code-travel";
export { isDoorPair, type Route } from "./travel/connectors";
export { constantString, isNil } from "./constants";
export { type Body, declarationsIn, type Site } from "./declarations";
export { type Direction, directionsOf } from "./travel/directions";
export type { Key } from "./names/keys";
export type { Model, ModelObject } from "./model";
export type { Value, WorldObject } from "./object";
export type { TadsOccurrence } from "./names/occurrences";
export { asWritten, closestNames } from "./names/suggestions";
export { type Exit, exitsOf, travelIn, waysWithoutReturn } from "./travel/exits";
export { type Holder, type NameUse, usesIn } from "./names/uses";
export { displayNameOf, ownWordsOf, type PartOfSpeech, type Word, wordsOf } from "./vocabulary";
export type { World } from "./world";
