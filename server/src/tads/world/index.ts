// What rules, editor features, maps and plugins use. `story.world` is the way in.

export { type CodeTravel, travelByCode } from "./code-travel";
export { isDoorPair, type Route } from "./connectors";
export { constantString, isNil } from "./constants";
export { type Body, declarationsIn, type Site } from "./declarations";
export { type Direction, directionsOf } from "./directions";
export type { Key } from "./keys";
export type { Model, ModelObject } from "./model";
export type { Value, WorldObject } from "./object";
export type { TadsOccurrence } from "./occurrences";
export type { Receiver } from "./receiver";
export { asWritten, closestNames } from "./suggestions";
export { type Exit, exitsOf, travelIn, waysWithoutReturn } from "./travel";
export { type Holder, type NameUse, usesIn } from "./uses";
export { displayNameOf, ownWordsOf, type PartOfSpeech, type Word, wordsOf } from "./vocabulary";
export type { World } from "./world";
