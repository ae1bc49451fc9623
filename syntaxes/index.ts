import { bard } from "./bard";
import { tads3 } from "./tads3";
import { tads3Makefile } from "./tads3-makefile";

export const GRAMMARS = [bard, tads3, tads3Makefile];
