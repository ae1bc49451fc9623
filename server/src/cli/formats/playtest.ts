import type { Finding } from "../../core/finding";
import type { Story } from "../../core/story";
import type { Span } from "../../core/text";
import type { Played } from "../../toolchain/play/play";
import { paintFor, plural, printable } from "../terminal";
import { diagnosticOf } from "./json";
import { locationOf } from "./report";
import { describeFinding, placeOf } from "./text";

export type RoutedFinding = Finding & { readonly route: readonly string[] };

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
  const { runs, turns, places, links, unreached, untaken, notes } = played;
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
    `${plural(runs, "run")} · ${plural(turns, "turn")} · seed ${seed}`,
    `Reached ${places - unreached.length} of ${plural(places, place)} and took ${links - untaken.length} of ${plural(links, link)}.`,
    faults.length > 0
      ? paint("bold", `${plural(faults.length, "fault")} found.`)
      : paint("green", "✓ No faults found."),
  ];
  return [
    ...faults.map((fault) => describeFinding(fault, paint)),
    list(
      "Never reached:",
      unreached.map(({ id, span }) => [id, span]),
    ),
    list(
      "Never taken:",
      untaken.map(({ from, label, span }) => [`${from}: ${label}`, span]),
    ),
    notes.map((note) => `Note: ${printable(note)}`).join("\n"),
    totals.join("\n"),
  ]
    .filter(Boolean)
    .join("\n\n");
}

export function formatPlaytestJson({ played, seed, faults }: PlaytestReport): string {
  const { runs, turns, places, links, unreached, untaken, notes, coverage } = played;
  const output = {
    summary: { runs, turns, seed, faults: faults.length, places, links },
    diagnostics: faults.map((fault) => ({ ...diagnosticOf(fault), route: fault.route })),
    unreached: unreached.map(({ id, span }) => ({ id, ...locationOf(span) })),
    untaken: untaken.map(({ from, to, label, span }) => ({ from, to, label, ...locationOf(span) })),
    notes,
    coverage,
  };
  return JSON.stringify(output, null, 2);
}
