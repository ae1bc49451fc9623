import { BACK, type Heading, type PlannedExit, type PlannedRoom } from "./plan";

/** All that differs between a game for adv3 and one for adv3Lite. */
interface Dialect {
  readonly options: readonly string[];
  readonly includes: readonly string[];
  readonly playerClass: string;
  thing(name: string): string;
  door(room: PlannedRoom, exit: PlannedExit): string;
}

const idOf = ({ title }: PlannedRoom): string => title.charAt(0).toLowerCase() + title.slice(1).replaceAll(" ", "");
const doorOf = (room: PlannedRoom, heading: Heading): string => `${idOf(room)}_${heading}Door`;
const otherSideOf = ({ to, heading }: PlannedExit): string => doorOf(to, BACK[heading]);

const DIALECTS = {
  adv3: {
    options: ["-D LANGUAGE=en_us", "-D MESSAGESTYLE=neu", "-lib system", "-lib adv3/adv3"],
    includes: ["adv3.h", "en_us.h"],
    playerClass: "Actor",
    thing: (name) => `+ Thing '${name}' '${name}' "It is a plain ${name}. ";`,
    door(room, exit) {
      const master = exit.heading === "north" || exit.heading === "west" ? ` -> ${otherSideOf(exit)}` : "";
      return `+ ${doorOf(room, exit.heading)}: Door${master} '${exit.heading} door' '${exit.heading} door';`;
    },
  },
  adv3lite: {
    options: ["-D LANGUAGE=english", "-lib system", "-lib adv3Lite/adv3Lite"],
    includes: ["tads.h", "advlite.h"],
    playerClass: "Thing",
    thing: (name) => `+ Thing '${name}' "It is a plain ${name}. ";`,
    door: (room, exit) =>
      `+ ${doorOf(room, exit.heading)}: Door '${exit.heading} door'\n    otherSide = ${otherSideOf(exit)}\n;`,
  },
} satisfies Record<string, Dialect>;

/** A makefile, a module that starts the game, and one module for each area. */
export function writeTads(
  library: keyof typeof DIALECTS,
  areas: readonly (readonly PlannedRoom[])[],
  start: PlannedRoom,
): Map<string, string> {
  const dialect: Dialect = DIALECTS[library];
  const header = ['#charset "us-ascii"', ...dialect.includes.map((name) => `#include <${name}>`)].join("\n");
  const module = (parts: readonly string[]): string => `${[header, ...parts].join("\n\n")}\n`;

  const declare = (room: PlannedRoom): string[] => [
    [
      `${idOf(room)}: Room '${room.title}'`,
      `    "${room.description} "`,
      ...room.exits.map(({ heading, to, door }) => `    ${heading} = ${door ? doorOf(room, heading) : idOf(to)}`),
      ";",
    ].join("\n"),
    dialect.thing(room.thing),
    ...room.exits.filter(({ door }) => door).map((exit) => dialect.door(room, exit)),
  ];

  const player = library === "adv3lite" ? " 'you'\n    person = 2\n    isFixed = true\n    contType = Carrier" : "";
  const main = module([
    "versionInfo: GameID\n    name = 'A Generated Map'\n    byline = 'by storylint'\n    version = '1'\n;",
    "gameMain: GameMainDef\n    initialPlayerChar = me\n;",
    `me: ${dialect.playerClass}${player}\n    location = ${idOf(start)}\n;`,
  ]);
  const modules = new Map([
    ["game.t", main],
    ...areas.map((rooms, at) => [`area${at + 1}.t`, module(rooms.flatMap(declare))] as const),
  ]);
  const sources = [...modules.keys()].map((name) => `-source ${name.slice(0, -".t".length)}`);
  const makefile = ["-o game.t3", "-Fy obj", "-Fo obj", ...dialect.options, ...sources, ""].join("\n");
  // t3make does not create the folder for its object files.
  return new Map([["game.t3m", makefile], ...modules, ["obj/.gitignore", "*\n!.gitignore\n"]]);
}
