import { writeBardic } from "./bardic";
import { planRooms } from "./plan";
import { writeTads } from "./tads";

export const GENERATED_LANGUAGES = ["bardic", "adv3", "adv3lite"] as const;

export interface GenerateOptions {
  readonly language: (typeof GENERATED_LANGUAGES)[number];
  /** The story has `width` × `height` rooms or passages. */
  readonly width: number;
  /** By default the width. */
  readonly height?: number;
  readonly seed?: number;
  /** Joins every room to all its neighbours, where the default is a maze with some loops and doors. */
  readonly grid?: boolean;
  readonly placesPerFile?: number;
}

/** A connected story as texts by relative path. The first is its entry. The same options give the same texts. */
export function generateStory(options: GenerateOptions): Map<string, string> {
  const { language, width, height = width, seed = 1, grid = false, placesPerFile = 54 } = options;
  const rooms = planRooms(width, height, seed, grid);
  const [start] = rooms;
  if (!start) throw new RangeError("A story needs at least one place.");
  const areas = Array.from({ length: Math.ceil(rooms.length / placesPerFile) }, (_, at) =>
    rooms.slice(at * placesPerFile, (at + 1) * placesPerFile),
  );
  return language === "bardic" ? writeBardic(areas, start) : writeTads(language, areas, start);
}
