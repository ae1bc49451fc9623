// The names in adv3Lite 2, and those that earlier versions had, in the notation of ../../table.ts.

import { DECLARATIONS } from "./declarations";
import { OBJECTS_A_C } from "./objects-a-c";
import { OBJECTS_D_J } from "./objects-d-j";
import { OBJECTS_K_O } from "./objects-k-o";
import { OBJECTS_P_R } from "./objects-p-r";
import { OBJECTS_S } from "./objects-s";
import { OBJECTS_T_V } from "./objects-t-v";
import { OBJECTS_W_Y } from "./objects-w-y";

export const ADV3LITE =
  DECLARATIONS + OBJECTS_A_C + OBJECTS_D_J + OBJECTS_K_O + OBJECTS_P_R + OBJECTS_S + OBJECTS_T_V + OBJECTS_W_Y;
