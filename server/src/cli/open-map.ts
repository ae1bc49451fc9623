import type { StoryMap } from "@storylint/shared/map";
import { nounOf, placesNamed, UnknownName } from "../map/lookup";
import { mapOf } from "../map/story-map";
import type { Project } from "../workspace/project";
import { type Arguments, type Command, UsageError } from "./command";
import { openProject } from "./open-workspace";
import { scriptOf, supervised, TOOL_FLAGS, toolsOf } from "./tools";

export const RUN_FLAGS: Command["flags"] = {
  run: { description: "TADS 3: build and start the game, and take the rooms and exits that it then has" },
  script: { value: "FILE", description: "With --run: play these commands first" },
  seed: { value: "N", description: "With --run: the seed of the game's dice (default 1)" },
  ...Object.fromEntries(Object.entries(TOOL_FLAGS).filter(([flag]) => flag !== "python")),
};

/** The map of the story that the first operand names. */
export async function openMap(args: Arguments): Promise<StoryMap> {
  const [path] = args.operands;
  const idle = Object.keys(RUN_FLAGS).find((flag) => args.has(flag) && !args.has("run"));
  if (idle) throw new UsageError(`'--${idle}' needs '--run'`);
  const project = await openProject(path, args);
  const map = args.has("run") ? await mapByRunning(project, args) : mapOf(project.story);
  if (map.places.length === 0) throw new UsageError(`The story in '${path}' has no ${nounOf(map)}s`);
  return map;
}

async function mapByRunning(project: Project, args: Arguments): Promise<StoryMap> {
  const { runningMap } = await import("../toolchain/running-map");
  const request = { seed: args.integer("seed", 1, 0, 2 ** 32 - 1), script: await scriptOf(args) };
  return supervised((control) => runningMap(project, request, toolsOf(args), control));
}

export function withKnownNames<T>(lookUp: () => T): T {
  try {
    return lookUp();
  } catch (error) {
    throw error instanceof UnknownName ? new UsageError(error.message) : error;
  }
}

/** The id of the one place with this id or title. */
export function placeNamed(map: StoryMap, name: string): string {
  const places = withKnownNames(() => placesNamed(map, name));
  if (places.length === 1) return places[0].id;
  const ids = places.slice(0, 8).map(({ id }) => `'${id}'`);
  const more = places.length > ids.length ? ", …" : "";
  throw new UsageError(`${places.length} ${nounOf(map)}s are called '${name}'. Name one: ${ids.join(", ")}${more}`);
}

export function startOf(map: StoryMap): string {
  if (map.start !== undefined) return map.start;
  throw new UsageError(`The story's start is not known. Name a ${nounOf(map)} to start from: route PATH FROM TO`);
}
