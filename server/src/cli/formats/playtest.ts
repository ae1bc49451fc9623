import type { Finding } from "../../core/finding";
import type { Story } from "../../core/story";
import type { Span } from "../../core/text";
import type { Played } from "../../toolchain/play/play";
import type { Unplayed } from "../../toolchain/play/tally";
import { paintFor, plural, printable } from "../terminal";
import { diagnosticOf } from "./json";
import { locationOf } from "./report";
import { describeFinding, placeOf } from "./text";

export type RoutedFinding = Finding & { readonly route: readonly string[]; readonly forced: boolean };

export interface PlaytestReport {
  readonly story: Story;
  readonly played: Played;
  readonly seed: number;
  readonly faults: readonly RoutedFinding[];
}

/** Of each list of what was never reached, unless all are asked for. */
const MOST_LISTED = 10;

export function formatPlaytestText({ story, played, seed, faults }: PlaytestReport, verbose: boolean): string {
  const paint = paintFor(process.stdout);
  const { runs, turns, places, links, unreached, untaken, notes, unplayed, forcing } = played;
  const [real, forced] = [faults.filter((fault) => !fault.forced), faults.filter((fault) => fault.forced)];
  const hidden = verbose ? 0 : Math.max(forced.length - MOST_LISTED, 0);
  const [place, link] = story.language === "bardic" ? ["passage", "choice"] : ["room", "exit"];
  const list = (title: string, rows: readonly (readonly [string, Span])[]): string => {
    const shown = verbose ? rows : rows.slice(0, MOST_LISTED);
    const more =
      rows.length > shown.length ? [paint("dim", `  ${rows.length - shown.length} more; --verbose lists all.`)] : [];
    const lines = shown.map(([text, span]) => `  ${printable(text)}  ${paint("dim", placeOf(span))}`);
    // Where the story did not start, all of it would be listed.
    return rows.length > 0 && unreached.length < places ? [paint("bold", title), ...lines, ...more].join("\n") : "";
  };
  const totals = [
    `${plural(runs, "run")} · ${plural(turns, "turn")} ${forcing ? `· ${plural(forcing.tries, "try", "tries")} ` : ""}· seed ${seed}`,
    `Reached ${places - unreached.length} of ${plural(places, place)} and took ${links - untaken.length} of ${plural(links, link)}.`,
    forcing && `${forcing.byPlay} of the ${place}s took no force.`,
    real.length > 0
      ? paint("bold", `${plural(real.length, "fault")} found.`)
      : unplayed
        ? paint("bold", "Not played.")
        : paint("green", `✓ No faults found${forced.length > 0 ? " that a player is sure to meet" : ""}.`),
    forced.length > 0 && `${plural(forced.length, "other")} may come only from the forcing.`,
  ].filter(Boolean);
  return [
    ...real.map((fault) => describeFinding(fault, paint)),
    ...forced.slice(0, forced.length - hidden).map((fault) => describeFinding(fault, paint)),
    hidden > 0 && paint("dim", `${hidden} more may come only from the forcing; --verbose lists all.`),
    list(
      "Never reached:",
      unreached.map(({ id, span }) => [forcing ? `${id}: ${forcing.reasons.get(id)}` : id, span]),
    ),
    list(
      "Never taken:",
      untaken.map(({ from, label, span }) => [`${from}: ${label}`, span]),
    ),
    notes.map((note) => `Note: ${printable(note)}`).join("\n"),
    unplayed && describeUnplayed(unplayed),
    totals.join("\n"),
  ]
    .filter(Boolean)
    .join("\n\n");
}

function describeUnplayed({ reason, output }: Unplayed): string {
  const lines = output ? ["Its last output:", ...output.split("\n").map((line) => `  | ${printable(line)}`)] : [];
  return [`The story was not played, because ${printable(reason)}.`, ...lines].join("\n");
}

export function formatPlaytestJson({ played, seed, faults }: PlaytestReport): string {
  const { runs, turns, places, links, unreached, untaken, notes, coverage, unplayed, forcing } = played;
  const reach = { reached: places - unreached.length, taken: links - untaken.length, played: !unplayed };
  const force = forcing && { tries: forcing.tries, triesLeft: forcing.left, reachedByPlay: forcing.byPlay };
  const forced = faults.filter((fault) => fault.forced).length;
  const output = {
    summary: {
      runs,
      turns,
      seed,
      faults: faults.length - forced,
      places,
      links,
      ...reach,
      ...(force && { ...force, forced }),
    },
    diagnostics: faults.map((fault) => ({
      ...diagnosticOf(fault),
      route: fault.route,
      ...(fault.forced && { forced: true }),
    })),
    unreached: unreached.map(({ id, span }) => ({ id, ...locationOf(span), reason: forcing?.reasons.get(id) })),
    untaken: untaken.map(({ from, to, label, span }) => ({ from, to, label, ...locationOf(span) })),
    notes,
    unplayed,
    coverage,
  };
  return JSON.stringify(output, null, 2);
}
