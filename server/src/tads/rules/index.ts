import { aliasWithoutExit } from "./alias-without-exit";
import { assumedProperty } from "./assumed-property";
import { circularClass } from "./circular-class";
import { circularLocation } from "./circular-location";
import { connectorToSameRoom } from "./connector-to-same-room";
import type { TadsRule } from "./define";
import { doorLeadsNowhere } from "./door-leads-nowhere";
import { duplicateDefinition } from "./duplicate-definition";
import { duplicateModule } from "./duplicate-module";
import { exitNotConnector } from "./exit-not-connector";
import { exitNotOpposite } from "./exit-not-opposite";
import { libraryNeedsSymbol } from "./library-needs-symbol";
import { libraryNotFound } from "./library-not-found";
import { libraryOutline } from "./library-outline";
import { makefileSyntax } from "./makefile-syntax";
import { missingSource } from "./missing-source";
import { misspeltModule } from "./misspelt-module";
import { noMatchingTemplate } from "./no-matching-template";
import { notInMakefile } from "./not-in-makefile";
import { oneWayExit } from "./one-way-exit";
import { plusWithoutContainer } from "./plus-without-container";
import { roomWithoutWayOut } from "./room-without-way-out";
import { undefinedName } from "./undefined-name";
import { unknownClass } from "./unknown-class";
import { unknownExitTarget } from "./unknown-exit-target";
import { unknownLocation } from "./unknown-location";
import { unportablePath } from "./unportable-path";
import { unreachableRoom } from "./unreachable-room";

/** In the order of their codes. */
export const rules: readonly TadsRule[] = [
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
];
