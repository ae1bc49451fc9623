import type { BardicStory } from "../bardic/story";
import type { Finding } from "../core/finding";
import type { Project } from "../workspace/project";
import { compilerError } from "../workspace/rules/compiler";
import { faultOf, type Game, lastTurn } from "./play/game";
import { type Plan, play, type Played, type PlayedFault } from "./play/play";
import { describeRoute } from "./play/routes";
import { ScriptFeed } from "./play/script-feed";
import type { Tools } from "./settings";
import type { Mode } from "./tads/game";
import type { Control } from "./tool";

/** A Bardic run is quick and sees one branch of many. A TADS 3 run is slow, and can walk the whole map. */
const USUAL_RUNS = { bardic: 50, tads3: 3 } as const;
/** Forcing walks the map itself. */
const RUNS_BEFORE_FORCE = { ...USUAL_RUNS, tads3: 2 } as const;

/** `runs` may be 0, for the usual number. Forcing's `seconds` count from the start, so they take in the build. */
export type Request = Omit<Plan, "force"> & {
  readonly mode: Mode;
  readonly force?: { readonly seconds: number } | undefined;
};

/** Plays a story in its real engine. The caller checks trust. */
export async function playtest(project: Project, request: Request, tools: Tools, control: Control): Promise<Played> {
  const { story, files } = project;
  const force = request.force && { until: Date.now() + request.force.seconds * 1000 };
  const plan = { ...request, force, runs: request.runs || (force ? RUNS_BEFORE_FORCE : USUAL_RUNS)[story.language] };
  const { script } = request;
  const forces = request.force !== undefined;
  if (story.language === "bardic") {
    const { BardicGame } = await import("./bardic/game");
    const feed = new ScriptFeed(script?.steps);
    const game = new BardicGame(story as BardicStory, { files, tools, control, feed, forces });
    return play(game, story.graph, plan, control).finally(() => game.close());
  }
  const { withTadsGame } = await import("./tads/open-game");
  return withTadsGame(project, { tools, control, script, mode: request.mode, forces }, (game) =>
    play(Array.isArray(game) ? unplayable(game) : game, story.graph, plan, control),
  );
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
