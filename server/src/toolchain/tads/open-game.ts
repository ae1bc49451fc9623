import type { Finding } from "../../core/finding";
import type { TadsStory } from "../../tads/story";
import type { Project } from "../../workspace/project";
import { assetPath } from "../assets";
import { TadsForcer } from "../force/tads/forcer";
import { SourceCopies } from "../live/copies";
import { ScriptFeed } from "../play/script-feed";
import type { Tools } from "../settings";
import { type Control, ToolProblem } from "../tool";
import type { Script } from "../walkthrough/script";
import { BuildFolder, findTadsProgram } from "./build";
import { withDriverCalls } from "./console-calls";
import { withoutDoubles } from "./doubles";
import { type Mode, TadsGame } from "./game";
import { isForWeb } from "./makefile";
import { Sources } from "./sources";

interface Job {
  readonly tools: Tools;
  readonly control: Control;
  readonly script: Script | undefined;
  readonly mode: Mode;
  /** Links in what forcing and surveying need. */
  readonly forces: boolean;
}

/** Builds a game to be played, for as long as `use` takes. One that does not build comes as its errors. */
export async function withTadsGame<T>(
  { story, files }: Project,
  { tools, control, script, mode, forces }: Job,
  use: (game: TadsGame | Finding[]) => Promise<T>,
): Promise<T> {
  const tads = story as TadsStory;
  findTadsProgram("t3make", tads, tools);
  const frob = findTadsProgram("frob", tads, tools);
  if (tads.project.library === "none") throw new ToolProblem("A playtest needs a game on adv3 or adv3Lite.");
  const modules = forces ? ["storylint_force.t", "storylint_survey.t"].map(assetPath) : [];
  const folder = new BuildFolder();
  try {
    const callsConsole = tads.files.some(({ text }) => withDriverCalls(text) !== text);
    const copies = callsConsole ? new SourceCopies(`${folder.path}/sources`) : undefined;
    copies?.update(tads);
    const sources = new Sources(tads, files, copies);
    const build = await folder.build(sources, { tools, control, toPlay: true, extras: { modules, copies } });
    const errors = withoutDoubles(build.findings, []).filter(({ severity }) => severity === "error");
    if (errors[0] && isForWeb(tads))
      throw new ToolProblem(
        `The game is for the web UI, and does not build for the console that it would be played in: ${errors[0].message}`,
      );
    if (errors.length > 0) return await use(errors);
    const setup = { build, frob, mode, timeLimit: tools.timeLimit, control, feed: new ScriptFeed(script?.steps) };
    const game = new TadsGame(sources, { ...setup, forcerFor: (game) => new TadsForcer(game) });
    return await use(game).finally(() => game.close());
  } finally {
    folder.remove();
  }
}
