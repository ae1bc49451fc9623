import { seededRandom } from "../../core/random";
import { unionFind } from "../union-find";

export type Heading = "north" | "east" | "south" | "west";

export interface PlannedExit {
  readonly heading: Heading;
  readonly to: PlannedRoom;
  readonly door: boolean;
}

export interface PlannedRoom {
  /** Unique, and a valid name in both languages once its spaces are gone. */
  readonly title: string;
  readonly description: string;
  /** The name of something that lies here: an adjective and a noun. */
  readonly thing: string;
  readonly exits: PlannedExit[];
}

export const BACK: Record<Heading, Heading> = { north: "south", east: "west", south: "north", west: "east" };

const MOODS = "Amber Bright Cold Dusty Empty Faded Green Hidden Ivory Long Mossy Narrow Old Quiet Round Sunken".split(
  " ",
);
const PLACES = "Arcade Bakery Chapel Dairy Forge Gallery Hall Kitchen Library Mill Nursery Pantry Study Vault".split(
  " ",
);
const MATERIALS = "brass clay copper glass leather silver tin wooden".split(" ");
const THINGS = "bell bowl candle comb cup flute key mirror spoon whistle".split(" ");
const SIGHTS = [
  "Light falls in stripes across the floor.",
  "Someone has swept here, though not lately.",
  "A draught stirs the cobwebs overhead.",
  "The walls still hold the warmth of the day.",
  "Water drips somewhere out of sight.",
  "Your footsteps come back to you a moment late.",
];

/** Of the walls that a random map leaves standing, the share opened all the same, so that it has loops. */
const LOOPS = 0.12;
const DOORS = 0.15;

/** Rooms row by row from the north-west corner. Every exit has its way back, and every room can be reached. */
export function planRooms(width: number, height: number, seed: number, grid: boolean): PlannedRoom[] {
  const random = seededRandom(seed);
  const pick = (words: readonly string[]): string => words[Math.floor(random() * words.length)] ?? "";
  const shuffled = <T>(items: readonly T[]): T[] =>
    items
      .map((item) => ({ item, key: random() }))
      .sort((a, b) => a.key - b.key)
      .map(({ item }) => item);

  const titles = shuffled(MOODS.flatMap((mood) => PLACES.map((place) => `${mood} ${place}`)));
  const rooms = Array.from({ length: width * height }, (_, at): PlannedRoom => {
    const round = Math.floor(at / titles.length);
    return {
      title: `${titles[at % titles.length]}${round > 0 ? ` ${round + 1}` : ""}`,
      description: shuffled(SIGHTS).slice(0, 2).join(" "),
      thing: `${pick(MATERIALS)} ${pick(THINGS)}`,
      exits: [],
    };
  });

  const walls: [from: number, heading: Heading, to: number][] = [];
  for (let at = 0; at < rooms.length; at++) {
    if ((at + 1) % width > 0) walls.push([at, "east", at + 1]);
    if (at + width < rooms.length) walls.push([at, "south", at + width]);
  }
  const join = unionFind(rooms.length);
  for (const [a, heading, b] of grid ? walls : shuffled(walls)) {
    const [from, to] = [rooms[a], rooms[b]];
    if (!from || !to || !(join(a, b) || grid || random() < LOOPS)) continue;
    const door = !grid && random() < DOORS;
    from.exits.push({ heading, to, door });
    to.exits.push({ heading: BACK[heading], to: from, door });
  }
  return rooms;
}
