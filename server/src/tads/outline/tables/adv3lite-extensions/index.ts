// The names in the extensions that come with adv3Lite, in the notation of ../../table.ts.

import { A_TO_O } from "./a-o";
import { P_TO_Z } from "./p-z";

export const ADV3LITE_EXTENSIONS: Readonly<Record<string, string>> = { ...A_TO_O, ...P_TO_Z };
