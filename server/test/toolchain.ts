import { spawnSync } from "node:child_process";
import { type Reported, storylint } from "./command";

const starts = (program: string, ...args: string[]) => !spawnSync(program, args).error;

/** The real tools on PATH. Tests that need one are skipped without it. */
export const HAS_BARDIC = spawnSync("python3", ["-c", "import bardic.runtime.engine"]).status === 0;
export const HAS_TADS = starts("t3make", "-help") && starts("frob", "--version");
/** A checkout of adv3Lite, which does not come with TADS. */
export const ADV3LITE = process.env["ADV3LITE"] ?? "";

/** `storylint playtest` on a folder. `brief` has the faults, each as `file:line CODE`. */
export function playtest(root: string, ...args: string[]) {
  const { status, stdout, stderr } = storylint(root, "playtest", ".", "--json-output", ...args);
  if (!stdout) throw new Error(stderr);
  const result = JSON.parse(stdout);
  return {
    ...result,
    status,
    brief: result.diagnostics.map(({ file, line, code }: Reported) => `${file}:${line} ${code}`),
  };
}

/** An adv3 game that builds. `lines` start on line 7 of `game.t`, with the player's room above them. */
export const tadsGame = (...lines: string[]) => ({
  "game.t3m":
    "-D LANGUAGE=en_us -D MESSAGESTYLE=neu -Fy obj -Fo obj -o game.t3 -lib system -lib adv3/adv3 -source game\n",
  "game.t": [
    "#include <adv3.h>\n#include <en_us.h>",
    "versionInfo: GameID;\ngameMain: GameMainDef initialPlayerChar = me;\nme: Actor location = hall;",
    "hall: Room 'Hall' \"A bare hall. \";",
    ...lines,
    "",
  ].join("\n"),
});
