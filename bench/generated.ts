import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { type GenerateOptions, generateStory } from "../server/src/map/generate/generate";

/** Chains as long as the largest real game. */
export const SIZES: readonly (GenerateOptions & { height: number })[] = [
  { language: "bardic", width: 1, height: 1600 },
  { language: "adv3", width: 1, height: 1600 },
];

/** How often the shorter of two long lines prints a variable. */
export const LONG_LINE = 5000;

const TARGET = /(?<=\] -> |^ {4}(?:north|south|east|west) = )[\w.]+$/gm;

/** Writes a story in which `broken` targets, evenly spread, have a letter too many. */
export function writeStory(folder: string, options: GenerateOptions, broken: number): void {
  const story = generateStory(options);
  const targets = [...story.values()].reduce((sum, text) => sum + (text.match(TARGET)?.length ?? 0), 0);
  let seen = 0;
  const mistype = (target: string): string =>
    (++seen * broken) % targets < broken ? `${target.slice(0, -2)}q${target.slice(-2)}` : target;
  for (const [name, text] of story) {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text.replace(TARGET, mistype));
  }
}

/** Writes a story whose one long line prints a variable so many times. */
export function writeLongLine(folder: string, language: GenerateOptions["language"], times: number): void {
  mkdirSync(folder, { recursive: true });
  if (language === "bardic") writeFileSync(join(folder, "main.bard"), `:: Start\n~ x = 1\n${"A {x} ".repeat(times)}\n`);
  else writeFileSync(join(folder, "main.t"), `#include <tads.h>\nmain(x) { "${"A <<x>> ".repeat(times)}"; }\n`);
}

/** What a story's folder often holds besides the story. */
export function writeClutter(folder: string, files: number): void {
  mkdirSync(join(folder, "env"));
  writeFileSync(join(folder, "env", "pyvenv.cfg"), "");
  for (let number = 0; number < files; number++) {
    const holder = join(folder, ["node_modules", "env", ".git"][number % 3] ?? "", String(Math.floor(number / 30)));
    mkdirSync(holder, { recursive: true });
    writeFileSync(join(holder, `${number}.t`), "");
  }
}
