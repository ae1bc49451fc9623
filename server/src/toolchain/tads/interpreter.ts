import { basename } from "../../core/paths";
import { Tool } from "../tool";

const T3RUN_OPTIONS = ["-plain", "-cs", "utf8", "-s44", "-ns22"];
/** Forcing goes back by undo, so that gets all the room that it can. */
const FROB_OPTIONS = ["-i", "plain", "-p", "-k", "utf8", "-s", "44", "-u", "64"];

/** The options for a plain UTF-8 console, with file access and the network off. Workbench's `t3run` refuses `frob`'s. */
export async function interpreterOptions(
  program: string,
  place: { readonly cwd: string; readonly signal: AbortSignal },
  timeLimit: number,
): Promise<string[]> {
  if (/^t3run/i.test(basename(program))) return T3RUN_OPTIONS;
  // A frob that was built without networking does not know the option that turns it off.
  let help = "";
  for await (const line of new Tool(program, ["--help"], place).lines(timeLimit)) help += line;
  return help.includes("--net-safety-level") ? [...FROB_OPTIONS, "-N", "22"] : FROB_OPTIONS;
}
