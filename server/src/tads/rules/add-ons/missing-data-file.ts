import { isNil } from "../../world";
import { loadedFiles } from "../../world/add-ons";
import { defineRule, example } from "../define";

export const LOADER = [
  "class FileToProp: object;",
  "FileToProp template 'fname' ->prop;",
  "notes: object credits = nil;",
];

const CREDITS = "--- credits.txt\nThanks.\n";

export const missingDataFile = defineRule({
  code: "W275",
  name: "missing-data-file",
  severity: "warning",
  help: {
    finds:
      "A `FileToProp` whose file is not in the folder that the game is built into, or that is in no object to load it into.",
    why: "The game builds, and the property stays `nil`. The player gets a blank where the text should be.",
    wrong: example(...LOADER, "+ FileToProp 'credit.txt' ->(&credits);") + CREDITS,
    right: example(...LOADER, "+ FileToProp 'credits.txt' ->(&credits);") + CREDITS,
  },
  check({ story: { world, project }, report }) {
    for (const { loader, name } of loadedFiles(world)) {
      if (!project.dataFile(name.name)) {
        const { folder } = project.dataFiles;
        report(name.span, `There is no file '${name.name}', so nothing is loaded`, {
          hint: folder && `It belongs in '${folder}', where the game is built.`,
          suggestions: name.written ? project.dataFiles.candidates(name.name) : [],
        });
      } else if (
        isNil(loader.get("location")?.node) &&
        loader.isFullyKnown &&
        loader.node.kind === "object" &&
        loader.node.depth === 0
      ) {
        report(loader.span, `This is in no object, so '${name.name}' is never loaded`, {
          hint: "Put it after the object that gets the text, with a '+' before it.",
        });
      }
    }
  },
});
