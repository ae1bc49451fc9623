import type { BardicRule } from "./define";
import { badChoice } from "./bad-choice";
import { badDirective } from "./bad-directive";
import { badHeader } from "./bad-header";
import { deadEnd } from "./dead-end";
import { duplicatePassage } from "./duplicate-passage";
import { emptyPassage } from "./empty-passage";
import { ending } from "./ending";
import { manyChoices } from "./many-choices";
import { missingPassage } from "./missing-passage";
import { nestedTooDeep } from "./nested-too-deep";
import { stickySelfLoop } from "./sticky-self-loop";
import { unbalancedBraces } from "./unbalanced-braces";
import { unclosedBlock } from "./unclosed-block";
import { unknownDirective } from "./unknown-directive";
import { unreachablePassage } from "./unreachable-passage";

export const RULES: readonly BardicRule[] = [
  missingPassage,
  duplicatePassage,
  unreachablePassage,
  deadEnd,
  emptyPassage,
  stickySelfLoop,
  ending,
  manyChoices,
  badHeader,
  badChoice,
  badDirective,
  unknownDirective,
  unclosedBlock,
  unbalancedBraces,
  nestedTooDeep,
];
