import { type Action, parseAction, textAction } from "./action";

/** The dice of a file that names no seed. Walkthroughs depend on it, so it can never change. */
export const USUAL_SEED = 1;
const MOST_SEED = 2 ** 32 - 1;

/** The opening, or a `>` line, with all the lines down to the next. */
export interface Section {
  /** Its first line in the file, counted from 0. */
  readonly line: number;
  /** As written, comments included, without the `>` line. */
  readonly body: readonly string[];
  /** What the game should answer. */
  readonly answer: string;
}

export interface ScriptStep extends Section {
  readonly action: Action;
  /** The `>` line as written. */
  readonly written: string;
}

/** A script or a walkthrough. */
export interface Script {
  /** From `# @seed N`. */
  readonly seed: number | undefined;
  readonly opening: Section;
  readonly steps: readonly ScriptStep[];
  /** What makes the file unfit to play. `line` counts from 0. */
  readonly problems: readonly { readonly line: number; readonly message: string }[];
}

export const isComment = (line: string): boolean => line.startsWith("#");

/** Also reads the `<eventscript>` files that TADS 3's RECORD command writes. */
export function parseScript(text: string): Script {
  const lines = text.replace(/^\ufeff/, "").split(/\r\n?|\n/);
  if (lines.at(-1) === "") lines.pop();
  const isEvents = lines[0]?.trim() === "<eventscript>";
  const heads = lines.flatMap((written, line) => {
    const action = isEvents ? eventAction(written) : written.startsWith(">") && parseAction(written.slice(1));
    return action ? [{ action, line, written }] : [];
  });
  const section = (line: number, from: number, to: number | undefined): Section => {
    const body = lines.slice(from, to);
    const answer = body.filter((each) => !isComment(each)).map((each) => each.replace(/^\\(?=[>#\\])/, ""));
    return { line, body, answer: answer.join("\n").trim() };
  };
  return {
    ...seedIn(lines, heads[0]?.line ?? lines.length),
    opening: section(0, Number(isEvents), heads[0]?.line),
    steps: heads.map((head, at) => ({ ...head, ...section(head.line, head.line + 1, heads[at + 1]?.line) })),
  };
}

function eventAction(line: string): Action | undefined {
  const [, tag, text = ""] = /^<(line|key)>(.*)/s.exec(line) ?? [];
  if (tag === "key") return { kind: "key", key: text.trim() || "[space]" };
  return tag ? textAction(text.trim()) : undefined;
}

function seedIn(lines: readonly string[], firstStep: number): Pick<Script, "seed" | "problems"> {
  let seed: number | undefined;
  const problems = [];
  for (const [line, text] of lines.entries()) {
    const value = /^#\s*@seed\b(.*)/.exec(text)?.[1]?.trim();
    if (value === undefined) continue;
    if (!/^\d+$/.test(value) || Number(value) > MOST_SEED)
      problems.push({ line, message: `'@seed' takes a whole number from 0 to ${MOST_SEED}, not '${value}'` });
    else if (seed !== undefined || line > firstStep)
      problems.push({ line, message: "'@seed' can stand only once, above the first '>' line" });
    else seed = Number(value);
  }
  return { seed, problems };
}
