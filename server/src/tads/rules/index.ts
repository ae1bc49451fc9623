import { aliasWithoutExit } from "./alias-without-exit";
import { assumedProperty } from "./assumed-property";
import { badCharset } from "./bad-charset";
import { checkWithoutExit } from "./check-without-exit";
import { circularClass } from "./circular-class";
import { circularLocation } from "./circular-location";
import { connectorToSameRoom } from "./connector-to-same-room";
import type { TadsRule } from "./define";
import { doorLeadsNowhere } from "./door-leads-nowhere";
import { doorPairRooms } from "./door-pair-rooms";
import { doubleQuotedInExpression } from "./double-quoted-in-expression";
import { doubleQuotedValue } from "./double-quoted-value";
import { duplicateDefinition } from "./duplicate-definition";
import { duplicateModule } from "./duplicate-module";
import { duplicateUniqueId } from "./duplicate-unique-id";
import { dynamicWordId } from "./dynamic-word-id";
import { endlessInclude } from "./endless-include";
import { equivalentVocabulary } from "./equivalent-vocabulary";
import { errorDirective } from "./error-directive";
import { exitNotConnector } from "./exit-not-connector";
import { exitNotOpposite } from "./exit-not-opposite";
import { fastTravelCutOff } from "./fast-travel-cut-off";
import { foreignCharacter } from "./foreign-character";
import { libraryNeedsSymbol } from "./library-needs-symbol";
import { libraryNotFound } from "./library-not-found";
import { libraryOutline } from "./library-outline";
import { listTooLong } from "./list-too-long";
import { macroMisuse } from "./macro-misuse";
import { makefileSyntax } from "./makefile-syntax";
import { mapNotMirrored } from "./map-not-mirrored";
import { menuHandler } from "./menu-handler";
import { menuKeyword } from "./menu-keyword";
import { messageToken } from "./message-token";
import { misreadTag } from "./misread-tag";
import { misreadText } from "./misread-text";
import { missingDataFile } from "./missing-data-file";
import { missingInherited } from "./missing-inherited";
import { missingSource } from "./missing-source";
import { misspeltModule } from "./misspelt-module";
import { misspeltProperty } from "./misspelt-property";
import { misusedName } from "./misused-name";
import { mixInOrder } from "./mix-in-order";
import { modifyCompassAction } from "./modify-compass-action";
import { nameAsOtherTarget } from "./name-as-other-target";
import { noMatchingTemplate } from "./no-matching-template";
import { notInMakefile } from "./not-in-makefile";
import { notIntegerList } from "./not-integer-list";
import { nounHiddenByPlural } from "./noun-hidden-by-plural";
import { oneSidedDeadbolt } from "./one-sided-deadbolt";
import { oneWayExit } from "./one-way-exit";
import { ordinalNumber } from "./ordinal-number";
import { plusWithoutContainer } from "./plus-without-container";
import { roomWithoutWayOut } from "./room-without-way-out";
import { singleQuotedText } from "./single-quoted-text";
import { slashAfterPlural } from "./slash-after-plural";
import { tadsSyntaxError } from "./tads-syntax-error";
import { tooComplex } from "./too-complex";
import { unclosedComment } from "./unclosed-comment";
import { undefinedSymbol } from "./undefined-symbol";
import { unknownAction } from "./unknown-action";
import { unknownClass } from "./unknown-class";
import { unknownConversationNode } from "./unknown-conversation-node";
import { unknownExitTarget } from "./unknown-exit-target";
import { unknownInclude } from "./unknown-include";
import { unknownLocation } from "./unknown-location";
import { unknownPhase } from "./unknown-phase";
import { unknownTagName } from "./unknown-tag-name";
import { unknownUniqueId } from "./unknown-unique-id";
import { unmatchableWord } from "./unmatchable-word";
import { unportablePath } from "./unportable-path";
import { unreachableRoom } from "./unreachable-room";
import { unrevealedKey } from "./unrevealed-key";
import { verifySideEffect } from "./verify-side-effect";
import { vocabSections } from "./vocab-sections";
import { weakNoun } from "./weak-noun";
import { wrongParameterCount } from "./wrong-parameter-count";

/** In the order of their codes. */
export const rules: readonly TadsRule[] = [
  tadsSyntaxError,
  unknownInclude,
  errorDirective,
  macroMisuse,
  endlessInclude,
  tooComplex,
  badCharset,
  misreadText,
  foreignCharacter,
  unclosedComment,
  misspeltModule,
  missingSource,
  libraryOutline,
  makefileSyntax,
  libraryNeedsSymbol,
  duplicateModule,
  unportablePath,
  notInMakefile,
  libraryNotFound,
  unknownExitTarget,
  unknownLocation,
  unknownClass,
  undefinedSymbol,
  assumedProperty,
  duplicateDefinition,
  noMatchingTemplate,
  plusWithoutContainer,
  circularClass,
  circularLocation,
  unreachableRoom,
  roomWithoutWayOut,
  doorLeadsNowhere,
  connectorToSameRoom,
  oneWayExit,
  exitNotOpposite,
  exitNotConnector,
  aliasWithoutExit,
  doubleQuotedInExpression,
  misusedName,
  weakNoun,
  nounHiddenByPlural,
  equivalentVocabulary,
  slashAfterPlural,
  vocabSections,
  mixInOrder,
  nameAsOtherTarget,
  singleQuotedText,
  doubleQuotedValue,
  unmatchableWord,
  misspeltProperty,
  unknownAction,
  unknownPhase,
  missingInherited,
  wrongParameterCount,
  verifySideEffect,
  checkWithoutExit,
  unrevealedKey,
  unknownTagName,
  unknownConversationNode,
  modifyCompassAction,
  listTooLong,
  misreadTag,
  doorPairRooms,
  oneSidedDeadbolt,
  ordinalNumber,
  messageToken,
  dynamicWordId,
  missingDataFile,
  notIntegerList,
  menuHandler,
  menuKeyword,
  unknownUniqueId,
  duplicateUniqueId,
  fastTravelCutOff,
  mapNotMirrored,
];
