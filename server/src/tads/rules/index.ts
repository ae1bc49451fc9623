import { aliasWithoutExit } from "./alias-without-exit";
import { assumedProperty } from "./assumed-property";
import { badCharset } from "./bad-charset";
import { circularClass } from "./circular-class";
import { circularLocation } from "./circular-location";
import { connectorToSameRoom } from "./connector-to-same-room";
import type { TadsRule } from "./define";
import { doorLeadsNowhere } from "./door-leads-nowhere";
import { doubleQuotedInExpression } from "./double-quoted-in-expression";
import { duplicateDefinition } from "./duplicate-definition";
import { duplicateModule } from "./duplicate-module";
import { endlessInclude } from "./endless-include";
import { errorDirective } from "./error-directive";
import { exitNotConnector } from "./exit-not-connector";
import { exitNotOpposite } from "./exit-not-opposite";
import { foreignCharacter } from "./foreign-character";
import { libraryNeedsSymbol } from "./library-needs-symbol";
import { libraryNotFound } from "./library-not-found";
import { libraryOutline } from "./library-outline";
import { macroMisuse } from "./macro-misuse";
import { makefileSyntax } from "./makefile-syntax";
import { misreadText } from "./misread-text";
import { missingSource } from "./missing-source";
import { misspeltModule } from "./misspelt-module";
import { misusedName } from "./misused-name";
import { noMatchingTemplate } from "./no-matching-template";
import { notInMakefile } from "./not-in-makefile";
import { oneWayExit } from "./one-way-exit";
import { plusWithoutContainer } from "./plus-without-container";
import { roomWithoutWayOut } from "./room-without-way-out";
import { tadsSyntaxError } from "./tads-syntax-error";
import { tooComplex } from "./too-complex";
import { unclosedComment } from "./unclosed-comment";
import { undefinedName } from "./undefined-name";
import { unknownClass } from "./unknown-class";
import { unknownExitTarget } from "./unknown-exit-target";
import { unknownInclude } from "./unknown-include";
import { unknownLocation } from "./unknown-location";
import { unportablePath } from "./unportable-path";
import { unreachableRoom } from "./unreachable-room";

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
  undefinedName,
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
];
