import type { Guide } from "../../core/guide";
import type { TadsStory } from "../story";
import { cardFor, containmentCardAt } from "./cards";
import { completionAt } from "./completion";
import { colouringsIn, foldsIn } from "./layout";
import { librarySymbolsOf, outlineOf, symbolsOf } from "./outline";
import { objectionToRename } from "./rename";
import { signatureAt } from "./signature";
import { localCardAt } from "./values";

export function tadsGuide(story: TadsStory): Guide {
  return {
    cardFor: (occurrence) => cardFor(story, occurrence),
    cardAt: (file, offset) => localCardAt(story, file, offset) ?? containmentCardAt(story, file, offset),
    completionAt: (file, offset, files) => completionAt(story, file, offset, files),
    signatureAt: (file, offset) => signatureAt(story, file, offset),
    outlineOf: (file) => outlineOf(story, file),
    symbols: (whose) => (whose === "story" ? symbolsOf(story) : librarySymbolsOf(story)),
    foldsIn: (file) => foldsIn(story, file),
    colouringsIn: (file) => colouringsIn(story, file),
    objectionToRename: (target, all, newName) => objectionToRename(story, target, all, newName),
  };
}
