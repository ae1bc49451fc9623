import { inFamilies } from "../../core/rule";
import * as actions from "./actions";
import * as addOns from "./add-ons";
import * as calls from "./calls";
import * as compiler from "./compiler";
import * as conversation from "./conversation";
import type { TadsRule } from "./define";
import * as exits from "./exits";
import * as makefile from "./makefile";
import * as messages from "./messages";
import * as names from "./names";
import * as objects from "./objects";
import * as properties from "./properties";
import * as quotes from "./quotes";
import * as scenery from "./scenery";
import * as statements from "./statements";
import * as syntax from "./syntax";
import * as values from "./values";
import * as vocabulary from "./vocabulary";

export const RULES: readonly TadsRule[] = inFamilies({
  "Syntax and the preprocessor": syntax,
  "Makefiles and libraries": makefile,
  Names: names,
  "What the compiler says of code": compiler,
  "Objects and classes": objects,
  "Properties and methods": properties,
  "Calls and pointers": calls,
  Values: values,
  Statements: statements,
  Quotes: quotes,
  "Message parameters": messages,
  Exits: exits,
  Vocabulary: vocabulary,
  Scenery: scenery,
  Actions: actions,
  "Conversation and tags": conversation,
  "Add-on modules": addOns,
});
