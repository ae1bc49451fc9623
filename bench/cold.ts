import { spawnSync } from "node:child_process";
import { percentile, timed } from "./statistics";
import { folderOf, lint, type Subject } from "./subject";

/** The median times of a whole `lint` process and of the `peer` shell command. They take turns, so both see one load. */
export async function measureCold(
  subject: Subject,
  runs: number,
  peer?: string,
): Promise<{ ours: number; peer?: number }> {
  const [ours, theirs]: [number[], number[]] = [[], []];
  for (let run = 0; run < runs; run++) {
    ours.push(await timed(() => lint(subject)));
    if (peer) theirs.push(await timed(() => runPeer(peer, folderOf(subject))));
  }
  return { ours: percentile(ours, 50), peer: peer ? percentile(theirs, 50) : undefined };
}

export function runPeer(command: string, cwd: string, env = process.env): void {
  const { status, stdout, stderr } = spawnSync(command, {
    cwd,
    env,
    shell: true,
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  // A peer that gave up early would make the ratio meaningless.
  if (status !== 0) throw new Error(`The peer ended with status ${status}.\n${(stdout + stderr).slice(-2000)}`);
}
