import type { Files } from "./files";
import type { Edit } from "./finding";
import type { NameKind, Occurrence } from "./occurrence";
import { basename } from "./paths";
import { lineNumberOf, type SourceFile, type Span } from "./text";

export type SymbolKind = NameKind | "method";

/** What a hover says of one thing. All of it is plain text. */
export interface Card {
  /** How it is declared, in the story's language. */
  readonly code: string;
  /** Its opening lines, description or comment. */
  readonly text?: string | undefined;
  /** Facts with no values are left out. */
  readonly facts: readonly (readonly [label: string, values: readonly string[]])[];
}

export interface Offer {
  readonly kind: SymbolKind | "keyword" | "snippet" | "folder";
  /** A few words to show beside the name. */
  readonly detail?: string | undefined;
  /** What to insert instead of the name, with `$1`, `${1:default}` and `$0` as the places to fill in. */
  readonly snippet?: string | undefined;
  readonly card?: () => Card | undefined;
}

/** Names that may be written somewhere. Only those that match what was typed are described. */
export interface OfferGroup {
  readonly names: Iterable<string>;
  describe(name: string): Offer;
}

export interface Completion {
  /** The word that the cursor is in, which an offer replaces. */
  readonly span: Span;
  /** The likeliest first. */
  readonly groups: readonly OfferGroup[];
  /** Nothing but one of these can follow, so they may pop up before a letter is typed. */
  readonly expected: boolean;
}

export interface Signature {
  readonly name: string;
  readonly parameters: readonly string[];
  /** The parameter being written. It is past the last where there are too many arguments. */
  readonly active: number;
  readonly text?: string | undefined;
}

export interface NamedThing {
  readonly name: string;
  readonly kind: SymbolKind;
  /** Its name in the source. */
  readonly span: Span;
  readonly detail?: string | undefined;
}

export interface OutlineEntry extends NamedThing {
  readonly whole: Span;
  readonly children: readonly OutlineEntry[];
}

/** The lines of `span` after its first can be hidden. */
export interface Fold {
  readonly span: Span;
  readonly kind?: "comment" | "imports";
}

export interface Colouring {
  readonly span: Span;
  readonly kind: NameKind | "inactive";
}

/** What an editor needs to know of one story beyond its occurrences and its graph. Any text may be half typed. */
export interface Guide {
  cardFor(occurrence: Occurrence): Card | undefined;
  /** For a thing that has no name at that place, such as the `+` before a TADS 3 object. */
  cardAt?(file: SourceFile, offset: number): { readonly span: Span; readonly card: Card } | undefined;
  /** `undefined` in prose and in comments. */
  completionAt(file: SourceFile, offset: number, files: Files): Completion | undefined;
  signatureAt(file: SourceFile, offset: number): Signature | undefined;
  outlineOf(file: SourceFile): readonly OutlineEntry[];
  /** `detail` is what holds the thing. */
  symbols(whose: "story" | "library"): readonly NamedThing[];
  foldsIn(file: SourceFile): readonly Fold[];
  /** What a grammar cannot know. */
  colouringsIn(file: SourceFile): readonly Colouring[];
  /** Why the thing cannot be renamed, or cannot get `newName`. `all` are its occurrences in the author's files. */
  objectionToRename(target: Occurrence, all: readonly Occurrence[], newName?: string): string | undefined;
  /** What must change, besides the occurrences, for the renamed story to play as before. */
  editsForRename?(target: Occurrence, newName: string): readonly Edit[];
  /** Where its name stands but is no occurrence, as in the program that plays the story. */
  mentionsOf?(target: Occurrence): readonly Mention[];
}

export interface Mention {
  readonly span: Span;
  /** It can mean nothing else in this story. */
  readonly certain: boolean;
}

/** Offers that differ only in their names. */
export function offersOf(names: Iterable<string>, kind: Offer["kind"], detail?: string): OfferGroup {
  return { names, describe: () => ({ kind, detail }) };
}

export function snippetOffers(snippets: Readonly<Record<string, readonly [detail: string, body: string]>>): OfferGroup {
  return {
    names: Object.keys(snippets),
    describe: (name) => ({ kind: "snippet", detail: snippets[name]?.[0], snippet: snippets[name]?.[1] }),
  };
}

/** For a message that has no other way to point at a place. */
export function placeOf(span: Span): string {
  return `${basename(span.file.path)}, line ${lineNumberOf(span)}`;
}

/** The run of `letter`s around `offset`. */
export function wordAround(file: SourceFile, offset: number, letter: RegExp): Span {
  let [start, end] = [offset, offset];
  while (start > 0 && letter.test(file.text.charAt(start - 1))) start--;
  while (end < file.text.length && letter.test(file.text.charAt(end))) end++;
  return { file, start, end };
}

/** The `wanted` files of a folder, and its folders. */
export function pathOffers(files: Files, folder: string, wanted: (path: string) => boolean): OfferGroup[] {
  const entries = (files.list(folder) ?? []).filter(({ name }) => !name.startsWith("."));
  const own = entries.filter(({ kind, name }) => kind === "file" && wanted(`${folder}/${name}`));
  const below = entries.filter(({ kind }) => kind === "folder");
  return [
    offersOf(
      own.map(({ name }) => name),
      "file",
    ),
    offersOf(
      below.map(({ name }) => `${name}/`),
      "folder",
    ),
  ];
}
