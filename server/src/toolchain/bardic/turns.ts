import { namedAsEnding } from "../../bardic/world/graph";
import type { BardicStory } from "../../bardic/story";
import type { Files } from "../../core/files";
import type { Finding } from "../../core/finding";
import { basename, resolvePath } from "../../core/paths";
import { createFinding, type RuleInfo } from "../../core/rule";
import { firstLineOf, trimmedLine } from "../../core/text";
import { compilerError } from "../../workspace/rules/compiler";
import { endlessTurn, errorInText, failedCondition, playError, strandedPlayer } from "../../workspace/rules/playtest";
import type { ForceReport } from "../force/bardic/forcer";
import { type Fault, faultOf } from "../play/game";
import { importsOf, lineOf, type Site, sourceOf } from "./place";

/** What storylint_player.py says of one turn. */
export interface Report {
  readonly entered: readonly string[];
  readonly faults: readonly Failure[];
  /** None where the story stopped. */
  readonly shown: Shown | null;
  readonly force?: ForceReport;
}

export interface Failure extends Pick<Fault, "afterForce" | "certain"> {
  /**
   * The story stopped; the text got an `{ERROR: …}`; the engine went on without a word; the turn never ended; the
   * state could not be copied for undo.
   */
  readonly effect: "raised" | "shown" | "swallowed" | "hung" | "undo";
  /** The one that cannot be copied. */
  readonly variable?: string;
  /** It only follows from a failure that forcing went past. */
  readonly follows?: boolean;
  /** None for the imports. */
  readonly site: Site | null;
  /** Within the site's code. */
  readonly line: number;
  readonly error: string;
  readonly message: string;
  /** The innermost line of the author's own Python modules. */
  readonly cause: { readonly path: string; readonly line: number } | null;
}

export interface Shown {
  readonly passage: string;
  readonly section: number;
  readonly text: string;
  readonly choices: readonly { readonly site: Site; readonly text: string }[];
  /** What is typed into each `@input`. */
  readonly answers: Readonly<Record<string, string>>;
  readonly takesArguments: boolean;
  /** This part of the passage has a choice or a jump, open or not, and no ending of its own was shown. */
  readonly hasWayOn: boolean;
}

const SAYS_IT_ENDS = /\b(?:the end|game over)\W*$|^\W*(?:the end|game over)\W*$/im;

/** The faults of one turn, each on its source line. `stuck`: the player has no move. */
export function faultsOf({ faults, shown }: Report, stuck: boolean, story: BardicStory, files: Files): Fault[] {
  const failures = faults.filter(
    (failure) => !failure.follows && !isHarmless(failure, shown) && !hostNameOf(failure, story),
  );
  const found = failures.map((failure) => faultFor(failure, story, files));
  const passage = shown && story.passages.get(shown.passage);
  if (!passage) return found;

  const text = [shown.text, ...shown.choices.map(({ text }) => text)].join("\n");
  const error = /\{ERROR: .{0,200}?\}/.exec(text)?.[0];
  if (error && faults.every(({ effect }) => effect !== "shown"))
    found.push(faultOf(createFinding(errorInText, passage.name, `The player reads ${error} in '${shown.passage}'`)));
  // Where code failed, that is the fault, and this only follows from it.
  if (
    stuck &&
    shown.hasWayOn &&
    faults.every(({ effect }) => effect === "undo") &&
    !namedAsEnding(passage) &&
    !SAYS_IT_ENDS.test(shown.text)
  ) {
    const message = `The player is stranded in '${shown.passage}': none of its choices is open`;
    found.push(faultOf(createFinding(strandedPlayer, passage.name, message)));
  }
  return found;
}

/** The engine also tries the conditions of choices that it will not show. */
function isHarmless({ site, effect }: Failure, shown: Shown | null): boolean {
  if (effect !== "swallowed" || site?.kind !== "choice-condition" || !shown) return false;
  return site.passage !== shown.passage || (site.part === "choices" && site.section !== shown.section);
}

/** The name that a failure lacks, if it is one that the author's own program supplies. */
export function hostNameOf({ error, message }: Failure, { options }: BardicStory): string | undefined {
  return error === "NameError" ? options.hostNames.find((name) => message.includes(`'${name}'`)) : undefined;
}

function faultFor(failure: Failure, story: BardicStory, files: Files): Fault {
  const { site, line, cause, afterForce = false, certain = false } = failure;
  const code = site ? sourceOf(site, story) : importsOf(story);
  const span =
    (code && lineOf(code, line)) ?? story.passages.get(site?.passage ?? "")?.name ?? firstLineOf(story.entry);
  const file = cause && files.read(resolvePath(story.entry.path, cause.path));
  const related = file
    ? [{ span: trimmedLine(file, cause.line), message: `It fails in '${basename(file.path)}'` }]
    : [];
  const [rule, message] = wordingOf(failure);
  return { ...faultOf(createFinding(rule, span, message, { related }), failure.error), afterForce, certain };
}

function wordingOf({ effect, site, error, message, variable }: Failure): [RuleInfo, string] {
  const where = site ? `'${site.passage}'` : "its imports";
  const reason = `${error}${message && `: ${message.replace(/\s+/g, " ").slice(0, 300)}`}`;
  if (effect === "hung") return [endlessTurn, `The story hangs in ${where}: the turn ran past the time limit`];
  if (effect === "undo") {
    const what = variable ? `'${variable}'` : "The story's state";
    return [playError, `${what} cannot be copied for undo, so the story stops at the next choice with ${reason}`];
  }
  if (effect === "raised") return [playError, `The story stops in ${where} with ${reason}`];
  if (effect === "shown") return [errorInText, `The player reads {ERROR: …} in ${where}, from ${reason}`];
  if (site?.kind === "render") return [playError, `'${site.text}' is not drawn in ${where}, because of ${reason}`];
  if (site?.kind === "choice-condition")
    return [failedCondition, `A choice in ${where} is hidden, because its condition fails with ${reason}`];
  const what = site?.kind === "condition" ? "its condition" : "its code";
  return [failedCondition, `An @if branch in ${where} is skipped, because ${what} fails with ${reason}`];
}

/** Bardic's compiler stops at its first error, and says "✗ Kind", "in FILE", "on line N:" and what is wrong, a line each. */
export function refusalOf(reason: string, story: BardicStory, files: Files): Finding {
  const [, path, line, text] = /^✗ .*\n(?: in (.+)\n)? on line (\d+):\s+(.+)/m.exec(reason) ?? [];
  const file = (path && files.read(resolvePath(story.entry.path, path))) || story.entry;
  const passage = story.passages.get(/^In passage '(.+?)'/.exec(reason)?.[1] ?? "");
  // For a file that is missing further down, it names the one that the root file includes.
  const include = /^(?:Include file|Circular include)/.test(reason) ? story.includeFaults[0]?.include : undefined;
  const span = passage?.name ?? include?.written ?? trimmedLine(file, Number(line ?? 1));
  const message = `Bardic cannot compile the story: ${text ?? reason.trim().split("\n")[0]}`;
  return createFinding(compilerError, span, message, { help: reason });
}
