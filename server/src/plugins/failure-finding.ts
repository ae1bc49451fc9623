import type { Files } from "../core/files";
import type { Finding } from "../core/finding";
import { basename, resolvePath } from "../core/paths";
import { createFinding } from "../core/rule";
import { SourceFile, type Span, trimmedLine } from "../core/text";
import { pluginFailed } from "../workspace/rules/plugin-failed";
import type { Failure, Frame, Step } from "./messages";

const LONGEST_REASON = 400;

/** P000, on the plugin's own line that was running. Where the cause lies in another file, it says where. */
export function failureFinding(step: Step, { reason, frames }: Failure, files: Files, hint?: string): Finding {
  const stack = frames.map(({ path, line }) => ({ path: resolvePath(step.path, path), line }));
  const own = stack.find(({ path }) => path === step.path) ?? step;
  const cause = stack[0] && stack[0].path !== step.path ? stack[0] : undefined;
  const what = step.check ? `failed in '${step.check}'` : step.check === undefined ? "could not be loaded" : "failed";
  const shown = reason.slice(0, LONGEST_REASON).replace(/\s+/g, " ") + (reason.length > LONGEST_REASON ? "…" : "");
  return createFinding(pluginFailed, lineAt(own, files), `Plugin '${basename(step.path)}' ${what}: ${shown}`, {
    hint: cause ? `See line ${cause.line} of '${basename(cause.path)}'.` : hint,
    related: cause ? [{ span: lineAt(cause, files), message: "The cause is here" }] : [],
  });
}

/** P000 for a whole folder, on its first plugin. */
export function problemFinding(plugin: string, problem: string, files: Files): Finding {
  return createFinding(pluginFailed, lineAt({ path: plugin, line: 1 }, files), problem);
}

function lineAt({ path, line }: Frame, files: Files): Span {
  return trimmedLine(files.read(path) ?? new SourceFile(path, ""), line);
}
