// The names in adv3 3.1, in the notation of ../../table.ts.

import { DECLARATIONS } from "./declarations";
import { OBJECTS_A_B } from "./objects-a-b";
import { OBJECTS_C_F } from "./objects-c-f";
import { OBJECTS_G_N } from "./objects-g-n";
import { OBJECTS_O_R } from "./objects-o-r";
import { OBJECTS_S } from "./objects-s";
import { OBJECTS_T_V } from "./objects-t-v";
import { OBJECTS_W_Y } from "./objects-w-y";

export const ADV3 =
  DECLARATIONS + OBJECTS_A_B + OBJECTS_C_F + OBJECTS_G_N + OBJECTS_O_R + OBJECTS_S + OBJECTS_T_V + OBJECTS_W_Y;
