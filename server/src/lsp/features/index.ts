import type { Feature } from "../session";
import { definition } from "./definition";
import { findingHelp } from "./finding-help";
import { followDisk } from "./follow-disk";
import { hover } from "./hover";
import { lintWorkspace } from "./lint-workspace";
import { plugins } from "./plugins";
import { map } from "./map";
import { quickFixes } from "./quick-fixes";
import { status } from "./status";

export const FEATURES: readonly Feature[] = [
  followDisk,
  hover,
  // The parts of a hover come in the order of their features.
  findingHelp,
  quickFixes,
  definition,
  lintWorkspace,
  plugins,
  map,
  status,
];
