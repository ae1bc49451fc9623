import { Carrier } from "../core/carry-over";
import type { Change } from "../core/change";
import { memoize } from "../core/collections";
import type { Edit, Finding, Fix } from "../core/finding";
import { createFinding, type RuleInfo } from "../core/rule";
import type { Comment, Story } from "../core/story";
import { didYouMean } from "../core/suggest";
import { firstLineOf, type SourceFile, type Span, textOf, wholeLinesOf } from "../core/text";
import { unusedSuppression } from "./rules/unused-suppression";

const MARK = "storylint-ignore";
const DIRECTIVE = /^[\s*]{0,80}storylint-ignore(-file)?(?![\w-])/;
/** What follows this is the author's reason. */
const REASON = /(?:^|\s)-{1,2}(?:\s|$)|[:—–(]/;

/** One rule, or all of them, silenced by one comment. */
interface Suppression {
  readonly comment: Comment;
  /** The code or name as written; `undefined` for all rules. */
  readonly rule: string | undefined;
  readonly span: Span;
  /** `undefined` for the whole file. */
  readonly line: number | undefined;
  /** The comment silences nothing else. */
  readonly alone: boolean;
}

export interface SuppressionContext {
  readonly story: Story;
  /** The built-in rules that apply to the story. */
  readonly rules: readonly RuleInfo[];
  /** Whether the rule had its say, so that its silence means that there is nothing to silence. */
  hasRun(rule: RuleInfo | undefined): boolean;
}

const mentionsSuppression = memoize((file: SourceFile) => file.text.includes(MARK));

/** The findings that no comment silences, and a notice for each comment that silences none. */
export function applySuppressions(
  findings: readonly Finding[],
  context: SuppressionContext,
): { kept: readonly Finding[]; notices(): Finding[] } {
  const { story } = context;
  const byFile = new Map(
    story.files.filter(mentionsSuppression).map((file) => [file, suppressionsAmong(story.commentsIn(file))]),
  );
  const used = new Set<Suppression>();
  const kept = findings.filter((finding) => {
    const matching = silencersOf(finding, byFile.get(finding.span.file) ?? []);
    for (const suppression of matching) used.add(suppression);
    return matching.length === 0;
  });
  const unused = [...byFile.values()].flat().filter((suppression) => !used.has(suppression));
  return { kept, notices: () => unused.flatMap((suppression) => noticeOf(suppression, context)) };
}

export function touchesSuppression({ before, after }: Change): boolean {
  return [before, after].some((span) => textOf(wholeLinesOf(span)).includes(MARK));
}

/** For findings in a text that `story` has not read yet, after a change that touches no suppression. */
export function unsuppressedAfter({ before, after }: Change, findings: Finding[], story: Story): Finding[] {
  if (findings.length === 0 || !mentionsSuppression(before.file)) return findings;
  const carrier = new Carrier(() => after.file);
  const comments = story.commentsIn(before.file).flatMap((comment) => {
    const [span, body] = [carrier.move(comment.span), carrier.move(comment.body)];
    return span && body ? { span, body } : [];
  });
  const suppressions = suppressionsAmong(comments);
  return findings.filter((finding) => silencersOf(finding, suppressions).length === 0);
}

function silencersOf(finding: Finding, suppressions: readonly Suppression[]): readonly Suppression[] {
  if (suppressions.length === 0) return suppressions;
  const { line } = finding.span.file.positionAt(finding.span.start);
  return suppressions.filter((each) => (each.line ?? line) === line && isNamed(finding, each.rule ?? finding.code));
}

function isNamed({ code, name }: Pick<Finding, "code" | "name">, written: string): boolean {
  return [code, name].some((own) => own?.toLowerCase() === written.toLowerCase());
}

function suppressionsAmong(comments: readonly Comment[]): Suppression[] {
  const commentLines = new Set(comments.filter(standsAlone).flatMap(({ span }) => linesOf(span)));
  return comments.flatMap((comment): Suppression[] => {
    const body = textOf(comment.body);
    const directive = DIRECTIVE.exec(body);
    if (!directive) return [];
    const line = directive[1] ? undefined : lineCoveredBy(comment, commentLines);
    const start = comment.body.start + directive[0].length;
    const names = [...(body.slice(directive[0].length).split(REASON)[0] ?? "").matchAll(/[^\s,]+/g)];
    if (names.length === 0) return [{ comment, rule: undefined, span: comment.span, line, alone: true }];
    return names.map(({ 0: rule, index }) => {
      const span = { file: comment.span.file, start: start + index, end: start + index + rule.length };
      return { comment, rule, span, line, alone: names.length === 1 };
    });
  });
}

function linesOf({ file, start, end }: Span): number[] {
  const first = file.positionAt(start).line;
  return Array.from({ length: file.positionAt(end).line - first + 1 }, (_, at) => first + at);
}

function standsAlone({ span }: Comment): boolean {
  return textOf(wholeLinesOf(span)).trim() === textOf(span).trim();
}

/** Its own line if it shares that, else the next one that holds more than comments. */
function lineCoveredBy(comment: Comment, commentLines: ReadonlySet<number>): number {
  const { file, start } = comment.span;
  let { line } = file.positionAt(start);
  if (!standsAlone(comment)) return line;
  while (line < file.lineStarts.length && (commentLines.has(line) || !textOf(file.lineSpan(line)).trim())) line++;
  return line;
}

function noticeOf({ comment, rule, span, line, alone }: Suppression, context: SuppressionContext): Finding[] {
  const known = context.rules.find((candidate) => rule !== undefined && isNamed(candidate, rule));
  const names = context.rules.map(({ name }) => name);
  const { suggestions } = didYouMean(rule && !known ? rule : "", names);
  if (suggestions.length === 0 && !context.hasRun(known)) return [];
  const place = line === undefined ? "in this file" : `on line ${line + 1}`;
  const message = `There is no ${rule ? `'${rule}' finding` : "finding"} ${place} for this comment to silence`;
  const fixes = alone ? [{ title: "Remove the comment", safe: false, edits: [removalOf(comment)] }] : [];
  return [createFinding(unusedSuppression, span, message, { suggestions, fixes })];
}

function removalOf(comment: Comment): Edit {
  const { file, start, end } = comment.span;
  const lines = wholeLinesOf(comment.span);
  const span = standsAlone(comment)
    ? { ...lines, end: file.lineStarts[file.positionAt(end).line + 1] ?? file.text.length }
    : { file, start: lines.start + file.text.slice(lines.start, start).trimEnd().length, end };
  return { span, text: "" };
}

/** Fixes that add a comment to silence a finding, for its line and for its file. */
export function suppressionFixes(story: Story, { code, name = code, span }: Finding): Fix[] {
  if (code === unusedSuppression.code || !story.files.includes(span.file) || /[\s,:(]/.test(name)) return [];
  const forFile = `${MARK}-file ${name}`;
  const choices = [
    ["on this line", story.commentNear(span, `${MARK} ${name}`)],
    ["in this file", story.commentNear(firstLineOf(span.file), forFile) ?? story.commentNear(span, forFile)],
  ] as const;
  return choices.flatMap(([place, edit]) =>
    edit ? [{ title: `Ignore ${name} ${place}`, safe: false, edits: [edit] }] : [],
  );
}
