import type { Finding } from "../../core/finding";
import { playTime } from "../../core/play-time";
import { type Span, textOf } from "../../core/text";
import type { Counts } from "../../workspace/merge-findings";
import { type Paint, paintFor, plural, printable, shownPath } from "../terminal";
import { type LintReport, locationOf } from "./report";

const COLOURS = { error: "red", warning: "yellow", info: "cyan" } as const;

/** Paragraphs of prose are one long line each, so only the part around a finding is shown. */
const EXCERPT_WIDTH = 100;

export function formatText(
  { stories, findings, counts, leftOut }: LintReport,
  paint = paintFor(process.stdout),
): string {
  const hidden = counts.errors + counts.warnings + counts.info - findings.length;
  const fixable = findings.filter(({ fixes }) => fixes.some(({ safe }) => safe)).length;
  const verdict = findings.length === 0 && counts.warnings === 0 ? paint("green", "✓ No issues found!") : "";
  const footer = [
    verdict || paint("bold", totalsLine(counts)),
    leftOut ? paint("yellow", `${plural(leftOut, "source file belongs", "source files belong")} to no story.`) : "",
    hidden > 0 ? paint("dim", `${hidden} not shown; --verbose shows all.`) : "",
    fixable > 0 ? `${fixable} can be repaired with --fix.` : "",
    findings[0] ? paint("dim", `For more on a finding: storylint explain CODE`) : "",
  ];
  return [
    ...findings.map((finding) => describeFinding(finding, paint)),
    stories.map((each) => summaryOf(each, paint)).join("\n"),
    footer.filter(Boolean).join("\n"),
  ].join("\n\n");
}

export function totalsLine({ errors, warnings, info }: Counts): string {
  return `${errors} error(s) · ${warnings} warning(s) · ${info} info`;
}

/** As `bardic lint` words it. */
function summaryOf({ story, plugins }: LintReport["stories"][number], paint: Paint): string {
  const summary = story.summary();
  const [place, link] = story.language === "bardic" ? ["passage", "choice"] : ["room", "exit"];
  const parts = [
    plural(summary.places, place),
    summary.files > 1 && `${summary.files} files`,
    plural(summary.links, link),
    `~${String(summary.words).replace(/\B(?=(?:\d{3})+$)/g, ",")} words`,
    `~${playTime(summary)} play time`,
    plugins > 0 && plural(plugins, "plugin"),
  ];
  return `${paint("bold", printable(shownPath(story.entry.path)))}\n  ${parts.filter(Boolean).join(" · ")}`;
}

export function describeFinding({ severity, code, span, message, hint, related }: Finding, paint: Paint): string {
  const [source, marks] = excerptOf(span);
  const number = String(locationOf(span).line).padStart(5);
  const margin = " ".repeat(number.length);
  const excerpt = [
    `${paint("dim", `${number} |`)} ${source}`,
    `${paint("dim", `${margin} |`)} ${paint(COLOURS[severity], marks)}`,
  ];
  return [
    `${paint("bold", placeOf(span))}: ${paint(COLOURS[severity], `${severity} ${code}`)} ${printable(message)}`,
    ...(source.trim() ? excerpt : []),
    ...(hint ? [`${margin} → ${printable(hint)}`] : []),
    ...related.map((place) => paint("dim", `${margin} · ${placeOf(place.span)}: ${printable(place.message)}`)),
  ].join("\n");
}

export function placeOf(span: Span): string {
  const { file, line, column } = locationOf(span);
  return `${printable(file)}:${line}:${column}`;
}

/** The span's first line, and carets to go under it. */
function excerptOf({ file, start, end }: Span): [source: string, marks: string] {
  const line = file.lineSpan(file.positionAt(start).line);
  const from = Math.min(start, line.end) - line.start < EXCERPT_WIDTH - 30 ? line.start : start - 30;
  const to = Math.min(line.end, from + EXCERPT_WIDTH);
  const shown = (start: number, end: number): string => printable(textOf({ file, start, end }));
  const cut = from > line.start ? "…" : "";
  const source = cut + shown(from, to) + (to < line.end ? "…" : "");
  const marks = "^".repeat(Math.max(1, widthOf(shown(start, Math.min(end, to)))));
  return [source, " ".repeat(cut.length + widthOf(shown(from, start))) + marks];
}

const WIDE = /[\p{Emoji_Presentation}\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}]/gu;

/** In terminal cells, near enough. */
function widthOf(text: string): number {
  return Array.from(text.replace(/\p{M}/gu, "").replace(WIDE, "##")).length;
}
