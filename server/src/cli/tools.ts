import { SETTINGS } from "@storylint/shared/settings";
import type { Tools } from "../toolchain/settings";
import type { Control } from "../toolchain/tool";
import type { Script } from "../toolchain/walkthrough/script";
import { enginePath } from "../workspace/disk";
import { type Arguments, type Command, UsageError } from "./command";

const TIME_LIMIT = SETTINGS["playtest.timeLimit"].default;

/** The flags of every command that runs the author's programs. */
export const TOOL_FLAGS: Command["flags"] = {
  python: { value: "PATH", description: "The Python to use, in place of the project's own or the one on PATH" },
  t3make: { value: "PATH", description: "The TADS 3 compiler to use, in place of the one on PATH" },
  frob: { value: "PATH", description: "The TADS 3 interpreter to use, in place of the one on PATH" },
  "time-limit": { value: "N", description: `Seconds that one turn of play may take (default ${TIME_LIMIT})` },
};

export function toolsOf(args: Arguments): Tools {
  // A path on a command line starts at the current folder, where one in a setting starts at the project.
  const program = (flag: string): string => (args.value(flag) ?? "").replace(/^.*[\\/].*$/, (path) => enginePath(path));
  const timeLimit = args.integer("time-limit", TIME_LIMIT, 1);
  return { python: program("python"), t3make: program("t3make"), frob: program("frob"), timeLimit };
}

/** What `--script` names. */
export async function scriptOf(args: Arguments): Promise<Script | undefined> {
  const path = args.value("script");
  if (path === undefined) return undefined;
  return supervised(async () => (await import("../toolchain/play/read-script")).readScript(path));
}

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"];

/** Runs a job with a progress line on a terminal. Ctrl+C ends its programs and removes its temporary files. */
export async function supervised<T>(job: (control: Control) => Promise<T>): Promise<T> {
  const { Runaway, ToolProblem } = await import("../toolchain/tool");
  const stopper = new AbortController();
  const cancel = (): void => stopper.abort(new UsageError("Cancelled"));
  let shown = "";
  const progress = (doing: string): void => {
    if (doing !== shown && process.stderr.isTTY) process.stderr.write(`\r\x1b[K${(shown = doing)}`);
  };
  for (const signal of SIGNALS) process.on(signal, cancel);
  try {
    return await job({ signal: stopper.signal, progress });
  } catch (error) {
    throw error instanceof ToolProblem || error instanceof Runaway ? new UsageError(error.message) : error;
  } finally {
    for (const signal of SIGNALS) process.off(signal, cancel);
    progress("");
  }
}
