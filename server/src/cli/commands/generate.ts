import { join } from "node:path";
import { GENERATED_LANGUAGES, generateStory } from "../../map/generate/generate";
import { writeNewFiles } from "../../workspace/write-new";
import { type Command, STATUS, UsageError } from "../command";
import { plural, print, printable } from "../terminal";

/** A story with more places than this would not fit in memory. */
const MOST_PLACES = 250_000;

export const command: Command = {
  operands: "-o DIR",
  mostOperands: 0,
  flags: {
    language: { value: "NAME", choices: GENERATED_LANGUAGES, description: "What to write it in (default: bardic)" },
    width: { value: "N", description: "Places from west to east (default: 5)" },
    height: { value: "N", description: "Places from north to south (default: the width)" },
    seed: { value: "N", description: "The same seed gives the same story (default: 1)" },
    grid: { description: "Join every place to all its neighbours, with no maze" },
    output: { short: "o", value: "DIR", description: "The folder to write to. No file is overwritten" },
  },
  run(args) {
    const folder = args.value("output");
    if (folder === undefined) throw new UsageError("Name a folder to write to: -o DIR");
    const language = GENERATED_LANGUAGES.find((name) => name === args.value("language")) ?? "bardic";
    const width = args.integer("width", 5, 1);
    const height = args.integer("height", width, 1);
    if (width * height > MOST_PLACES)
      throw new UsageError(`${width} by ${height} is too large: the most is ${MOST_PLACES} places`);
    const seed = args.integer("seed", 1, 0, 2 ** 32 - 1);

    const story = generateStory({ language, width, height, seed, grid: args.has("grid") });
    const files = [...story].map(([name, text]) => ({ path: join(folder, name), text }));
    const problem = writeNewFiles(files);
    if (problem) throw new UsageError(problem);
    const places = plural(width * height, language === "bardic" ? "passage" : "room");
    print(printable(`Wrote ${places} in ${plural(files.length, "file")}. The story starts from '${files[0]?.path}'.`));
    return STATUS.clean;
  },
};
