// What a rule in a project's linter/ folder imports from "storylint". Later releases only add to it.

/* eslint-disable @typescript-eslint/unified-signatures -- Only overloads let `check` infer its story. */

/** Makes a rule. Every rule that a plugin exports is run, and so is every rule in a list that it exports. */
export declare function defineRule(rule: InstanceRule): Rule;
export declare function defineRule(rule: StoryRule<TadsStory> & { readonly language: "tads3" }): Rule;
export declare function defineRule(rule: StoryRule<BardicStory> & { readonly language: "bardic" }): Rule;
export declare function defineRule(rule: StoryRule<BardicStory | TadsStory>): Rule;

/** Details for `report`: those of `names` that `name` may be a slip for, each offered as a fix. */
export declare function didYouMean(name: string, names: Iterable<string>): { suggestions: string[] };

// Rules

export type Severity = "error" | "warning" | "info";

export interface Rule {
  /** Shown with each finding, such as `GW001`. Codes like `E001`, `W123` and `P000` are storylint's own. */
  readonly code: string;
  /** Such as `unknown-item`. */
  readonly name?: string;
  /** `warning` unless given. */
  readonly severity?: Severity;
  /** Shown on hover for each of the rule's findings. */
  readonly help?: string | RuleHelp;
}

export interface RuleHelp {
  readonly finds: string;
  readonly why?: string;
  /** A piece of story that has the mistake. */
  readonly wrong?: string;
  /** The same piece, put right. */
  readonly right?: string;
}

export interface StoryRule<S> extends Rule {
  /** Runs the rule only on stories in this language, and tells your editor what `story` holds. */
  readonly language?: "bardic" | "tads3";
  /** `false` turns the rule off. A function decides for each story. */
  readonly active?: boolean | ((context: Context<S>) => boolean);
  /** Runs the rule after the others, and only if all these flags are set. `[]` always runs it, last. */
  readonly when?: readonly string[];
  check(context: Context<S>): void | Promise<void>;
}

export interface InstanceRule extends Omit<StoryRule<TadsStory>, "check"> {
  readonly language?: "tads3";
  /** A TADS 3 class. `check` is called for each of the game's objects that inherits from it. */
  readonly each: string;
  check(context: Context<TadsStory> & { readonly object: TadsObject }): void | Promise<void>;
}

export interface Context<S = BardicStory | TadsStory> {
  readonly story: S;
  /** Adds a finding at a span, or at anything that has one. Put the name that it is about in single quotes. */
  report(where: Where, message: string, details?: Details): void;
  /** Shared by all rules in the folder, and empty at the start of each run. See `when`. */
  readonly flags: Set<string>;
  /** Shared by all rules in the folder, and zero at the start of each run. */
  readonly counters: Counters;
  /** A whole file, by its path from the folder that holds `linter/`. The rule runs again when the file changes. */
  readFile(path: string): Span | undefined;
  /** The value in a JSON file, found as by `readFile`. Throws if the file is missing or has a mistake. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- As JSON.parse, so that writers need no casts.
  readJson(path: string): any;
}

export interface Counters {
  /** Adds 1 unless told otherwise. */
  add(name: string, amount?: number): void;
  get(name: string): number;
}

export interface Details {
  /** What to do about it, in a sentence. */
  readonly hint?: string;
  /** More about this one finding, shown on hover above the rule's help. */
  readonly help?: string;
  /** In place of the rule's. */
  readonly severity?: Severity;
  /** Texts to offer in place of the span, best first. They become "Did you mean", and a fix each. */
  readonly suggestions?: readonly string[];
  /** What a suggestion replaces, where that is not the whole reported span. */
  readonly replaces?: Span;
  readonly fixes?: readonly Fix[];
  /** Other places that explain the finding. */
  readonly related?: readonly { readonly span: Span; readonly message: string }[];
}

export interface Fix {
  readonly title: string;
  /** Surely what the author meant, so `storylint lint --fix` applies it unasked. */
  readonly safe?: boolean;
  /** Each replaces its span with `text`. They must not overlap. */
  readonly edits: readonly { readonly span: Span; readonly text: string }[];
}

// Text

/** A stretch of one file. */
export interface Span {
  /** The file's path from the folder that holds `linter/`, with forward slashes. */
  readonly path: string;
  /** Where it starts, counted from 1. */
  readonly line: number;
  readonly text: string;
  /** Each match within it. Where a pattern has a group in brackets, the first group of each match. */
  find(pattern: string | RegExp): Span[];
  /** A part of it, as for a string. `slice(0, 0)` is the place just before it, for inserting. */
  slice(start: number, end?: number): Span;
}

export type Where = Span | { readonly span: Span };

// Stories

export interface Story {
  /** The root `.bard` file, or the makefile. */
  readonly entry: Span;
  /** The author's story files, each whole. Libraries are not among them. */
  readonly files: readonly Span[];
  readonly graph: Graph;
  /** Each match in any of `files`, as `Span.find`. */
  find(pattern: string | RegExp): Span[];
  /** Everywhere that `files` define or use a name. */
  references(name: string): readonly Reference[];
  /** What `storylint model` prints. For Bardic, that is what `bardic compile` writes. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- As JSON.parse, so that writers need no casts.
  model(): any;
}

export interface Reference {
  readonly name: string;
  /** Such as `passage`, `variable`, `room`, `object`, `class`, `property`, `function` or `macro`. */
  readonly kind: string;
  readonly role: "definition" | "use";
  readonly span: Span;
  /** What holds it: a passage, or `object.property`. */
  readonly holder: string | undefined;
}

/** The passages or rooms, and the ways between them. */
export interface Graph {
  readonly start: string | undefined;
  /** By id, in source order. */
  readonly places: ReadonlyMap<string, Place>;
  readonly links: readonly Link[];
  linksFrom(id: string): readonly Link[];
  linksTo(id: string): readonly Link[];
  /** The ids of the places that a player can get to: from `id`, or else from wherever the story can begin. */
  reachable(id?: string): ReadonlySet<string>;
}

export interface Place {
  readonly id: string;
  /** What a player or a map calls it. */
  readonly label: string;
  /** Its name in the source. */
  readonly span: Span;
}

export interface Link {
  readonly from: string;
  /** A place's id; a name that no place has, if the link is broken; `null` where only running the game could tell. */
  readonly to: string | null;
  readonly kind: "choice" | "jump" | "hook" | "exit";
  /** What a player picks or types. */
  readonly label: string;
  /** The target in the source. */
  readonly span: Span;
  /** Of an exit, such as `north`. */
  readonly direction: string | undefined;
  /** What must hold for the link to be open, as written. */
  readonly condition: string | undefined;
}

// Bardic

export interface BardicStory extends Story {
  readonly language: "bardic";
  /** By name, in source order. */
  readonly passages: ReadonlyMap<string, Passage>;
}

export interface Passage {
  readonly name: string;
  /** Its name in the `::` line. */
  readonly span: Span;
  /** Without their `^`. */
  readonly tags: readonly string[];
  /** What players read, choices included: each run of text between `{…}` parts and line ends. */
  readonly prose: readonly Span[];
  /** Its Python: statements, blocks, conditions, `{…}` parts and arguments. */
  readonly code: readonly Span[];
}

// TADS 3

export interface TadsStory extends Story {
  readonly language: "tads3";
  readonly library: "adv3" | "adv3lite" | undefined;
  /** The game's objects and classes, in source order. */
  readonly objects: readonly TadsObject[];
  /** The object or class of this name, the game's or the library's. */
  object(name: string): TadsObject | undefined;
  /** The game's objects that inherit from a class. Throws if there is no such class. */
  instancesOf(className: string): readonly TadsObject[];
  /** Whether the class has exactly one instance. */
  isSingleton(className: string): boolean;
  /** The instances that have no location and would need one: not rooms, `MultiLoc`s or nested objects. */
  orphans(className: string): readonly TadsObject[];
  /** Whether each instance passes a test, or has `true` for the named property. */
  everyInstance(className: string, test: string | ((object: TadsObject) => unknown)): boolean;
}

/** `nil` is `false`, as is a property that is not set. `undefined` stands for what only running the game could tell. */
export type Value = string | number | boolean | TadsObject | undefined | readonly Value[];

export interface TadsObject {
  /** Its name in the source. An anonymous object has an id such as `hall#Decoration`. */
  readonly id: string;
  /** What the game calls it. */
  readonly name: string | undefined;
  /** Its name in the source, or else its first class. */
  readonly span: Span;
  readonly isClass: boolean;
  /** Its direct superclasses, as written. */
  readonly classes: readonly string[];
  /** Whether it is, or inherits from, the named class. */
  isA(className: string): boolean;
  /** Whether it inherits from both classes, and `first` comes before `second` in the order in which TADS searches. */
  inheritsBefore(first: string, second: string): boolean;
  /** A property's value, its own or inherited. */
  get(property: string): Value;
  /** A property, its own or inherited; `undefined` where it is not set. */
  property(name: string): Property | undefined;
  /** The properties that it sets itself. */
  readonly properties: readonly Property[];
  /** Where it starts the game. */
  readonly location: TadsObject | undefined;
  /** What starts the game directly in it. */
  readonly contents: readonly TadsObject[];
  /** The room that it is, or starts in at any depth. */
  readonly room: TadsObject | undefined;
  /** The words that players can call it by, its classes' included. */
  readonly words: readonly Word[];
}

export interface Property {
  readonly name: string;
  readonly value: Value;
  /** The value as written. */
  readonly span: Span;
  /** The object or class that sets it. */
  readonly owner: TadsObject;
}

export interface Word {
  readonly text: string;
  /** In adv3 a weak word comes twice: as `weakTokens`, and as what it is. */
  readonly part: "noun" | "adjective" | "plural" | "weakTokens" | "adjApostS" | "literalAdjective";
  readonly span: Span;
}
