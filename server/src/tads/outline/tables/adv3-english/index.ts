// The names in adv3's English modules, in the notation of ../../table.ts.

import { DECLARATIONS } from "./declarations";
import { OBJECTS_A_T } from "./objects-a-t";
import { OBJECTS_U_W } from "./objects-u-w";

export const ADV3_ENGLISH = DECLARATIONS + OBJECTS_A_T + OBJECTS_U_W;
