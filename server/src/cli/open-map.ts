import type { StoryMap } from "@storylint/shared/map";
import { nounOf, placesNamed, UnknownName } from "../map/lookup";
import { mapOf } from "../map/story-map";
import { type Arguments, UsageError } from "./command";
import { openProject } from "./open-workspace";

/** The map of the story that the first operand names. */
export async function openMap(args: Arguments): Promise<StoryMap> {
  const [path] = args.operands;
  const map = mapOf((await openProject(path, args)).story);
  if (map.places.length === 0) throw new UsageError(`The story in '${path}' has no ${nounOf(map)}s`);
  return map;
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
