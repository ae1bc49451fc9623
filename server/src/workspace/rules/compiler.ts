import type { Severity } from "../../core/finding";
import type { Rule } from "../../core/rule";

// What the author's own compiler reports. These have no `check`.

const game = (more: string): string => `--- story.t
#include <adv3.h>
#include <en_us.h>
versionInfo: GameID;
gameMain: GameMainDef initialPlayerChar = me;
hall: Room 'Hall' "A bare hall. ";
+ me: Actor;
${more}
`;

export const compilerError: Rule = {
  code: "E360",
  name: "compiler-error",
  severity: "error",
  help: {
    finds: "An error from `t3make`, or from Bardic's compiler at the start of a playtest.",
    why: "The game does not build. An error that a built-in rule has reported already is left out.",
    wrong: game('intrinsic "tads-net/030001" { }'),
    right: game("intrinsic 'tads-net/030001' { }"),
  },
};

export const compilerWarning: Rule = {
  code: "W361",
  name: "compiler-warning",
  severity: "warning",
  help: {
    finds: "A warning from `t3make`.",
    why: "The game builds, but the compiler doubts that this is what was meant. The makefile's `-w` options decide which warnings it gives.",
    wrong: game("export onIdle;"),
    right: game("property onIdle;\nexport onIdle;"),
  },
};

function linterRule(code: string, severity: Severity): Rule {
  const linter = `checks: Linter\n    lint() { if (hall.roomName.length < 5) ${severity}('The hall needs a longer name'); }\n;`;
  return {
    code,
    name: `linter-${severity}`,
    severity,
    help: {
      finds: `What one of the game's own \`Linter\` objects, from the TADS linter module, reports with \`${severity}()\`.`,
      why: "They are run by a build with `t3make`, so their messages show without starting the game.",
      wrong: game(linter),
      right: game(linter).replace("'Hall'", "'Great Hall'"),
    },
  };
}

export const linterRules = {
  error: linterRule("E362", "error"),
  warning: linterRule("W363", "warning"),
  info: linterRule("I364", "info"),
} as const;

export const compilerRules: readonly Rule[] = [compilerError, compilerWarning, ...Object.values(linterRules)];
