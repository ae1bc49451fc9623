import { enginePath, readFromDisk } from "../../workspace/disk";
import { ToolProblem } from "../tool";
import { parseScript, type Script } from "../walkthrough/script";

/** `path` is as the author gave it. */
export function readScript(path: string): Script {
  const file = readFromDisk(enginePath(path));
  const unreadable = file ? file.storage.unreadable : "there is no such file";
  if (!file || unreadable) throw new ToolProblem(`The script '${path}' cannot be read: ${unreadable}.`);
  const script = parseScript(file.text);
  const [problem] = script.problems;
  if (problem) throw new ToolProblem(`${path}:${problem.line + 1}: ${problem.message}`);
  if (script.steps.length > 0) return script;
  throw new ToolProblem(`The script '${path}' has no steps. Put '>' before each command or choice.`);
}
