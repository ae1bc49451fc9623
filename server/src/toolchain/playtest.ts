import type { BardicStory } from "../bardic/story";
import type { Finding } from "../core/finding";
import type { TadsStory } from "../tads/story";
import type { Project } from "../workspace/project";
import { compilerError } from "../workspace/rules/compiler";
import { faultOf, type Game, lastTurn } from "./play/game";
import { type Plan, play, type Played, type PlayedFault } from "./play/play";
import { describeRoute } from "./play/routes";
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
  if (story.language === "bardic") {
    const { BardicGame } = await import("./bardic/game");
    return playOut(new BardicGame(story as BardicStory, files, tools, control));
  }

  const [{ findTadsProgram, withBuild }, { withoutDoubles }, { TadsGame }, { Sources }] = await Promise.all([
    import("./tads/build"),
    import("./tads/doubles"),
    import("./tads/game"),
    import("./tads/sources"),
  ]);
  const sources = new Sources(story as TadsStory, files);
  findTadsProgram("t3make", sources.story, tools);
  const frob = findTadsProgram("frob", sources.story, tools);
  if (sources.story.project.library === "none") throw new ToolProblem("A playtest needs a game on adv3 or adv3Lite.");
  return withBuild(sources, { tools, control, toPlay: true }, (build) => {
    const errors = withoutDoubles(build.findings, []).filter(({ severity }) => severity === "error");
    if (errors.length > 0) return playOut(unplayable(errors));
    return playOut(new TadsGame(sources, { build, frob, mode: request.mode, timeLimit: tools.timeLimit, control }));
  });
}

function unplayable(errors: readonly Finding[]): Game {
  const turn = Promise.resolve(lastTurn(errors.map((error) => faultOf(error))));
  return { links: [], replays: false, start: () => turn, act: () => turn, close: () => Promise.resolve() };
}

/** Steps of a route that fit in an editor's list of problems. */
const SHORT_ROUTE = 6;

/** A fault with its route. With `brief`, a long route is given whole only in the help. */
export function withRoute({ finding, route }: PlayedFault, brief: boolean): Finding {
  if (finding.code === compilerError.code) return finding;
  const whole = describeRoute(route);
  const hint = brief ? describeRoute(route, SHORT_ROUTE) : whole;
  return { ...finding, hint, ...(hint !== whole && { help: whole }) };
}
