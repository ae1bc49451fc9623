import type { Finding } from "../../core/finding";
import { basename } from "../../core/paths";
import { lineNumberOf } from "../../core/text";
import type { Project } from "../../workspace/project";
import { engineFor } from "../live/engine";
import type { PlayedFault } from "../play/play";
import type { Tools } from "../settings";
import type { Control } from "../tool";
import { addWalkthrough } from "./files";
import { walkthroughOf } from "./record";
import { playScript } from "./run";

export interface SavedFaults {
  readonly paths: readonly string[];
  /** How many faults no walkthrough could be made to meet. */
  readonly left: number;
}

const placeOf = ({ span }: Finding): string => `${basename(span.file.path)}:${lineNumberOf(span)}`;

/**
 * Writes a walkthrough for each of a playtest's faults, which fails until the fault is mended. Each is played first, to
 * be sure of that. The caller checks trust.
 */
export async function saveFaults(
  project: Project,
  faults: readonly PlayedFault[],
  tools: Tools,
  control: Control,
): Promise<SavedFaults> {
  const { story, files, root } = project;
  const paths = new Set<string>();
  let saved = 0;
  const engine = await engineFor(story, { files, tools, control });
  try {
    const playable = faults.some(({ actions }) => actions) && (await engine.load(story)).length === 0;
    for (const [at, { finding, seed, actions }] of (playable ? faults : []).entries()) {
      if (!actions) continue;
      control.progress("Saving the faults as walkthroughs", at / faults.length);
      const steps = actions.map((action, line) => ({ action, line }));
      const { play, stops } = await playScript({ seed, steps }, engine, project);
      const met = stops.find(
        ({ fault }) =>
          fault?.code === finding.code &&
          fault.span.file.path === finding.span.file.path &&
          lineNumberOf(fault.span) === lineNumberOf(finding.span),
      );
      if (!met) continue;
      const answers = play.turns.slice(0, met.step).map(({ scene }) => engine.plainText(scene.output));
      const notes = [`A playtest met this at ${placeOf(finding)}: ${finding.message}`];
      const text = walkthroughOf({ seed, notes, actions: actions.slice(0, met.step) }, answers);
      paths.add(addWalkthrough(root.entry, `fault ${placeOf(finding).replace(/\.\w+:/, " ")}`, text));
      saved++;
    }
    return { paths: [...paths], left: faults.length - saved };
  } finally {
    await engine.close();
  }
}

/** What was saved, in a sentence or two. */
export function describeSaved({ paths, left }: SavedFaults): string {
  const names = paths.map((path) => basename(path)).join(", ");
  const saved = paths.length > 0 ? `Saved in walkthroughs/: ${names}.` : "No walkthrough was saved.";
  const why = "a walkthrough stops at its first error, and can force nothing but a place";
  return left > 0 ? `${saved} ${left === 1 ? "One fault is" : `${left} faults are`} left out: ${why}.` : saved;
}
