import { type OfferGroup, snippetOffers } from "../../core/guide";
import type { LibraryName } from "../project/types";

const ROOM = "${1:cellar}: Room '${2:Cellar}'\n\t\"${3:What the player sees.} \"\n\t$0\n;";
const DESCRIBED = '\n\t"${3:What the player sees.} "$0\n;';

const DECLARATIONS: Readonly<Record<LibraryName, OfferGroup>> = {
  adv3: snippetOffers({
    room: ["A room", ROOM],
    thing: ["A thing in the room above", "+ ${1:lamp}: Thing '${2:brass lamp}' '${2:brass lamp}'" + DESCRIBED],
    scenery: ["Scenery in the room above", "+ Decoration '${1:old tree}' '${1:old tree}'" + DESCRIBED],
    door: ["One side of a door", "+ ${1:hallDoor}: Door ->${2:otherDoor} 'door' 'door'" + DESCRIBED],
    action: [
      "A new verb",
      "DefineTAction(${1:Rub});\nVerbRule(${1:Rub}) '${2:rub}' singleDobj : ${1:Rub}Action\n\tverbPhrase = '${2:rub}/${3:rubbing} (what)'\n;",
    ],
  }),
  adv3Lite: snippetOffers({
    room: ["A room", ROOM],
    thing: ["A thing in the room above", "+ ${1:lamp}: Thing '${2:brass lamp}'" + DESCRIBED],
    scenery: ["Scenery in the room above", "+ Decoration '${1:old tree}'" + DESCRIBED],
    door: ["One side of a door", "+ ${1:hallDoor}: Door ->${2:otherDoor} 'door'" + DESCRIBED],
    action: [
      "A new verb",
      "DefineTAction(${1:Rub});\nVerbRule(${1:Rub}) '${2:rub}' singleDobj : VerbProduction\n\taction = ${1:Rub}\n\tverbPhrase = '${2:rub}/${3:rubbing} (what)'\n\tmissingQ = 'what do you want to ${2:rub}'\n;",
    ],
  }),
  none: snippetOffers({}),
};

export function declarationSnippets(library: LibraryName): OfferGroup {
  return DECLARATIONS[library];
}

export const MEMBER_SNIPPETS = snippetOffers({
  dobjFor: ["What an action does to it", "dobjFor(${1:Take}) {\n\t$0\n}"],
  iobjFor: ["What an action does with it", "iobjFor(${1:PutIn}) {\n\t$0\n}"],
});

const STAGES = {
  verify: ["Whether the action makes sense", "verify() {\n\t$0\n}"],
  check: ["Stop the action, and say why", "check() {\n\t$0\n}"],
  action: ["Carry the action out", "action() {\n\t$0\n}"],
  preCond: ["What must be true first", "preCond = [$0]"],
  remap: ["Hand the action on", "remap = $0"],
} as const;

export function handlerSnippets(library: LibraryName): OfferGroup {
  return snippetOffers(
    library === "adv3Lite" ? { ...STAGES, report: ["Say what happened", "report() {\n\t$0\n}"] } : STAGES,
  );
}

export const EMBEDDING_SNIPPETS = snippetOffers({
  if: ["Text that depends on a condition", "if ${1:condition}>>$2<<else>>$3<<end"],
  "one of": ["Text that varies", "one of>>$1<<or>>$2<<${3:at random}"],
  "first time": ["Text that is shown once", "first time>>$1<<only"],
});
