import type { PlaytestOptions, PlaytestSummary } from "@storylint/shared/toolchain";
import { dirname, resolvePath } from "../../core/paths";
import type { Script } from "../../toolchain/walkthrough/script";
import { showInstead } from "./map";
import type { Job } from "./toolchain";

export async function runPlaytest(job: Job, options: PlaytestOptions | undefined): Promise<PlaytestSummary> {
  const { session, project, tools, control, publish } = job;
  const { playtest, withRoute } = await import("../../toolchain/playtest");
  const { entry, language } = project.story;
  const { forceTime, ...plan } = await settingsOf(job);
  const force = options?.force === true ? { seconds: forceTime } : undefined;
  const played = await playtest(project, { ...plan, force, mode: "both" }, tools, control);
  const findings = played.faults.map((fault) => withRoute(fault, true));
  const published = await publish(findings);
  const doubtful = new Set(findings.filter((_, at) => played.faults[at]?.forced).map(({ hint }) => hint));
  const forced = published.filter(({ hint }) => doubtful.has(hint)).length;
  const { turns, notes, coverage, unplayed } = played;
  const uri = session.documents.uriOf(entry.path);
  return {
    entry: uri,
    language,
    turns,
    faults: published.length - forced,
    notes,
    coverage,
    unplayed,
    ...(force && { forced }),
  };
}

/** The map shows what this finds until the story is next changed. Gives the story's URI. */
export async function mapRunningGame(job: Job): Promise<string> {
  const { session, project, tools, control } = job;
  const { runningMap } = await import("../../toolchain/running-map");
  const map = await runningMap(project, await settingsOf(job), tools, control);
  showInstead(project.story, map);
  return session.documents.uriOf(project.story.entry.path);
}

type Numbers = Record<"runs" | "turns" | "seed" | "forceTime", number>;

async function settingsOf({ session, project }: Job): Promise<Numbers & { script: Script | undefined }> {
  const { path } = project.story.entry;
  const settings = session.configuration.settingsFor(path);
  const number = (key: keyof Numbers): number => Math.floor(settings[`playtest.${key}`]);
  const { readScript } = await import("../../toolchain/play/read-script");
  const name = settings["playtest.script"];
  const script = name ? readScript(resolvePath(dirname(path), name)) : undefined;
  return { runs: number("runs"), turns: number("turns"), seed: number("seed"), forceTime: number("forceTime"), script };
}
