import type { BardicStory } from "../bardic/story";
import type { Finding } from "../core/finding";
import type { TadsStory } from "../tads/story";
import type { Project } from "../workspace/project";
import { compilerError } from "../workspace/rules/compiler";
import { assetPath } from "./assets";
import { faultOf, type Game, lastTurn } from "./play/game";
import { type Plan, play, type Played, type PlayedFault } from "./play/play";
import { describeRoute } from "./play/routes";
import { ScriptFeed } from "./play/script-feed";
import type { Tools } from "./settings";
import type { Mode } from "./tads/game";
import { type Control, ToolProblem } from "./tool";

/** A Bardic run is quick and sees one branch of many. A TADS 3 run is slow, and can walk the whole map. */
const USUAL_RUNS = { bardic: 50, tads3: 3 } as const;

/** `runs` may be 0, for the usual number. */
export type Request = Plan & { readonly mode: Mode };

/** Plays a story in its real engine. The caller checks trust. */
export async function playtest(project: Project, request: Request, tools: Tools, control: Control): Promise<Played> {
  const { story, files } = project;
  const plan = { ...request, runs: request.runs || USUAL_RUNS[story.language] };
  const playOut = (game: Game): Promise<Played> => play(game, story.graph, plan, control).finally(() => game.close());
  const feed = new ScriptFeed(request.script?.steps);
  const forces = request.force !== undefined;
  if (story.language === "bardic") {
    const { BardicGame } = await import("./bardic/game");
    return playOut(new BardicGame(story as BardicStory, { files, tools, control, feed, forces }));
  }

  const [{ findTadsProgram, withBuild }, { withoutDoubles }, { TadsGame }, { Sources }, { TadsForcer }] =
    await Promise.all([
      import("./tads/build"),
      import("./tads/doubles"),
      import("./tads/game"),
      import("./tads/sources"),
      import("./force/tads/forcer"),
    ]);
  const sources = new Sources(story as TadsStory, files);
  findTadsProgram("t3make", sources.story, tools);
  const frob = findTadsProgram("frob", sources.story, tools);
  if (sources.story.project.library === "none") throw new ToolProblem("A playtest needs a game on adv3 or adv3Lite.");
  const modules = forces ? ["storylint_force.t", "storylint_survey.t"].map(assetPath) : [];
  return withBuild(sources, { tools, control, toPlay: true, extras: { modules } }, (build) => {
    const errors = withoutDoubles(build.findings, []).filter(({ severity }) => severity === "error");
    if (errors.length > 0) return playOut(unplayable(errors));
    const setup = { build, frob, mode: request.mode, timeLimit: tools.timeLimit, control, feed };
    return playOut(new TadsGame(sources, { ...setup, forcerFor: (game) => new TadsForcer(game) }));
  });
}

function unplayable(errors: readonly Finding[]): Game {
  const turn = Promise.resolve({ ...lastTurn(errors.map((error) => faultOf(error))), opening: "it does not build" });
  return { links: [], replays: false, start: () => turn, act: () => turn, close: () => Promise.resolve() };
}

/** Steps of a route that fit in an editor's list of problems. */
const SHORT_ROUTE = 6;

/** A fault with its route. With `brief`, a long route is given whole only in the help. */
export function withRoute({ finding, route, byForce, forced }: PlayedFault, brief: boolean): Finding {
  if (finding.code === compilerError.code) return finding;
  const verdict = forced
    ? "This may come only from the forcing. "
    : byForce
      ? "It was found by force, but fails on any route. "
      : "";
  const whole = verdict + describeRoute(route);
  const hint = brief ? verdict + describeRoute(route, SHORT_ROUTE) : whole;
  return { ...finding, ...(forced && { severity: "info" }), hint, ...(hint !== whole && { help: whole }) };
}
