import type { StoryMap } from "@storylint/shared/map";
import { firstLineOf } from "../core/text";
import { mapWith } from "../map/story-map";
import type { Project } from "../workspace/project";
import { order, roomsIn } from "./force/tads/orders";
import { runningGraph } from "./force/tads/running-graph";
import { surveyOf } from "./force/tads/survey";
import type { Tools } from "./settings";
import { withTadsGame } from "./tads/open-game";
import { type Control, ToolProblem } from "./tool";
import type { Script } from "./walkthrough/script";

export interface Request {
  readonly seed: number;
  /** Is played first, for a map that changes as the game goes on. */
  readonly script?: Script | undefined;
}

/** The rooms and exits that a TADS 3 game has once it is running. The caller checks trust. */
export function runningMap(
  project: Project,
  { seed, script }: Request,
  tools: Tools,
  control: Control,
): Promise<StoryMap> {
  const { story } = project;
  if (story.language !== "tads3")
    throw new ToolProblem("Only a TADS 3 game makes places as it runs. A Bardic story's map is whole as it is.");
  const refuse = (reason: string | undefined): never => {
    throw new ToolProblem(`The running game could not be mapped, because ${reason ?? "it came to an end"}.`);
  };
  return withTadsGame(project, { tools, control, script, mode: "wait", forces: true }, async (game) => {
    if (Array.isArray(game)) return refuse(`it does not build: ${game[0]?.message}`);
    control.progress("Starting the game");
    let turn = await game.start(1, script?.seed ?? seed);
    const start = turn.place;
    while (turn.moves[0]?.scripted) turn = await game.act(turn.moves[0]);
    const [fault] = turn.faults;
    if (turn.moves.length === 0) refuse(fault ? `it stops with this: ${fault.finding.message}` : turn.opening);
    const facts = [
      ...((await order(game, "survey")) ?? refuse(undefined)),
      ...((await order(game, "exits")) ?? refuse(undefined)),
    ];
    const rooms = roomsIn(surveyOf(facts), game);
    const graph = runningGraph(story.graph, {
      rooms,
      facts,
      start: game.idOf(start ?? ""),
      spanOf: ({ classes }) => game.sources.definitionOf(classes[0] ?? "") ?? firstLineOf(story.entry),
    });
    return mapWith(story, graph);
  });
}
