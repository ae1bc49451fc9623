import { type Action, formatAction } from "./action";
import { isSameText } from "./compare";
import { isComment, parseScript, type Script, type Section, USUAL_SEED } from "./script";

const isBlank = (line: string): boolean => line.trim() === "";

/**
 * A script with the game's `answers` in it, the opening first. Comments stay, and so does the layout of an answer that
 * is still right. A step past the last answer keeps what it has.
 */
export function withAnswers(script: Script, answers: readonly string[]): string {
  const sections = [script.opening, ...script.steps];
  const isRight = ({ answer }: Section, at: number): boolean => isSameText(answer, answers[at] ?? answer);
  // Recording adds the seed. In a TADS 3 command script, which has none, all that is not a command is a note.
  const hasNotes = script.seed === undefined && !sections.some((each, at) => each.answer && isRight(each, at));
  const lines = sections.flatMap((section, at) => {
    const step = script.steps[at - 1];
    const head = step ? [step.written.startsWith(">") ? step.written : `> ${formatAction(step.action)}`] : [];
    const body = hasNotes ? section.body.map(asComment) : section.body;
    return [...head, ...(isRight(section, at) ? body : replaced(body, answers[at] ?? "", at > 0))];
  });
  if (script.seed === undefined) lines.unshift(`# @seed ${USUAL_SEED}`);
  return `${trimmed(lines).join("\n")}\n`;
}

/** A new walkthrough. Its `notes` are comments at the top. */
export function walkthroughOf(
  { seed, actions, notes = [] }: { seed: number; actions: readonly Action[]; notes?: readonly string[] },
  answers: readonly string[],
): string {
  const comments = notes.map((note) => `# ${note.replace(/\s+/g, " ")}`);
  const steps = actions.map((action) => `> ${formatAction(action)}`.trim());
  return withAnswers(parseScript([`# @seed ${seed}`, ...comments, "", ...steps].join("\n")), answers);
}

const asComment = (line: string): string => (isComment(line) || isBlank(line) ? line : `# ${line}`);

/** The comments after an answer are about the next step. Where there is no answer yet, so are all below a step. */
function replaced(body: readonly string[], answer: string, isStep: boolean): string[] {
  const end = body.findLastIndex((line) => !isComment(line) && !isBlank(line)) + 1 || (isStep ? 0 : body.length);
  const above = body.slice(0, end).filter(isComment);
  const lines = answer.split(/\r\n?|\n/).map((line) => line.trimEnd().replace(/^[>#\\]/, "\\$&"));
  const said = trimmed(lines).filter((line, at, all) => line || all[at - 1]);
  return [...above, ...(isStep ? [] : [""]), ...said, "", ...trimmed(body.slice(end))];
}

function trimmed(lines: readonly string[]): string[] {
  return lines.slice(
    Math.max(
      lines.findIndex((line) => !isBlank(line)),
      0,
    ),
    lines.findLastIndex((line) => !isBlank(line)) + 1,
  );
}
