import { isStarter, STARTERS } from "@storylint/shared/starters";
import { createStory } from "../../starter/create";
import { type Command, STATUS, twoColumns, UsageError } from "../command";
import { print, printable } from "../terminal";

export const command: Command = {
  operands: "DIR",
  mostOperands: 1,
  flags: {
    language: { value: "NAME", choices: Object.keys(STARTERS), description: "What to write it in (default: bardic)" },
  },
  run(args) {
    const [folder] = args.operands;
    if (!folder) throw new UsageError("Name a folder for the story, such as: storylint new my-story --language bardic");
    const language = args.value("language");
    const created = createStory(folder, isStarter(language) ? language : "bardic");
    if ("problem" in created) throw new UsageError(created.problem);
    const next = twoColumns([
      ["storylint lint", "Find mistakes"],
      ["storylint playtest .", "Let the real engine play it"],
      ["storylint test", "Check that it can still be won"],
    ]);
    print(created.paths.map((path) => printable(`Created ${path}`)).join("\n"));
    print(`\n${printable(`Start writing in '${created.main}'.`)} In its folder, you can run:\n\n${next}`);
    return STATUS.clean;
  },
};
