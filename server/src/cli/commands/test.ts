import { basename, dirname, extensionOf } from "../../core/paths";
import { groupBy } from "../../core/collections";
import { findWalkthroughs, walkthroughFolder } from "../../toolchain/walkthrough/files";
import { testStory } from "../../toolchain/walkthrough/run";
import { enginePath, readFromDisk } from "../../workspace/disk";
import type { Project } from "../../workspace/project";
import { type Arguments, type Command, STATUS, UsageError } from "../command";
import { formatTestJson, formatTestJunit, formatTestText, type TestedStory } from "../formats/test";
import { openWorkspace, PROJECT_FLAGS } from "../open-workspace";
import { print, shownPath } from "../terminal";
import { supervised, TOOL_FLAGS, toolsOf } from "../tools";

export const command: Command = {
  operands: "[PATH]",
  mostOperands: 1,
  flags: {
    update: { short: "u", description: "Record what the game answers now" },
    format: { value: "FORMAT", choices: ["text", "json", "junit"], description: "The form of the report" },
    "json-output": { description: "The same as --format json, which 'storylint map --coverage' reads" },
    verbose: { short: "v", description: "List every place that no walkthrough visits" },
    ...TOOL_FLAGS,
    ...PROJECT_FLAGS,
  },
  async run(args) {
    const tools = toolsOf(args);
    const stories: TestedStory[] = [];
    for (const [project, paths] of await findTests(args)) {
      const request = { paths, update: args.has("update") };
      stories.push({
        story: project.story,
        ...(await supervised((control) => testStory(project, request, tools, control))),
      });
    }
    const format = args.has("json-output") ? "json" : args.value("format");
    if (format === "json") print(formatTestJson(stories));
    else print(format === "junit" ? formatTestJunit(stories) : formatTestText(stories, args.has("verbose")));

    const statuses = stories.flatMap(({ outcomes }) => outcomes.map(({ status }) => status));
    if (statuses.includes("invalid") || stories.some(({ errors }) => errors.length > 0)) return STATUS.couldNotRun;
    return statuses.includes("failed") ? STATUS.errorsFound : STATUS.clean;
  },
};

/** The operand is a story, a folder of stories, a `walkthroughs` folder or one walkthrough. */
async function findTests(args: Arguments): Promise<[Project, string[]][]> {
  const [written = "."] = args.operands;
  const path = enginePath(written);
  const only = extensionOf(path) === ".txt" && readFromDisk(path) ? path : undefined;
  const folder = only ? dirname(path) : path;
  const isInside = basename(folder) === "walkthroughs";
  if (only && !isInside) throw new UsageError(`'${written}' must be in a folder 'walkthroughs' beside its story`);
  const { projects } = await openWorkspace([isInside ? dirname(folder) : written], args);
  const byFolder = groupBy(projects, ({ root }) => walkthroughFolder(root.entry));
  const tests = [...byFolder].flatMap(([each, [project, other]]): [Project, string[]][] => {
    const paths = project && (!isInside || each === folder) ? findWalkthroughs(project.root.entry) : [];
    if (!project || paths.length === 0) return [];
    if (!other) return [[project, only ? [only] : paths]];
    const [a, b] = [project, other].map(({ root }) => `'${shownPath(root.entry)}'`);
    throw new UsageError(`'${shownPath(each)}' lies beside both ${a} and ${b}. Name the story to test.`);
  });
  if (tests.length > 0) return tests;
  const [expected = folder] = byFolder.keys();
  throw new UsageError(
    `There are no walkthroughs. Write a '.txt' file in '${shownPath(expected)}' with a line '> …' for each step, and run 'storylint test --update'.`,
  );
}
