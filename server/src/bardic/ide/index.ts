import type { Guide } from "../../core/guide";
import type { BardicStory } from "../story";
import { cardFor, memberCard } from "./cards";
import { completionAt } from "./completion";
import { colouringsIn, foldsIn, outlineIn, symbolsOf } from "./layout";
import { mentionsOf } from "./mentions";
import { editsForRename, objectionToRename } from "./rename";
import { signatureAt } from "./signature";

export function bardicGuide(story: BardicStory): Guide {
  return {
    cardFor: (occurrence) => cardFor(story, occurrence),
    cardAt: (file, offset) => memberCard(story, file, offset),
    completionAt: (file, offset, files) => completionAt(story, file, offset, files),
    signatureAt: (file, offset) => signatureAt(story, file, offset),
    outlineOf: (file) => outlineIn(story, file),
    symbols: (whose) => (whose === "story" ? symbolsOf(story) : []),
    foldsIn: (file) => foldsIn(story, file),
    colouringsIn: (file) => colouringsIn(story, file),
    objectionToRename: (target, all, newName) => objectionToRename(story, target, all, newName),
    editsForRename: (target, newName) => editsForRename(story, target, newName),
    mentionsOf: (target) => mentionsOf(story, target),
  };
}
