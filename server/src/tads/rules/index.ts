import { assumedProperty } from "./assumed-property";
import { circularClass } from "./circular-class";
import { connectorToSameRoom } from "./connector-to-same-room";
import type { TadsRule } from "./define";
import { doorLeadsNowhere } from "./door-leads-nowhere";
import { duplicateDefinition } from "./duplicate-definition";
import { exitNotOpposite } from "./exit-not-opposite";
import { noMatchingTemplate } from "./no-matching-template";
import { oneWayExit } from "./one-way-exit";
import { plusWithoutContainer } from "./plus-without-container";
import { roomWithoutWayOut } from "./room-without-way-out";
import { undefinedName } from "./undefined-name";
import { unknownClass } from "./unknown-class";
import { unknownExitTarget } from "./unknown-exit-target";
import { unknownLocation } from "./unknown-location";
import { unreachableRoom } from "./unreachable-room";

/** In the order of their codes. */
export const rules: readonly TadsRule[] = [
  unknownExitTarget,
  unknownLocation,
  unknownClass,
  undefinedName,
  assumedProperty,
  duplicateDefinition,
  noMatchingTemplate,
  plusWithoutContainer,
  circularClass,
  unreachableRoom,
  roomWithoutWayOut,
  doorLeadsNowhere,
  connectorToSameRoom,
  oneWayExit,
  exitNotOpposite,
];
