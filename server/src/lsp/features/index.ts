import type { Feature } from "../session";
import { completion } from "./completion";
import { definition } from "./definition";
import { findingHelp } from "./finding-help";
import { followDisk } from "./follow-disk";
import { holders } from "./holders";
import { hover } from "./hover";
import { keepWord } from "./keep-word";
import { lintWorkspace } from "./lint-workspace";
import { play } from "./play";
import { plugins } from "./plugins";
import { map } from "./map";
import { misreadFiles } from "./misread-files";
import { nameHover } from "./name-hover";
import { newStory } from "./new-story";
import { quickFixes } from "./quick-fixes";
import { references } from "./references";
import { rename } from "./rename";
import { semanticTokens } from "./semantic-tokens";
import { status } from "./status";
import { toolchain } from "./toolchain";
import { structure } from "./structure";
import { walkthroughs } from "./walkthroughs";
import { codeLenses } from "./code-lenses";

export const FEATURES: readonly Feature[] = [
  followDisk,
  misreadFiles,
  hover,
  // The parts of a hover come in the order of their features.
  findingHelp,
  nameHover,
  quickFixes,
  keepWord,
  definition,
  references,
  holders,
  rename,
  completion,
  structure,
  semanticTokens,
  codeLenses,
  lintWorkspace,
  plugins,
  newStory,
  map,
  toolchain,
  walkthroughs,
  play,
  status,
];
