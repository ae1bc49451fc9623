import { groupBy } from "../../../core/collections";
import type { Turn } from "../../play/game";
import { moveOf, type TadsGame } from "../../tads/game";
import { Runaway } from "../../tool";
import { type Forcer, type Outcome, RANK, type Try, type WayBack } from "../forcer";
import { failsOnAnyRoute } from "./certainty";
import { type Command, Commands } from "./commands";
import { sourceOf } from "./source";
import { type Survey, surveyOf, type Thing } from "./survey";

/** An order, such as to save a large game, may take as long as this many turns. */
const TURNS_PER_ORDER = 6;

/** Drives storylint_force.t: puts the player in rooms, and tries commands on what is there. */
export class TadsForcer implements Forcer {
  #known: { survey: Survey; commands: Commands; rooms: Map<string, Thing> } | undefined;
  /** Where the last try began. None after ordinary play. */
  #from: { room: string | undefined; heard: unknown } | undefined;
  #openingFailed = false;

  constructor(private readonly game: TadsGame) {}

  async tries(): Promise<readonly Try[] | undefined> {
    const { game } = this;
    const isAfterTry = this.#from?.heard === game.heard;
    if (isAfterTry ? !game.heard?.prompt || game.room === this.#from?.room : game.heard?.hang) return undefined;
    game.feed.skipRest();
    // A game that failed in its opening is made to go on from there.
    if (!game.heard?.prompt && !((this.#openingFailed = true), await (await this.save())())) return undefined;
    const known = (this.#known ??= await this.#survey());
    const numbers = (await this.#order("here"))?.at(-1);
    if (!known || !numbers) return undefined;
    const { survey, commands } = known;
    const here = numbers.slice(1).flatMap((number) => survey.things.get(Number(number)) ?? []);
    const room = game.room ?? "";
    const walks = game.exits().map((exit): Try => {
      const { id, label } = moveOf(exit);
      return { id, label, rank: RANK.reaching, forced: this.#openingFailed, make: () => this.#make(label, label) };
    });
    const look = { id: `${room} look`, rank: RANK.handled, label: commands.look, typed: commands.look };
    const near = [look, ...commands.inRoom(room), ...here.flatMap((thing) => commands.on(thing))];
    if (isAfterTry) return [...walks, ...near.map((command) => this.#try(command, false))];
    const far = commands.offStage.flatMap((thing) => commands.on(thing));
    // Those that the game has made, or that its source does not tell apart.
    const unlisted = [...known.rooms.keys()].filter((id) => !game.sources.story.graph.places.has(id));
    return [
      ...walks,
      ...near.map((command) => this.#try(command, false)),
      ...far.map((command) => this.#try(command, true)),
      ...unlisted.map((id) => ({ ...this.entering(id), rank: RANK.handled })),
    ];
  }

  entering(place: string): Try {
    const label = `@force ${place}`;
    const make = async (): Promise<Outcome> => {
      const room = this.#known?.rooms.get(place);
      const outcome = await this.#make(label, `~#~enter ${room?.number ?? 0} ${this.#known?.commands.look}`);
      // It counts even where the game then ends, or moves the player on.
      const arrived = this.#facts().some(([kind, name = ""]) => kind === "entered" && this.game.idOf(name) === place);
      if (!arrived) return { ...outcome, refusal: "the running game has no room that is known to be this one" };
      return { ...outcome, entered: [...new Set([place, ...outcome.entered])] };
    };
    return { id: label, label, rank: RANK.reaching, forced: true, make };
  }

  async save(): Promise<WayBack> {
    const { game } = this;
    const { terminal, room } = game;
    const number = (await this.#order("save"))?.at(-1)?.[1];
    const turnDiceBack = terminal?.keepDice();
    return async () => {
      if (!number || !terminal || game.terminal !== terminal) return false;
      if (!(await this.#order(`back ${number}`))) return false;
      game.heard = await terminal.listen();
      game.room = room ?? game.idOf(game.heard.prompt?.room ?? "");
      turnDiceBack?.();
      return game.heard.prompt !== undefined;
    };
  }

  #try({ id, rank, label, typed, first, second, entry = [0, "-"] }: Command, isOffStage: boolean): Try {
    const line = `~#~try ${first?.number ?? 0} ${second?.number ?? 0} ${entry.join(" ")} ${typed}`;
    const make = (): Promise<Outcome> => this.#make(label, line, isOffStage);
    return { id, label, rank, forced: isOffStage || this.#openingFailed, make };
  }

  async #make(label: string, line: string, isOffStage = false): Promise<Outcome> {
    const { game } = this;
    const { room } = game;
    const turn: Turn = await game.type(label, line);
    this.#from = { room, heard: game.heard };
    const forced = this.#facts().some(([kind]) => kind === "forced");
    const faults = turn.faults.map((fault) => ({
      ...fault,
      afterForce: forced,
      certain: !isOffStage && !this.#openingFailed && failsOnAnyRoute(fault.finding, game.sources.story.world),
    }));
    return {
      ...turn,
      faults,
      forced,
      actions: forced ? [] : turn.actions,
      notes: turn.notes.filter(() => !game.heard?.stuck),
    };
  }

  #facts(): (readonly string[])[] {
    return (this.game.heard?.events ?? []).flatMap((event) => (event.type === "facts" ? [event.fields] : []));
  }

  async #survey(): Promise<{ survey: Survey; commands: Commands; rooms: Map<string, Thing> } | undefined> {
    const { game } = this;
    // Asking things for their names runs the author's code, which is then undone.
    const back = await this.save();
    const facts = await this.#order("survey");
    if (!facts) return undefined;
    const survey = surveyOf(facts);
    const { graph, world } = game.sources.story;
    const running = [...survey.things.values()].filter(({ kind }) => kind === "room");
    const unnamed = groupBy(
      [...graph.places.values()].filter(({ id }) => !world.object(id)),
      ({ label }) => label,
    );
    for (const { symbol, number, name } of running) {
      const place = symbol ? undefined : unnamed.get(name)?.shift();
      if (place) game.roomIds.set(`#${number}`, place.id);
    }
    const rooms = new Map(
      running
        .filter(({ symbol }) => !symbol || graph.places.has(symbol))
        .map((room) => [room.symbol || game.idOf(`#${room.number}`), room]),
    );
    if (!(await back())) return undefined;
    game.room = game.idOf(game.room ?? "");
    return { survey, commands: new Commands(survey, sourceOf(world)), rooms };
  }

  /** Gives the facts that it was answered with, the last of which is `done`; nothing where the game is gone. */
  async #order(text: string): Promise<(readonly string[])[] | undefined> {
    const { terminal } = this.game;
    if (!terminal || terminal.tool.ending) return undefined;
    terminal.tool.send(`1:~#~${text}`);
    const facts: (readonly string[])[] = [];
    try {
      for await (const event of terminal.events(TURNS_PER_ORDER)) {
        if (typeof event === "string") continue;
        // The game has caught the way out, and carries on.
        if (event.type === "command" || event.type === "question" || event.type === "key") break;
        if (event.type === "facts" && facts.push(event.fields) && event.fields[0] === "done") return facts;
      }
    } catch (error) {
      if (!(error instanceof Runaway)) throw error;
    }
    await terminal.tool.close();
    return undefined;
  }
}
