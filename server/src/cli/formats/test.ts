import type { Finding } from "../../core/finding";
import type { Story } from "../../core/story";
import { diffOf } from "../../toolchain/walkthrough/compare";
import type { Failure, Outcome, Tested } from "../../toolchain/walkthrough/run";
import { type Paint, paintFor, plural, printable, shownPath } from "../terminal";
import { diagnosticOf } from "./json";
import { locationOf } from "./report";
import { describeFinding, placeOf } from "./text";

export interface TestedStory extends Tested {
  readonly story: Story;
}

/** Of the places that no walkthrough visits, unless all are asked for. */
const MOST_LISTED = 10;
const STATUSES = ["passed", "updated", "failed", "invalid"] as const;
const WORDS = { passed: "passed", updated: "updated", failed: "failed", invalid: "could not be run" } as const;

const countOf = (stories: readonly TestedStory[], wanted: Outcome["status"]): number =>
  stories.flatMap(({ outcomes }) => outcomes).filter(({ status }) => status === wanted).length;

export function formatTestText(stories: readonly TestedStory[], verbose: boolean): string {
  const paint = paintFor(process.stdout);
  const counts = STATUSES.filter((status) => countOf(stories, status) > 0);
  const unbuilt = stories.filter(({ errors }) => errors.length > 0).length;
  const totals = [
    ...counts.map((status) => `${countOf(stories, status)} ${WORDS[status]}`),
    ...(unbuilt > 0 ? [`${plural(unbuilt, "story does", "stories do")} not build`] : []),
  ];
  const failures = stories.flatMap(({ outcomes }) => outcomes).map(({ failures }) => failures);
  const canRecord = failures.some((each) => each.length > 0 && each.every(({ texts }) => texts));
  const advice = canRecord ? "\nIf the game's text is right, 'storylint test --update' records it." : "";
  const parts = stories.flatMap((tested) => describeStory(tested, verbose, paint));
  return [...parts, paint("bold", totals.join(" · ")) + advice].join("\n\n");
}

function describeStory(
  { story, errors, outcomes, notes, unvisited }: TestedStory,
  verbose: boolean,
  paint: Paint,
): string[] {
  if (errors.length > 0) return errors.map((error) => describeFinding(error, paint));
  const { size } = story.graph.places;
  const shown = verbose ? unvisited : unvisited.slice(0, MOST_LISTED);
  const places = [
    `Visited ${size - unvisited.length} of ${plural(size, story.language === "bardic" ? "passage" : "room")}.${unvisited.length > 0 ? " Never visited:" : ""}`,
    ...shown.map(({ id, span }) => `  ${printable(id)}  ${paint("dim", placeOf(span))}`),
    ...(shown.length < unvisited.length
      ? [paint("dim", `  ${unvisited.length - shown.length} more; --verbose lists all.`)]
      : []),
  ];
  return [
    outcomes
      .map((outcome) => describeOutcome(outcome, paint))
      .join("\n")
      .trimEnd(),
    ...notes.map((note) => `Note: ${printable(note)}`),
    places.join("\n"),
  ];
}

function describeOutcome({ path, status, steps, failures }: Outcome, paint: Paint): string {
  const mark = failures.length > 0 ? paint("red", "✗") : paint("green", "✓");
  const detail = `${plural(steps, "step")}${status === "updated" ? ", updated" : ""}`;
  const lines = failures.flatMap((failure) => [...describeFailure(path, failure, paint), ""]);
  const title = `${mark} ${printable(shownPath(path))}  ${paint("dim", detail)}`;
  return [title, ...lines.map((line) => line && `  ${line}`)].join("\n");
}

function describeFailure(path: string, { kind, step, line, message, texts, fault }: Failure, paint: Paint): string[] {
  const where = `${printable(shownPath(path))}:${line + 1}${step > 0 ? `, step ${step}` : ""}`;
  if (fault) return [`${where}: The story fails.`, ...describeFinding(fault, paint).split("\n")];
  const diff = texts && kind === "differs" ? diffOf(texts.expected, texts.actual).map(printable) : [];
  const coloured = (text: string): string => paint(text[0] === "-" ? "red" : text[0] === "+" ? "green" : "dim", text);
  return [`${where}: ${printable(message)}`, ...diff.map(coloured)];
}

export function formatTestJson(stories: readonly TestedStory[]): string {
  const faultsIn = ({ errors, outcomes }: TestedStory): Finding[] => [
    ...errors,
    ...outcomes.flatMap(({ failures }) => failures.flatMap(({ fault }) => fault ?? [])),
  ];
  const output = {
    summary: Object.fromEntries(STATUSES.map((status) => [status, countOf(stories, status)])),
    walkthroughs: stories.flatMap(({ story, outcomes }) =>
      outcomes.map(({ path, status, steps, failures }) => ({
        file: shownPath(path),
        story: shownPath(story.entry.path),
        status,
        steps,
        failures: failures.map(({ kind, step, line, message, texts, fault }) => ({
          ...{ kind, step, line: line + 1, message, ...texts },
          source: fault && locationOf(fault.span),
        })),
      })),
    ),
    diagnostics: stories.flatMap(faultsIn).map(diagnosticOf),
    unvisited: stories.flatMap(({ errors, unvisited }) =>
      errors.length > 0 ? [] : unvisited.map(({ id, span }) => ({ id, ...locationOf(span) })),
    ),
    notes: stories.flatMap(({ notes }) => notes),
    // A map is of one story.
    coverage: stories.length === 1 ? stories[0]?.coverage : undefined,
  };
  return JSON.stringify(output, null, 2);
}

const PLAIN: Paint = (_style, text) => text;

/** XML has no way to write a control character. */
const escaped = (text: string): string =>
  text
    .replace(/[^\n]+/g, printable)
    .replace(/[\p{Cs}\ufffe\uffff]/gu, "\ufffd")
    .replace(/[<>&"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

export function formatTestJunit(stories: readonly TestedStory[]): string {
  const suites = stories.flatMap((tested) => {
    const { story, errors, outcomes } = tested;
    const suite = escaped(shownPath(story.entry.path));
    const problem = (tag: string, message: string, lines: readonly string[]): string =>
      `<${tag} message="${escaped(message)}">${escaped(lines.join("\n"))}</${tag}>`;
    const testcase = (file: string, seconds: number, body: string): string =>
      `    <testcase classname="${suite}" name="${escaped(file)}" file="${escaped(file)}" time="${seconds.toFixed(3)}">${body}</testcase>`;
    const cases = outcomes.map(({ path, status, failures, seconds }) => {
      const lines = failures.flatMap((failure) => describeFailure(path, failure, PLAIN));
      const tag = status === "invalid" ? "error" : "failure";
      return testcase(shownPath(path), seconds, failures[0] ? problem(tag, failures[0].message, lines) : "");
    });
    const unbuilt = errors.map((error) => describeFinding(error, PLAIN));
    if (unbuilt.length > 0)
      cases.push(testcase(shownPath(story.entry.path), 0, problem("error", "The story does not build", unbuilt)));
    const counts = `tests="${cases.length}" failures="${countOf([tested], "failed")}" errors="${countOf([tested], "invalid") + Math.sign(errors.length)}"`;
    return [`  <testsuite name="${suite}" ${counts}>`, ...cases, "  </testsuite>"];
  });
  return ['<?xml version="1.0" encoding="UTF-8"?>', '<testsuites name="storylint">', ...suites, "</testsuites>"].join(
    "\n",
  );
}
