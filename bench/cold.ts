import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { percentile, timed } from "./statistics";
import { folderOf, lint, type Subject } from "./subject";

interface Cold {
  /** With the user's cache filled. */
  readonly ours: number;
  readonly emptyCache: number;
  readonly peer?: number;
}

/** The median times of a whole `lint` process and of the `peer` shell command. They take turns, so all see one load. */
export async function measureCold(subject: Subject, runs: number, peer?: string): Promise<Cold> {
  const [ours, empty, theirs]: [number[], number[], number[]] = [[], [], []];
  for (let run = 0; run < runs; run++) {
    const cache = mkdtempSync(join(tmpdir(), "storylint-cache-"));
    try {
      empty.push(await timed(() => lint(subject, [], cache)));
      ours.push(await timed(() => lint(subject, [], cache)));
    } finally {
      rmSync(cache, { recursive: true, force: true });
    }
    if (peer) theirs.push(await timed(() => runPeer(peer, folderOf(subject))));
  }
  return {
    ours: percentile(ours, 50),
    emptyCache: percentile(empty, 50),
    peer: peer ? percentile(theirs, 50) : undefined,
  };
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
