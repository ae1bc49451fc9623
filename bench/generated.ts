import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { type GenerateOptions, generateStory } from "../server/src/map/generate/generate";

/** As large as the largest real games. Ten times the height gives 16,000 passages, or 5,000 rooms. */
export const SIZES: readonly (GenerateOptions & { height: number })[] = [
  { language: "bardic", width: 100, height: 16 },
  { language: "adv3", width: 50, height: 10 },
];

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
