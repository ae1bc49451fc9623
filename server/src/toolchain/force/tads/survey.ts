/** An object of the running game, by the number that storylint_force.t gives it. */
export interface Thing {
  readonly number: number;
  /** Its name in the source, or empty. */
  readonly symbol: string;
  readonly kind: "room" | "portable" | "fixed" | "scenery" | "topic";
  /** What the game calls it. */
  readonly name: string;
  /** It is in some room as the game starts. */
  readonly onStage: boolean;
  /** What the parser knows it by. In adv3, nouns come first. */
  readonly words: readonly string[];
  /** Its direct ones. */
  readonly classes: readonly string[];
  /** Those of its own properties that are code, or may be action handlers. */
  readonly properties: readonly string[];
}

/** A topic entry. */
export interface Entry {
  readonly number: number;
  /** The actor, or the thing to consult. */
  readonly owner: Thing;
  readonly subject: Thing | undefined;
  /** Such as `askTopics`. */
  readonly lists: readonly string[];
  /** The first plain words of the pattern that it matches, where it has one. */
  readonly phrase: string | undefined;
}

/** What storylint_survey.t says. */
export interface Survey {
  readonly things: ReadonlyMap<number, Thing>;
  readonly entries: readonly Entry[];
  /** For each action, less adv3's `Action`, the ways to type it. A slot is written as `{dobjMatch:singleNoun}`. */
  readonly verbs: ReadonlyMap<string, readonly string[]>;
  /** The commands that adv3Lite's `Doer`s catch, with the names of objects in them. */
  readonly doers: readonly { readonly symbol: string; readonly command: string }[];
}

const wordsOf = (text = ""): string[] => text.split(" ").filter(Boolean);

export function surveyOf(facts: readonly (readonly string[])[]): Survey {
  const ofKind = (kind: string): string[][] => facts.filter(([first]) => first === kind).map((each) => each.slice(1));
  const things = new Map(
    ofKind("thing").map(([number, symbol = "", kind, name = "", onStage, words, classes, properties]) => {
      const lists = { words: wordsOf(words), classes: wordsOf(classes), properties: wordsOf(properties) };
      const thing = { number: Number(number), symbol, kind: kind as Thing["kind"], name, onStage: !!onStage, ...lists };
      return [thing.number, thing];
    }),
  );
  const entries = ofKind("entry").flatMap(([number, holder, subject, lists, pattern = ""]) => {
    const owner = things.get(Number(holder));
    const phrase = /[a-z][a-z ]*[a-z]/i.exec(pattern.replace(/<[^<>]*>|%\w/g, "|"))?.[0];
    const entry = { number: Number(number), subject: things.get(Number(subject)), lists: wordsOf(lists), phrase };
    return owner ? { ...entry, owner } : [];
  });
  const verbs = new Map<string, string[]>();
  for (const [symbol = "", way = ""] of ofKind("verb")) {
    const action = symbol.replace(/(?<=.)Action$/, "");
    verbs.set(action, [...(verbs.get(action) ?? []), way]);
  }
  const doers = ofKind("doer").flatMap(([symbol = "", commands = ""]) =>
    commands.split(";").map((command) => ({ symbol, command: command.trim() })),
  );
  return { things, entries, verbs, doers };
}

/** What a player would type for it: the words of its name that the parser knows. */
export function spokenName({ name, words }: Thing): string {
  const known = new Set(words.map((word) => word.toLowerCase()));
  const spoken = wordsOf(name.toLowerCase().replace(/<[^<>]*>|[,.;]/g, " ")).filter((word) => known.has(word));
  return spoken.length > 0 && known.has(wordsOf(name.toLowerCase()).at(-1) ?? "")
    ? spoken.join(" ")
    : (words[0] ?? name);
}
