// The names in the add-on modules that have rules of their own, in the notation of table.ts.

export interface AddOn {
  readonly table: string;
  readonly macros?: string;
}

const COMPASS = { N: [0, -1], S: [0, 1], E: [1, 0], W: [-1, 0], NE: [1, -1], NW: [-1, -1], SE: [1, 1], SW: [-1, 1] };

const MAP_OFFSETS = Object.entries(COMPASS).flatMap(([way, steps]) => [
  `#define mapCoords${way}By(tiles) [${steps.map((step) => ["-tiles", "0", "tiles"][step + 1]).join()},0]`,
  `#define mapCoords${way} mapCoords${way}By(1)`,
]);

const wordMacro = (kind: string): string =>
  `#define Define${kind}Word(stem, key, first, rest...) stem##Word() { } stem##WordAsTitle() { } stem##DynamicWord: ${kind}Word key first rest`;

/** By the name, in lower case, of the module's library file and header. */
export const ADD_ONS: ReadonlyMap<string, AddOn> = new Map(
  Object.entries({
    adv3utils: {
      table: `
class DoorPair : doorClass=Door mainDoorLocation=nil name='' vocabWords='' desc=nil
class EasyDoor : doorClass=Door mainDoor=nil name='' vocabWords='' desc=nil
class Deadbolt < Lockable : allowImplicitUnlock=true isDeadboltReachable()
class DeadboltDoor < Deadbolt Door
class DeadboltDoorWithKey < LockableWithKey DeadboltDoor
class Ordinal : ordinalNumber=nil ordinalVocab=nil ordinalDisambig=true ordinalName=true
class OrdinalThing < Ordinal Thing
class MessageToken : id=nil prop=nil token=nil obj=nil
template DoorPair ->mainDoorLocation? 'vocabWords? 'name? "desc?
template EasyDoor ->mainDoor? 'vocabWords? 'name? "desc?
template OrdinalThing 'vocabWords 'name +ordinalNumber 'ordinalVocab|[ordinalVocab? @location? "desc?
template Room 'roomName 'destName 'name 'vocabWords "desc?
template MessageToken 'id ->prop @obj
`,
    },
    cartographer: {
      table: "property mapCoordsOverride mapDistanceLengthTable pathConnectionTable mapName",
      macros: [...MAP_OFFSETS, "#define mapCoordsU [0,0,1]", "#define mapCoordsD [0,0,-1]"].join("\n"),
    },
    dynamicword: {
      table: `
class DynamicWord : id=nil word=nil wordAsTitle=nil initWord=nil initWordAsTitle=nil check() getWord()
  getWordAsTitle()
class StateWord < DynamicWord : stateTable=nil check(value) getWord()
template DynamicWord 'id 'initWord? 'word?
template StateWord 'id 'word? [stateTable?
`,
      macros: ["Dynamic", "State"].map(wordMacro).join("\n"),
    },
    fasttravel: {
      table: `
class FastTravelRoom < Room : fastTravelStartKnown=nil fastTravelArrivalMsg=nil fastTravelSummary(actor)
`,
    },
    filetoprop: {
      table: `
class FileToProp : fname=nil prop=nil setProperty(value)
class FileToString < FileToProp : setProperty(value)
class FileToDString < FileToProp : setProperty(value)
class FileToListInt < FileToProp : setProperty(value)
class FileToListString < FileToProp : setProperty(value)
template FileToProp 'fname ->prop
`,
    },
    textmenu: {
      table: `
class TextMenu : menuText=nil menuPrompt' menuOptions=nil menuClear=true allowBlank=nil showMenu() returnToMenu()
  parseInput(text) handleDefault()- handleMatch(match) anyKeyToContinue(...) enterToContinue(...)
`,
    },
    uniqueid: { table: "function guid(obj,...) uid2obj(id) oid2obj(id)" },
  }),
);
