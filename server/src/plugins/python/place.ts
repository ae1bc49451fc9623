import type { BardicStory } from "../../bardic/story";
import { snippetsOf } from "../../bardic/syntax/snippets";
import type { Passage } from "../../bardic/syntax/tree";
import type { Files } from "../../core/files";
import type { Finding, Fix } from "../../core/finding";
import { dirname, resolvePath } from "../../core/paths";
import { editDistance } from "../../core/suggest";
import { firstLineOf, type SourceFile, type Span, textOf, trimmedLine } from "../../core/text";
import type { Reported } from "../messages";
import { bareNamesIn, quotedIn, suggestionsIn } from "./quotes";

/** `file` is empty and `line` is 0 where the plugin gave none, as is usual. */
export interface PythonFinding extends Reported {
  readonly file: string;
  readonly line: number;
}

/** Where to look for a finding's quoted text, and where the finding goes if that is not there. */
interface Scope {
  readonly regions: readonly Span[];
  readonly fallback: Span;
}

/**
 * Bardic's plugins say where a mistake is in words alone: "Unknown card 'The Towr' (in passage 'Reading')". This finds
 * the place. `root` is the folder that holds `linter/`.
 */
export function placeFindings(
  found: readonly PythonFinding[],
  story: BardicStory,
  files: Files,
  root: string,
): Finding[] {
  const repeats = new Map<string, number>();
  return found.map(({ file, line, help, ...reported }) => {
    const { passage, quoted } = readMessage(reported.message, story);
    const source = file
      ? fileNamed(file, story, files, root)
      : line > 0
        ? (passage?.name.file ?? story.entry)
        : undefined;
    const { regions, fallback } = scopeOf(source, line, passage, story);
    const suggestions = suggestionsIn(reported.hint);
    const matches = firstMatches(likeliestFirst(quoted, suggestions[0]), regions, passage, story);

    // A plugin that says the same thing twice has seen the text twice.
    const key = JSON.stringify([reported.code, reported.message, file, line]);
    const repeat = repeats.get(key) ?? 0;
    repeats.set(key, repeat + 1);
    const span = matches[repeat] ?? matches[0];
    const fixes = span ? suggestions.map((text) => replacement(span, text)) : [];
    return { ...reported, ...(help && { help }), span: span ?? fallback, fixes, related: [] };
  });
}

/** The passage that a message names, and the other texts that it quotes. */
function readMessage(message: string, { passages }: BardicStory): { passage?: Passage; quoted: string[] } {
  const quoted = quotedIn(message);
  const names = quoted.filter(({ text }) => passages.has(text));
  const named =
    names.find(({ before }) => /\bin passage:? $/i.test(before)) ??
    names.find(({ before }) => /\bin $/i.test(before)) ??
    names.find(({ before }) => /\bpassage:? $/i.test(before));
  const bare = named ? undefined : bareNamesIn(message).find((name) => passages.has(name));
  const used = bare ? undefined : (named ?? names[0]);
  return {
    passage: passages.get(bare ?? used?.text ?? ""),
    quoted: quoted.filter((item) => item !== used).map(({ text }) => text),
  };
}

function fileNamed(name: string, story: BardicStory, files: Files, root: string): SourceFile | undefined {
  const ending = `/${name.replaceAll("\\", "/")}`;
  return (
    files.read(resolvePath(root, name)) ??
    files.read(resolvePath(dirname(story.entry.path), name)) ??
    story.files.find(({ path }) => path.endsWith(ending))
  );
}

function scopeOf(file: SourceFile | undefined, line: number, passage: Passage | undefined, story: BardicStory): Scope {
  if (file && line > 0 && line <= file.lineStarts.length) {
    const span = trimmedLine(file, line);
    return { regions: [span], fallback: span };
  }
  if (passage && (!file || file === passage.name.file)) {
    // The header comes last: a quoted word is seldom meant as the passage's own name.
    return { regions: [...passage.lines.slice(1), ...passage.lines.slice(0, 1)], fallback: passage.name };
  }
  if (file) return { regions: [{ file, start: 0, end: file.text.length }], fallback: firstLineOf(file) };
  return { regions: [], fallback: firstLineOf(story.entry) };
}

/** Of several quoted texts, the mistyped one is that which is most like the suggestion. */
function likeliestFirst(quoted: readonly string[], suggestion: string | undefined): readonly string[] {
  if (suggestion === undefined) return quoted;
  const unlikeness = (text: string): number => {
    const length = Math.max(text.length, suggestion.length);
    return editDistance(text, suggestion, length) / length;
  };
  const [closest] = quoted.filter((text) => text !== suggestion).sort((a, b) => unlikeness(a) - unlikeness(b));
  // A fix must not land on any other.
  return closest === undefined ? [] : [closest];
}

/** The best places of the first text that has any: a whole string in code, else code, else prose, else a comment. */
function firstMatches(
  texts: readonly string[],
  regions: readonly Span[],
  passage: Passage | undefined,
  story: BardicStory,
): Span[] {
  for (const text of texts) {
    const spellings = new Set([text, escaped(text, "'"), escaped(text, '"')]);
    const matches = regions.flatMap((region) => [...spellings].flatMap((spelling) => wordsIn(region, spelling)));
    if (matches.length < 2) {
      if (matches.length === 1) return matches;
      continue;
    }
    const code = passage ? snippetsOf(passage).map((snippet) => snippet.code) : [];
    const rankOf = (span: Span): number => {
      if (isInComment(span, story)) return 0;
      return code.some((outer) => contains(outer, span)) ? (quoteAround(span) ? 3 : 2) : 1;
    };
    const ranks = matches.map(rankOf);
    const best = ranks.reduce((a, b) => Math.max(a, b));
    return matches.filter((_, at) => ranks[at] === best);
  }
  return [];
}

const MOST_MATCHES = 100;
const LETTER = /[\p{L}\p{N}_]/u;

/** Where `text` stands in a region, other than inside a longer word. */
function wordsIn(region: Span, text: string): Span[] {
  const within = textOf(region);
  const joins = (at: number): boolean => LETTER.test(within[at - 1] ?? "") && LETTER.test(within[at] ?? "");
  const spans: Span[] = [];
  for (let at = within.indexOf(text); at >= 0 && spans.length < MOST_MATCHES; at = within.indexOf(text, at + 1)) {
    if (joins(at) || joins(at + text.length)) continue;
    spans.push({ file: region.file, start: region.start + at, end: region.start + at + text.length });
  }
  return spans;
}

function contains(outer: Span, inner: Span): boolean {
  return outer.file === inner.file && outer.start <= inner.start && inner.end <= outer.end;
}

function isInComment(span: Span, story: BardicStory): boolean {
  const line = trimmedLine(span.file, span.file.positionAt(span.start).line + 1);
  return (
    span.file.text[line.start] === "#" || story.commentsIn(span.file).some((comment) => contains(comment.span, span))
  );
}

function quoteAround({ file, start, end }: Span): string | undefined {
  const quote = file.text[start - 1];
  return (quote === "'" || quote === '"') && file.text[end] === quote ? quote : undefined;
}

function escaped(text: string, quote: string): string {
  return text.replaceAll("\\", "\\\\").replaceAll(quote, `\\${quote}`);
}

function replacement(span: Span, text: string): Fix {
  const quote = quoteAround(span);
  return {
    title: `Did you mean '${text}'?`,
    safe: false,
    edits: [{ span, text: quote ? escaped(text, quote) : text }],
  };
}
