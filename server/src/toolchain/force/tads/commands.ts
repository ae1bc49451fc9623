import { addTo, groupBy } from "../../../core/collections";
import { RANK, type Try } from "../forcer";
import { type Entry, spokenName, type Survey, type Thing } from "./survey";
import { type Role, SLOT, slotOf, type Way, waysOf } from "./ways";

/** A command to try. The driver gives `first` and `second` the words that `typed` has for them. */
export interface Command {
  readonly id: string;
  readonly rank: Try["rank"];
  /** As a player would type it. */
  readonly label: string;
  readonly typed: string;
  readonly first?: Thing | undefined;
  readonly second?: Thing | undefined;
  /** The topic entry that is to answer, and the list that the command looks in. */
  readonly entry?: readonly [number: number, list: string];
}

/** What the game's source says, beyond what the running game can. */
export interface Source {
  isAuthors(symbol: string): boolean;
  /** The properties that the author's code gives a class, with how widely: a `modify Thing` is about every thing. */
  propertiesOf(className: string): readonly { readonly name: string; readonly isGeneral: boolean }[];
  /** The names in the code of one of an object's properties. */
  namesIn(thing: Thing, property: string): readonly string[];
}

/**
 * The common actions, each with the properties that it is likely to run. A thing that has one gets the action early.
 * The two libraries name some actions differently, and each has only its own.
 */
const COMMON: Readonly<Record<string, RegExp>> = {
  Take: /take|moveInto/i,
  Open: /open/i,
  Close: /makeOpen/,
  Read: /read/i,
  Search: /search/i,
  LookIn: /lookIn/,
  LookUnder: /lookUnder/,
  LookBehind: /lookBehind/,
  Smell: /smell/i,
  SmellSomething: /smell/i,
  ListenTo: /listen|sound/i,
  Feel: /feel/i,
  Taste: /taste/i,
  Push: /push/i,
  Pull: /pull/i,
  TurnOn: /makeOn|makeLit/,
  SwitchOn: /makeOn|makeLit/,
  Enter: /travel/i,
};
/** Scenery, or a room as a whole, answers all others as it does the first. */
const FOR_SCENERY = /^(?:Take|Smell|Listen)/;
const COMMON_IN_ROOM = ["SmellImplicit", "ListenImplicit", "Smell", "Listen", "Inventory", "Wait"];

/** For each list of topic entries, an action that looks in it. Any other entry is made to answer a question. */
const RAISED_BY: Readonly<Record<string, string>> = {
  askTopics: "AskAbout",
  tellTopics: "TellAbout",
  askForTopics: "AskFor",
  giveTopics: "GiveTo",
  showTopics: "ShowTo",
  talkTopics: "TalkAbout",
  sayTopics: "SayTo",
  consultTopics: "ConsultAbout",
  miscTopics: "TalkTo",
};

const HANDLER = /^(?:verify|check|action|remap|preCond|report)([DI])obj(\w+)$/;
const MOST_PARTNERS = 3;
const WORDS = ["zzqxa", "zzqxb"];

/** Works out the commands to try on each thing, from the game's own grammar. */
export class Commands {
  readonly #bySymbol: ReadonlyMap<string, Thing>;
  /** The things that a player can name, and that the author wrote. */
  readonly #things: readonly Thing[];
  readonly #handlers = new Map<Thing, readonly Handler[]>();
  /** For a role and an action, the things whose own code handles it. */
  readonly #handling = new Map<string, Thing[]>();
  readonly #ways = new Map<string, readonly Way[]>();
  readonly #commands = new Map<Thing, readonly Command[]>();
  readonly #anywhere: readonly Command[];

  constructor(
    private readonly survey: Survey,
    private readonly source: Source,
  ) {
    const all = [...survey.things.values()];
    this.#bySymbol = new Map(all.map((thing) => [thing.symbol, thing]));
    this.#things = all.filter(
      ({ symbol, kind, words }) => kind !== "topic" && words.length > 0 && (!symbol || source.isAuthors(symbol)),
    );
    for (const thing of this.#things) {
      const handlers = handlersOf(thing, source);
      this.#handlers.set(thing, handlers);
      for (const { role, action, isGeneral } of handlers) if (!isGeneral) addTo(this.#handling, role + action, thing);
    }
    for (const [action, ways] of survey.verbs) this.#ways.set(action, waysOf(action, ways));
    const own = [...survey.verbs.keys()].filter((name) => [name, `${name}Action`].some(source.isAuthors));
    this.#anywhere = own.flatMap((action) => this.#command(action, RANK.handled, {}) ?? []);
  }

  get look(): string {
    return this.#command("Look", RANK.reaching, {})?.typed ?? "look";
  }

  /** What needs no thing. The author's own verbs are tried once, and the common ones in each room. */
  inRoom(room: string): Command[] {
    return [
      ...this.#anywhere,
      ...COMMON_IN_ROOM.flatMap((action) => this.#command(action, RANK.common, {}) ?? []).map((each) => ({
        ...each,
        id: `${room} ${each.id}`,
      })),
    ];
  }

  /** The things that are in no room as the game starts. */
  get offStage(): Thing[] {
    return this.#things.filter(({ onStage }) => !onStage);
  }

  on(thing: Thing): readonly Command[] {
    if (!this.#commands.has(thing)) this.#commands.set(thing, this.#commandsOn(thing));
    return this.#commands.get(thing) ?? [];
  }

  #commandsOn(thing: Thing): Command[] {
    const handlers = this.#handlers.get(thing);
    if (!handlers) return [];
    const properties = propertiesOf(thing, this.source);
    const commands = [
      this.#command("Examine", RANK.handled, { D: thing }),
      ...handlers.flatMap((handler) => this.#handled(thing, handler)),
      ...this.survey.entries.filter(({ owner }) => owner === thing).map((entry) => this.#raising(entry)),
      ...this.#caught(thing),
      ...Object.entries(COMMON).map(([action, runs]) => {
        const isLikely = properties.some(({ name, isGeneral }) => !isGeneral && runs.test(name));
        const isIdle = (thing.kind === "scenery" || thing.kind === "room") && !isLikely && !FOR_SCENERY.test(action);
        return isIdle ? undefined : this.#command(action, isLikely ? RANK.handled : RANK.common, { D: thing });
      }),
    ];
    const seen = new Set<string>();
    return commands.filter((each): each is Command => each !== undefined && !seen.has(each.id) && !!seen.add(each.id));
  }

  #handled(thing: Thing, { action, role, properties, isGeneral }: Handler): (Command | undefined)[] {
    const rank = isGeneral ? RANK.common : RANK.handled;
    const other = role === "D" ? "I" : "D";
    const names = isGeneral ? [] : properties.flatMap((property) => this.source.namesIn(thing, property));
    const named = names.flatMap((name) => this.#bySymbol.get(name) ?? []);
    const handling = isGeneral ? [] : (this.#handling.get(other + action) ?? []);
    const anything = this.#things.find((each) => each.kind === "portable" && each !== thing);
    const partners = [...[...new Set(named)].slice(0, MOST_PARTNERS), ...handling.slice(0, MOST_PARTNERS), anything]
      .filter((each) => each && each !== thing && this.#handlers.has(each))
      .flatMap((partner) => this.#command(action, rank, { [role]: thing, [other]: partner }, thing) ?? []);
    const commands = partners.length > 0 || role === "I" ? partners : [this.#command(action, rank, { D: thing })];
    // What a `modify` gives to every thing is tried on one of each kind.
    return isGeneral
      ? commands.map((each) => each && { ...each, id: [role, action, thing.kind, thing.classes].join(" ") })
      : commands;
  }

  #raising({ number, owner, subject, lists, phrase }: Entry): Command | undefined {
    const list = lists.find((each) => this.survey.verbs.has(RAISED_BY[each] ?? "")) ?? "askTopics";
    const action = RAISED_BY[list] ?? "";
    const handed = subject?.kind === "portable" ? subject : this.#things.find(({ kind }) => kind === "portable");
    const command = /^(?:give|show)/.test(list)
      ? this.#command(action, RANK.handled, { D: subject ?? handed, I: owner }, owner)
      : this.#command(action, RANK.handled, { D: owner, topic: subject, phrase }, owner);
    return command && { ...command, id: `entry ${number}`, entry: [number, list] };
  }

  #caught(thing: Thing): Command[] {
    return this.survey.doers.flatMap(({ symbol, command }) => {
      // Of `take lamp|torch`, the first.
      const words = command.split(/\s+/).map((word) => word.split("|")[0] ?? "");
      const [first, second] = words.flatMap((word) => (word && this.#bySymbol.get(word)) || []);
      if (first !== thing || (symbol && !this.source.isAuthors(symbol))) return [];
      const spell = (names: readonly string[]): string =>
        words.map((word) => (word === first.symbol ? names[0] : word === second?.symbol ? names[1] : word)).join(" ");
      const label = spell([spokenName(first), second ? spokenName(second) : ""]);
      return { id: `doer ${command}`, rank: RANK.handled, label, typed: spell(WORDS), first, second };
    });
  }

  /** The first way to type the action that has a slot for just these objects. `first` is the one that is in the room. */
  #command(action: string, rank: Try["rank"], objects: Objects, first = objects.D): Command | undefined {
    const { D, I, topic, phrase = "nothing" } = objects;
    const second = [D, I, topic].find((each) => each && each !== first);
    const wanted = [D && "D", I && "I"].filter(Boolean).join();
    // In adv3Lite, `say {topic} to {actor}` may have the actor in either role.
    const way = this.#ways
      .get(action)
      ?.find(({ roles }) => roles === wanted || ("topic" in objects && roles.length === 1))?.text;
    const spell = (nameOf: (thing: Thing) => string): string | undefined =>
      way?.replace(SLOT, (_, target: string, production: string) => {
        const kind = slotOf(target, production);
        const thing = kind === "D" ? D : kind === "I" ? (I ?? D) : kind === "topic" ? topic : undefined;
        return thing ? nameOf(thing) : kind === "topic" ? phrase : kind === "direction" ? "north" : "1";
      });
    const typed = spell((thing) => WORDS[Number(thing !== first)] ?? "");
    const id = [action, D?.number, I?.number].join(" ");
    return typed === undefined ? undefined : { id, rank, label: spell(spokenName) ?? "", typed, first, second };
  }
}

type Objects = Partial<Record<Role | "topic", Thing | undefined>> & { readonly phrase?: string | undefined };

interface Handler {
  readonly action: string;
  readonly role: Role;
  readonly properties: readonly string[];
  readonly isGeneral: boolean;
}

function propertiesOf({ properties, classes }: Thing, source: Source): ReturnType<Source["propertiesOf"]> {
  const own = properties.map((name) => ({ name, isGeneral: false }));
  return [...own, ...classes.flatMap((name) => source.propertiesOf(name))];
}

function handlersOf(thing: Thing, source: Source): Handler[] {
  const parts = propertiesOf(thing, source).filter(({ name }) => HANDLER.test(name));
  return [...groupBy(parts, ({ name }) => name.replace(HANDLER, "$1$2"))].map(([key, all]) => ({
    role: key[0] as Role,
    action: key.slice(1),
    properties: all.map(({ name }) => name),
    isGeneral: all.every(({ isGeneral }) => isGeneral),
  }));
}
