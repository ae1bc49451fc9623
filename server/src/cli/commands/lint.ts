import type { Finding, Severity } from "../../core/finding";
import { countFindings } from "../../workspace/merge-findings";
import type { Workspace } from "../../workspace/workspace";
import { type Arguments, type Command, STATUS, UsageError } from "../command";
import { formatGithub } from "../formats/github";
import { formatJson } from "../formats/json";
import type { LintReport } from "../formats/report";
import { formatSarif } from "../formats/sarif";
import { formatText } from "../formats/text";
import { openWorkspace, PROJECT_FLAGS } from "../open-workspace";
import { openPlugins, PLUGIN_FLAGS, type Plugins } from "../run-plugins";
import { plural, print, printError, shownPath } from "../terminal";
import { supervised, TOOL_FLAGS, toolsOf } from "../tools";

const FORMATS = { text: formatText, json: formatJson, sarif: formatSarif, github: formatGithub };

export const command: Command = {
  operands: "[PATH...]",
  mostOperands: Infinity,
  flags: {
    verbose: { short: "v", description: "Also show info" },
    "errors-only": { short: "e", description: "Show only errors" },
    format: { value: "FORMAT", choices: Object.keys(FORMATS), description: "How to print the findings" },
    "json-output": { description: "The same as --format json" },
    werror: { description: "Report warnings as errors" },
    fix: { description: "Apply the safe fixes, and report what is left" },
    compiler: { description: "Also build TADS 3 games with t3make, and add what it reports" },
    ...PLUGIN_FLAGS,
    ...TOOL_FLAGS,
    ...PROJECT_FLAGS,
  },
  async run(args) {
    const format = formatOf(args);
    const workspace = await openWorkspace(args.operands.length > 0 ? args.operands : ["."], args);
    const plugins = await openPlugins(workspace, args);
    await plugins?.run();
    if (args.has("fix")) await fix(workspace, plugins);
    await plugins?.stop();
    if (args.has("compiler")) await build(workspace, args);

    const all = [...workspace.findings().values()].flat();
    const findings = args.has("werror") ? all.map(warningAsError) : all;
    const shown = shownSeverities(args);
    const report: LintReport = {
      stories: workspace.projects.map((project) => ({
        story: project.story,
        plugins: plugins?.checksOf(project) ?? 0,
      })),
      findings: findings.filter(({ severity }) => shown.includes(severity)),
      counts: countFindings(findings),
      leftOut: findings.filter(({ name }) => name === "file-in-no-story" || name === "not-in-makefile").length,
      rules: workspace.projects.flatMap(({ rules }) => rules),
    };
    print(FORMATS[format](report));
    return report.counts.errors > 0 ? STATUS.errorsFound : STATUS.clean;
  },
};

function formatOf(args: Arguments): keyof typeof FORMATS {
  const format = args.value("format") ?? (args.has("json-output") ? "json" : "text");
  if (args.has("json-output") && format !== "json")
    throw new UsageError(`'--json-output' cannot go with '--format ${format}'`);
  return format as keyof typeof FORMATS;
}

function shownSeverities(args: Arguments): Severity[] {
  if (args.has("errors-only")) return ["error"];
  return args.has("verbose") ? ["error", "warning", "info"] : ["error", "warning"];
}

function warningAsError(finding: Finding): Finding {
  return finding.severity === "warning" ? { ...finding, severity: "error" } : finding;
}

async function build({ projects }: Workspace, args: Arguments): Promise<void> {
  const { compile, isBuildable } = await import("../../toolchain/compile");
  for (const project of projects.filter(isBuildable)) {
    const { findings } = await supervised((control) => compile(project, toolsOf(args), control));
    project.setOutsideFindings("compiler", findings);
  }
}

/** Says what it did on standard error, which leaves the output fit for a program to read. */
async function fix(workspace: Workspace, plugins: Plugins | undefined): Promise<void> {
  const { fixFiles } = await import("../../workspace/fix-files");
  const { fixes, files, refused } = await fixFiles(workspace, () => workspace.update().then(plugins?.run));
  printError(
    fixes > 0 ? `Applied ${plural(fixes, "fix", "fixes")} in ${plural(files, "file")}.` : "No safe fix was applied.",
  );
  for (const [path, reason] of refused) printError(`'${shownPath(path)}' was left as it is: ${reason}.`);
}
