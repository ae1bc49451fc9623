import type { Details } from "../../core/rule";
import { NameIndex } from "../../core/suggest";
import { guessedFix, quote, safeFix } from "../fixes";
import { isIdentifier } from "../python/vocabulary";
import { type Excerpt, skipSpace } from "./excerpt";
import { noteMissing, stripComment } from "./inline";
import type { Dropped, Hook, Input, Notes, Render } from "./tree";

export const DIRECTIVES: ReadonlySet<string> = new Set(
  "@if @elif @else @endif @for @endfor @py @endpy @render @input @hook @unhook @join @start @metadata @include @prev".split(
    " ",
  ),
);

const OTHER_SPELLINGS = new Map([
  ["@elseif", ["@elif"]],
  ["@elsif", ["@elif"]],
  ["@fi", ["@endif"]],
  ["@end", ["@endif", "@endfor", "@endpy"]],
  ["@endhook", ["@unhook"]],
  ["@foreach", ["@for"]],
  ["@python", ["@py"]],
  ["@endpython", ["@endpy"]],
  ["@import", ["@include"]],
]);

/** The `@word` that starts a line. */
export function directiveOf(line: Excerpt): Excerpt {
  return line.slice(0, /^@(?:else if\b|[\p{L}\p{N}_]*)/u.exec(line.text)?.[0].length ?? 0);
}

export function directivesLike(word: string): string[] {
  return OTHER_SPELLINGS.get(word.toLowerCase().replace(" ", "")) ?? new NameIndex(DIRECTIVES).closestTo(word);
}

/** Notes a line that starts with `@` and that Bardic refuses. */
export function noteUnknown(line: Excerpt, notes: Notes): void {
  const word = directiveOf(line);
  if (DIRECTIVES.has(word.text)) {
    const gap = line.slice(word.text.length, skipSpace(line.text, word.text.length));
    const opens = !word.text.startsWith("@end");
    const message = opens ? `'${word.text}' needs a plain space after it` : `'${word.text}' must be alone on its line`;
    const fixes = opens ? [guessedFix("Put in the space", gap, " ")] : [];
    notes.problems.push({ kind: "directive", span: line, message, fixes });
    return;
  }
  const suggestions = directivesLike(word.text);
  const hint = suggestions.length > 0 ? "" : `To start a line of prose with '@', write '{"@"}'.`;
  notes.problems.push({
    kind: "unknown",
    span: word,
    message: `Unknown directive ${quote(word.text)}`,
    suggestions,
    hint,
  });
}

/** Whether Bardic prints a top-level line that starts with `@` and that nothing else took, rather than refuse it. */
export function passesAsProse(line: Excerpt): boolean {
  const word = line.text.includes(" ") ? (line.words()[0]?.text ?? "") : line.text;
  let length = word.length;
  while (word[length - 1] === ":") length--;
  return DIRECTIVES.has(word.slice(0, length));
}

function drop(line: Excerpt, message: string, details: Details, notes: Notes): Dropped {
  notes.problems.push({ kind: "directive", span: line, message, ...details });
  return { kind: "dropped", line, takenFor: "directive" };
}

export function parseHook(line: Excerpt, notes: Notes): Hook | Dropped {
  const [word = line, event, target, extra] = line.words();
  if (event && target && !extra)
    return { kind: "hook", line, action: word.text === "@hook" ? "add" : "remove", event, target };
  const hint = `Write '${word.text} turn_end Passage', with no comment after it.`;
  return drop(line, `'${word.text}' takes an event and a passage, and nothing else`, { hint }, notes);
}

export function parseRender(line: Excerpt, notes: Notes): Render | Dropped {
  const rest = stripComment(line, "code", notes).trim().slice("@render".length);
  const framework = /^:([\p{L}\p{N}_]+)\s/u.exec(rest.text)?.[1];
  const call = rest.slice(framework ? framework.length + 1 : 0).trim();
  const name = call.slice(0, /^[\p{L}\p{N}_]*/u.exec(call.text)?.[0].length ?? 0);
  const brackets = call.slice(name.text.length);
  if (name.text !== "" && (brackets.text === "" || (brackets.text.startsWith("(") && brackets.text.endsWith(")")))) {
    const args = brackets.slice(1, brackets.text.length - 1).trim();
    return { kind: "render", line, name, args: args.text === "" ? undefined : args, framework };
  }
  const hint = "Write '@render name(arguments)' or '@render:framework name(arguments)', all on one line.";
  const message = "Bardic cannot read this '@render', so nothing is shown";
  noteMissing(")", line, { kind: "directive", span: line, message, hint }, notes);
  return { kind: "dropped", line, takenFor: "directive" };
}

export function parseInput(line: Excerpt, notes: Notes): Input | Dropped {
  const rest = stripComment(line, "other", notes).slice("@input".length);
  const attributes = new Map<string, Excerpt>();
  for (const { index, 0: whole, 1: key = "", 2: value } of rest.text.matchAll(/([\p{L}\p{N}_]+)(?:="([^"]*)")?/gu))
    if (value !== undefined) attributes.set(key, rest.slice(index + key.length + 2, index + whole.length - 1));
  if (attributes.has("name")) return { kind: "input", line, attributes };
  const hint = `Write '@input name="who"', with straight double quotes and no space around the '='.`;
  return drop(line, "This '@input' has no name, so the player is never asked", { hint }, notes);
}

/** The text from `from` up to the first `end`, as Bardic's `\s+(.+?)` finds it. */
function upTo(line: Excerpt, from: number, end: string): Excerpt | undefined {
  const first = skipSpace(line.text, from);
  const at = line.text.indexOf(end, first + 1);
  if (at >= 0) return line.slice(first, at).trim();
  return first - from > 1 && line.text.startsWith(end, first) ? line.slice(first, first) : undefined;
}

function noteUnfinished(line: Excerpt, clean: Excerpt, form: string, notes: Notes): void {
  const old = line.text.startsWith("<<");
  const end = old ? ">>" : ":";
  const word = line.text.slice(0, line.text.indexOf(" "));
  const lacksOnlyEnd = !clean.text.includes(end) && (!word.endsWith("for") || /\sin\s/.test(clean.text));
  const fix = old || clean.text.includes("#") ? guessedFix : safeFix;
  const problem = {
    span: line,
    message: lacksOnlyEnd ? `This '${word}' line does not end in '${end}'` : `Bardic cannot read this '${word}' line`,
    hint: `Write '${word} ${form}${end}'.`,
    fixes: lacksOnlyEnd ? [fix(`Add '${end}'`, clean.trimEnd().after, end)] : [],
  };
  noteMissing(end, line, { kind: "directive", ...problem }, notes);
}

/** The condition of an `@if` or `@elif` line, in either syntax. */
export function parseCondition(line: Excerpt, notes: Notes): Excerpt | undefined {
  const clean = stripComment(line, "other", notes);
  const condition = upTo(clean, line.text.indexOf(" "), line.text.startsWith("<<") ? ">>" : ":");
  if (!condition) noteUnfinished(line, clean, "condition", notes);
  return condition;
}

export function checkElse(line: Excerpt, notes: Notes): void {
  if (line.text.startsWith("<<")) return;
  const clean = stripComment(line, "other", notes).trim();
  if (clean.text === "@else:") return;
  if (directiveOf(line).text !== "@else") return noteUnknown(line, notes);
  const bare = /^@else\s*:?$/.test(clean.text);
  const message = bare ? "'@else' needs a colon straight after it" : "'@else:' must be alone on its line";
  const hint = bare ? "" : "For another condition, write '@elif condition:'.";
  const fixes = bare ? [safeFix("Write '@else:'", clean, "@else:")] : [];
  notes.problems.push({ kind: "directive", span: line, message, hint, fixes });
}

export function parseLoopHead(line: Excerpt, notes: Notes): { variable?: Excerpt; collection?: Excerpt } {
  const clean = stripComment(line, "other", notes);
  const rest = clean.slice(skipSpace(clean.text, line.text.indexOf(" ")));
  const keyword = rest.text.search(/\sin\s/);
  const collection = keyword < 0 ? undefined : upTo(rest, keyword + 3, line.text.startsWith("<<") ? ">>" : ":");
  if (!collection) noteUnfinished(line, clean, "item in items", notes);
  const variable = keyword < 0 ? undefined : rest.slice(0, keyword).trim();
  if (variable && !variable.text.split(",").every((name) => isIdentifier(name.trim()) || name.trim() === "")) {
    const bare = /^[([]([\w\s,]+)[)\]]$/.exec(variable.text)?.[1];
    notes.problems.push({
      kind: "directive",
      span: variable,
      message: `Bardic cannot loop with ${quote(variable.text)}, so these names get no value`,
      hint: "Write plain names with commas between them, and no brackets.",
      fixes: bare?.includes(",") ? [safeFix("Remove the brackets", variable, bare.trim())] : [],
    });
  }
  return { variable, collection };
}
