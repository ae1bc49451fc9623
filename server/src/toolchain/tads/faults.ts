import type { Finding } from "../../core/finding";
import { basename } from "../../core/paths";
import { createFinding } from "../../core/rule";
import { firstLineOf, type Span, textOf } from "../../core/text";
import { displayNameOf } from "../../tads/world";
import { linterRules } from "../../workspace/rules/compiler";
import { playError } from "../../workspace/rules/playtest";
import { type Fault, faultOf } from "../play/game";
import type { Frame, GameEvent } from "./events";
import type { Sources } from "./sources";

type Failure = Extract<GameEvent, { type: "fault" }>;
type LintMessage = Extract<GameEvent, { type: "lint" }>;

/** Whether the game only met the limits that it is played under. */
export function wasDenied({ kind, message }: Failure): boolean {
  return /^(?:File|Net)SafetyException$/.test(kind) || /safety (?:level|setting)/i.test(message);
}

/** On the author's innermost line. With none on the stack, on their innermost object, or else on `room`. */
export function runtimeFault(failure: Failure, room: string | undefined, sources: Sources): Fault {
  const { kind, message } = failure;
  const frames = withinTurn(failure.frames, sources);
  const names = [...frames.map(({ self }) => self), kind, room ?? ""];
  const span =
    sources.ownLineIn(frames) ??
    names.map((name) => sources.definitionOf(name)).find(Boolean) ??
    firstLineOf(sources.story.entry);
  const innermost = frames.map(({ file, line }) => sources.lineAt(file, line)).find(Boolean);
  const isInLibrary = kind === "RuntimeError" && innermost && !innermost.own;
  const related = isInLibrary
    ? [{ span: innermost.span, message: `It fails in '${basename(innermost.span.file.path)}'` }]
    : [];
  const what = kind === "RuntimeError" ? "Run-time error" : `Nothing catches this '${kind}'`;
  return faultOf(createFinding(playError, span, `${what}: ${message.replace(/\s+/g, " ")}`, { related }), kind);
}

/** A game may start the library's loop itself. That line is on every stack, and is the cause of nothing. */
function withinTurn(frames: readonly Frame[], sources: Sources): readonly Frame[] {
  const lines = frames.map(({ file, line }) => sources.lineAt(file, line));
  const start = lines.findIndex((line) => line?.own && /\brunGame\s*\(/.test(textOf(line.span)));
  return start > 0 ? frames.slice(0, start) : frames;
}

/** On the object that the message is about, else on the line that reports it, else on its `Linter`. */
export function linterFinding(event: LintMessage, sources: Sources): Finding {
  const { severity, message, help, linter, frames } = event;
  const rule = sources.ownLineIn(frames.filter(({ file, line }) => !isForwarding(sources.lineAt(file, line)?.span)));
  const subject = subjectOf(event, sources);
  const span = subject ?? rule ?? sources.definitionOf(linter) ?? firstLineOf(sources.story.entry);
  const related = subject && rule ? [{ span: rule, message: "The rule that reports it" }] : [];
  return createFinding(linterRules[severity], span, message, { help, related });
}

function subjectOf({ subject, message }: LintMessage, sources: Sources): Span | undefined {
  const called = (name: string): Span | undefined => {
    const [only, another] = sources.story.world.objects.filter((each) => !each.isClass && displayNameOf(each) === name);
    return name && !another ? only?.span : undefined;
  };
  const quoted = [...message.matchAll(/(?<!\w)['"](.+?)['"](?!\w)/g)].map(([, text = ""]) => text);
  // A plain word may be just a word, though some object has that name.
  const symbols = message.match(/\b[a-z]+[A-Z\d_]\w*/g) ?? [];
  return (
    sources.definitionOf(subject.id) ??
    called(subject.name) ??
    [...quoted, ...symbols].map((name) => sources.definitionOf(name) ?? called(name)).find(Boolean)
  );
}

/** The module may be kept with the game, and its rules hand each message on to their `Linter`. */
function isForwarding(line: Span | undefined): boolean {
  return line !== undefined && /^linter(?:Rule)?\.t$/.test(basename(line.file.path)) && /\bmsg\b/.test(textOf(line));
}
