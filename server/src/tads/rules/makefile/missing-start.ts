import { firstLineOf } from "../../../core/text";
import { accepts, arityOf } from "../../infer/calls";
import type { Name } from "../../syntax/ast";
import { closestNames, type World } from "../../world";
import { defineRule } from "../define";

/** What the libraries use and leave to the game, with the class whose presence shows that they do. */
const NEEDED = [
  { name: "gameMain", sign: "GameMainDef", write: "gameMain: GameMainDef initialPlayerChar = me;" },
  { name: "versionInfo", sign: "GameID", write: "versionInfo: GameID;" },
];

const program = (main: string): string =>
  `--- Makefile.t3m\n-nodef -source start -source story\n--- start.t\n_main(args) { }\nextern function main;\n--- story.t\n${main}\n--- storylint.json\n{ "tads": { "libraries": ["tads3"] } }\n`;

export const missingStart = defineRule({
  code: "E249",
  name: "missing-start",
  severity: "error",
  needsEveryStory: true,
  help: {
    finds:
      "A game with no `gameMain` or no `versionInfo`, and a program with no library that lacks `main(args)`. It needs a makefile and the real library.",
    why: "The game does not build. The library starts the game through these names, and the compiler says only “unresolved external reference”.",
    wrong: program("main() { }"),
    right: program("main(args) { }"),
  },
  check({ story, report }) {
    const { world, project } = story;
    if (world.outlined || project.loose || !story.isWhole || story.modules.length === 0) return;
    const lack = (name: string, write: string): void => {
      const slip = slipFor(world, name);
      if (slip) report(slip, `The library looks for '${name}', and not '${slip.text}'`, { suggestions: [name] });
      else
        report(firstLineOf(story.entry), `The game has no '${name}', so it does not build`, { hint: `Add '${write}'` });
    };
    for (const { name, sign, write } of NEEDED)
      if (world.object(sign)?.inLibrary && !world.symbols.siteOf(name)) lack(name, write);

    const sites = world.symbols.sitesOf("main");
    const main = sites.find(({ node }) => node.kind !== "extern")?.node;
    if (!sites.some(({ node }) => node.kind === "extern")) return;
    if (!main) lack("main", "main(args) { }");
    else if (
      main.kind === "function" &&
      project.originOf(main.file) === "author" &&
      !accepts(arityOf(main.parameters), 1)
    )
      report(main.name, "'main' must take one parameter", { hint: "Write main(args)." });
  },
});

function slipFor(world: World, name: string): Name | undefined {
  const sites = closestNames(world, name, ["object", "function"]).flatMap(
    (other) => world.symbols.symbols.get(other) ?? [],
  );
  return sites.find((site) => site.name.origin === "source" && world.usesOf(site.name.text).length === 0)?.name;
}
