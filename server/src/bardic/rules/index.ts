import type { BardicRule } from "./define";
import { afterJump } from "./after-jump";
import { badChoice } from "./bad-choice";
import { badDirective } from "./bad-directive";
import { badHeader } from "./bad-header";
import { badInclude } from "./bad-include";
import { brokenByComment } from "./broken-by-comment";
import { cutByColon } from "./cut-by-colon";
import { cutByComment } from "./cut-by-comment";
import { cutByTag } from "./cut-by-tag";
import { deadEnd } from "./dead-end";
import { droppedLine } from "./dropped-line";
import { duplicatePassage } from "./duplicate-passage";
import { emptyPassage } from "./empty-passage";
import { ending } from "./ending";
import { hiddenVariable } from "./hidden-variable";
import { idleHook } from "./idle-hook";
import { importedModule } from "./imported-module";
import { indentedPython } from "./indented-python";
import { jumpCycle } from "./jump-cycle";
import { lateImport } from "./late-import";
import { lostArguments } from "./lost-arguments";
import { lostAtJoin } from "./lost-at-join";
import { lostBeforeJump } from "./lost-before-jump";
import { manyChoices } from "./many-choices";
import { misreadEncoding } from "./misread-encoding";
import { missingBuiltin } from "./missing-builtin";
import { missingImport } from "./missing-import";
import { missingJoin } from "./missing-join";
import { missingPassage } from "./missing-passage";
import { nestedTooDeep } from "./nested-too-deep";
import { noPassages } from "./no-passages";
import { outOfScope } from "./out-of-scope";
import { outsidePassage } from "./outside-passage";
import { printedSyntax } from "./printed-syntax";
import { pythonSyntax } from "./python-syntax";
import { stickySelfLoop } from "./sticky-self-loop";
import { stranded } from "./stranded";
import { trap } from "./trap";
import { unbalancedBraces } from "./unbalanced-braces";
import { unclosedBlock } from "./unclosed-block";
import { undefinedName } from "./undefined-name";
import { unknownAttribute } from "./unknown-attribute";
import { unknownDirective } from "./unknown-directive";
import { unknownKey } from "./unknown-key";
import { unreachableBranch } from "./unreachable-branch";
import { unreachablePassage } from "./unreachable-passage";
import { unsavedAssignment } from "./unsaved-assignment";
import { usedBeforeSet } from "./used-before-set";
import { wrongArguments } from "./wrong-arguments";

export const RULES: readonly BardicRule[] = [
  missingPassage,
  duplicatePassage,
  unreachablePassage,
  deadEnd,
  emptyPassage,
  stickySelfLoop,
  unknownAttribute,
  ending,
  manyChoices,
  badHeader,
  badChoice,
  badDirective,
  unknownDirective,
  unclosedBlock,
  unbalancedBraces,
  nestedTooDeep,
  badInclude,
  misreadEncoding,
  noPassages,
  pythonSyntax,
  indentedPython,
  cutByColon,
  brokenByComment,
  missingBuiltin,
  wrongArguments,
  lostArguments,
  outOfScope,
  jumpCycle,
  missingJoin,
  lateImport,
  importedModule,
  missingImport,
  cutByComment,
  droppedLine,
  printedSyntax,
  undefinedName,
  usedBeforeSet,
  lostBeforeJump,
  afterJump,
  unknownKey,
  idleHook,
  lostAtJoin,
  trap,
  stranded,
  unsavedAssignment,
  hiddenVariable,
  cutByTag,
  unreachableBranch,
  outsidePassage,
];
