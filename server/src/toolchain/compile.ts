import type { Finding } from "../core/finding";
import type { TadsRoot } from "../tads/project/types";
import type { TadsStory } from "../tads/story";
import type { Project } from "../workspace/project";
import { compilerRules } from "../workspace/rules/compiler";
import { playtestRules } from "../workspace/rules/playtest";
import type { Tools } from "./settings";
import { findTadsProgram, withBuild } from "./tads/build";
import { withoutDoubles } from "./tads/doubles";
import { linterFinding } from "./tads/faults";
import { TadsGame } from "./tads/game";
import { usesLinter } from "./tads/makefile";
import { Sources } from "./tads/sources";
import type { Control } from "./tool";

export interface Compiled {
  readonly succeeded: boolean;
  /** The compiler's that the built-in rules lack, and those of the game's `Linter` objects. */
  readonly findings: readonly Finding[];
}

const NOT_OURS = new Set([...compilerRules, ...playtestRules].map(({ code }) => code));

/** Sources that are only a piece of a game, or that its makefile leaves out, cannot be built. */
export function isBuildable({ story, root }: Project): boolean {
  return story.language === "tads3" && !(root as TadsRoot).partial;
}

/** Builds a TADS 3 game with the author's t3make, and runs its `Linter` objects. The caller checks trust. */
export async function compile(project: Project, tools: Tools, control: Control): Promise<Compiled> {
  const story = project.story as TadsStory;
  const sources = new Sources(story, project.files);
  const ours = project.findings().filter(({ code }) => !NOT_OURS.has(code));
  const { succeeded, findings } = await withBuild(sources, { tools, control, toPlay: false }, (build) => build);
  const linted = succeeded && usesLinter(story) ? await runLinters(sources, tools, control) : [];
  return { succeeded, findings: [...withoutDoubles(findings, ours), ...linted] };
}

/** They run as a debug build starts. */
async function runLinters(sources: Sources, tools: Tools, control: Control): Promise<Finding[]> {
  const frob = findTadsProgram("frob", sources.story, tools);
  return withBuild(sources, { tools, control, toPlay: true }, async (build) => {
    control.progress("Running the game's Linter objects");
    const game = new TadsGame(sources, { build, frob, mode: "wait", timeLimit: tools.timeLimit, control });
    const { faults } = await game.start(1, 1).finally(() => game.close());
    return [
      ...build.findings.filter(({ severity }) => severity === "error"),
      ...game.lintMessages.map((message) => linterFinding(message, sources)),
      ...faults.map(({ finding }) => finding),
    ];
  });
}
