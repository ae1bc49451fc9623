import { type ChildProcess, spawn, type SpawnOptions, spawnSync } from "node:child_process";
import { normalize } from "node:path";
import spawnBatch from "cross-spawn";
import { closure } from "../core/graph";

/** How a child ended. */
export type Ending = { readonly exitCode: number } | { readonly signal: string } | { readonly notStarted: string };

export interface Child {
  readonly process: ChildProcess;
  /** Settles once the child is gone and its output has been read. Never rejects. */
  readonly ended: Promise<Ending>;
  /** Ends the child at once, with whatever it started. */
  kill(): void;
}

/** How long a process that escaped the child's group may hold its output open. */
const DRAIN_MS = 500;

/** Starts a program, that cannot outlive this process even if that is killed. */
export function startChild(
  command: string,
  args: readonly string[],
  options: Pick<SpawnOptions, "cwd" | "env" | "stdio"> = {},
): Child {
  // On Windows, Node puts a child that is not detached in a job that ends with this process.
  const ownGroup = process.platform !== "win32";
  // Only cmd.exe can run a batch file, such as pyenv's `python.bat`, and each argument must be escaped for it.
  const start = !ownGroup && /\.(?:bat|cmd)$/i.test(command) ? spawnBatch : spawn;
  const child = start(normalize(command), args, { ...options, detached: ownGroup, windowsHide: true });
  const guard = ownGroup && child.pid !== undefined ? guardGroup(child.pid) : undefined;
  const streams = child.pid === undefined ? [] : child.stdio;
  // Writing to a child that has gone fails, and `ended` tells why.
  for (const stream of streams) stream?.on("error", () => {});

  child.once("exit", () => {
    guard?.stdin?.end();
    setTimeout(() => streams.forEach((stream) => stream?.destroy()), DRAIN_MS).unref();
  });
  const ended = new Promise<Ending>((resolve) => {
    child.on("error", ({ message }) => child.pid === undefined && resolve({ notStarted: message }));
    child.once("close", (exitCode, signal) => resolve(signal ? { signal } : { exitCode: exitCode ?? 0 }));
  });
  return { process: child, ended, kill: () => (ownGroup ? void child.kill("SIGKILL") : killTree(child)) };
}

/**
 * A child stuck in a loop cannot notice that we have gone. So a shell waits on a pipe, which the system closes however
 * we end, and then kills the child's whole process group.
 */
function guardGroup(group: number): ChildProcess {
  const guard = spawn("/bin/sh", ["-c", `read _; kill -s KILL -- -${group}`], {
    detached: true,
    stdio: ["pipe", "ignore", "ignore"],
  });
  guard.on("error", () => {});
  guard.stdin?.on("error", () => {});
  return guard;
}

/** Waits until it is done: this process may be about to end, and would take `taskkill` with it. */
function killTree(child: ChildProcess): void {
  if (child.pid === undefined || child.exitCode !== null || child.signalCode !== null) return;
  const run = (program: string, ...args: string[]): string => {
    const path = `${process.env.SystemRoot ?? "C:\\Windows"}\\System32\\${program}.exe`;
    const { output } = spawnSync(path, args, { encoding: "latin1", windowsHide: true, timeout: 10_000 });
    return [output].flat().join("").replaceAll("\0", "");
  };
  // Wine's taskkill has no `/t`, and answers with its usage.
  if (run("taskkill", "/pid", String(child.pid), "/t", "/f").includes("Usage:")) {
    const pairs = [...run("wbem\\wmic", "process", "get", "ParentProcessId,ProcessId").matchAll(/(\d+) +(\d+)/g)];
    const tree = closure([String(child.pid)], (pid) =>
      pairs.flatMap(([, parent, own = ""]) => (parent === pid ? own : [])),
    );
    run("taskkill", "/f", ...[...tree].flatMap((pid) => ["/pid", pid]));
  }
  child.kill();
}

/** Completes the sentence "The program …". */
export function describeEnding(ending: Ending): string {
  if ("notStarted" in ending) return `could not be started (${ending.notStarted})`;
  return "signal" in ending ? `was ended by ${ending.signal}` : `exited with status ${ending.exitCode}`;
}
