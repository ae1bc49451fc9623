import type { Turn } from "../../play/game";
import { moveOf, type TadsGame } from "../../tads/game";
import { type Forcer, type Outcome, RANK, type Try, type WayBack } from "../forcer";
import { failsOnAnyRoute } from "./certainty";
import { type Command, Commands } from "./commands";
import { Marks } from "./marks";
import { type Facts, order, roomsIn } from "./orders";
import { sourceOf } from "./source";
import { type Survey, surveyOf, type Thing } from "./survey";

/** Drives storylint_force.t: puts the player in rooms, and tries commands on what is there. */
export class TadsForcer implements Forcer {
  #known: { survey: Survey; commands: Commands; rooms: Map<string, Thing> } | undefined;
  /** Where the last try began. None after ordinary play. */
  #from: { room: string | undefined; heard: unknown } | undefined;
  #openingFailed = false;
  #marks: Marks | undefined;

  constructor(private readonly game: TadsGame) {}

  async tries(): Promise<readonly Try[] | undefined> {
    const { game } = this;
    const isAfterTry = this.#from?.heard === game.heard;
    if (isAfterTry ? !game.heard?.prompt || game.room === this.#from?.room : game.heard?.hang) return undefined;
    game.feed.skipRest();
    // A game that failed in its opening is made to go on from there.
    if (!game.heard?.prompt && !((this.#openingFailed = true), await (await this.save())())) return undefined;
    const known = (this.#known ??= await this.#survey());
    const numbers = (await order(game, "here"))?.at(-1);
    if (!known || !numbers) return undefined;
    const { survey, commands } = known;
    const here = numbers.slice(1).flatMap((number) => survey.things.get(Number(number)) ?? []);
    const room = game.room ?? "";
    const walks = game.exits().map((exit): Try => {
      const move = moveOf(exit);
      return {
        ...move,
        rank: RANK.reaching,
        forced: this.#openingFailed,
        make: () => this.#make(() => game.act(move)),
      };
    });
    const look = { id: `${room} look`, rank: RANK.handled, label: commands.look };
    const near = [
      ...walks,
      this.#sending(look, `~#~light ${commands.look}`, false),
      ...[...commands.inRoom(room), ...here.flatMap((thing) => commands.on(thing))].map((each) =>
        this.#try(each, false),
      ),
    ];
    if (isAfterTry) return near;
    const far = commands.offStage.flatMap((thing) => commands.on(thing));
    // Those that the game has made, or that its source does not tell apart.
    const unlisted = [...known.rooms.keys()].filter((id) => !game.sources.story.graph.places.has(id));
    return [
      ...near,
      ...far.map((command) => this.#try(command, true)),
      ...unlisted.map((id) => ({ ...this.entering(id), rank: RANK.handled })),
    ];
  }

  entering(place: string): Try {
    const label = `@force ${place}`;
    const make = async (): Promise<Outcome> => {
      const room = this.#known?.rooms.get(place);
      const outcome = await this.#make(() =>
        this.game.type(label, `~#~enter ${room?.number ?? 0} ${this.#known?.commands.look}`),
      );
      // It counts even where the game then ends, or moves the player on.
      const arrived = this.#facts().some(([kind, name = ""]) => kind === "entered" && this.game.idOf(name) === place);
      if (!arrived) return { ...outcome, refusal: "the running game has no room that is known to be this one" };
      const stayed = this.game.heard?.prompt && outcome.place === place;
      const quietly = { id: `${label} quietly`, rank: RANK.reaching, label };
      const instead = stayed
        ? undefined
        : { ...this.#sending(quietly, `~#~stay ${room?.number}`, false), forced: true };
      return { ...outcome, entered: [...new Set([place, ...outcome.entered])], instead };
    };
    return { id: label, label, rank: RANK.reaching, forced: true, make };
  }

  save(): Promise<WayBack> {
    const { game } = this;
    if (!game.terminal) throw new Error("The game has not started");
    if (this.#marks?.terminal !== game.terminal) this.#marks = new Marks(game, game.terminal);
    return this.#marks.mark();
  }

  #try({ typed, first, second, entry = [0, "-"], ...move }: Command, isOffStage: boolean): Try {
    const line = `~#~try ${first?.number ?? 0} ${second?.number ?? 0} ${entry.join(" ")} ${typed}`;
    return this.#sending(move, line, isOffStage);
  }

  #sending({ id, rank, label }: Pick<Try, "id" | "rank" | "label">, line: string, isOffStage: boolean): Try {
    const make = (): Promise<Outcome> => this.#make(() => this.game.type(label, line), isOffStage);
    return { id, label, rank, forced: isOffStage || this.#openingFailed, make };
  }

  async #make(play: () => Promise<Turn>, isOffStage = false): Promise<Outcome> {
    const { game } = this;
    const { room } = game;
    this.#marks?.note(play);
    const turn = await play();
    this.#from = { room, heard: game.heard };
    const helps = new Set(this.#facts().flatMap(([kind, how = ""]) => (kind === "forced" ? how : [])));
    const forced = helps.size > 0;
    const faults = turn.faults.map((fault) => ({
      ...fault,
      afterForce: forced,
      certain: !isOffStage && !this.#openingFailed && failsOnAnyRoute(fault.finding, game.sources.story.world),
    }));
    return {
      ...turn,
      faults,
      forced,
      help: [...helps].join(", "),
      actions: forced ? [] : turn.actions,
      notes: turn.notes.filter(() => !game.heard?.stuck),
    };
  }

  #facts(): Facts {
    return (this.game.heard?.events ?? []).flatMap((event) => (event.type === "facts" ? [event.fields] : []));
  }

  async #survey(): Promise<{ survey: Survey; commands: Commands; rooms: Map<string, Thing> } | undefined> {
    const { game } = this;
    // Asking things for their names runs the author's code, which is then undone.
    const back = await this.save();
    const facts = await order(game, "survey");
    if (!facts) return undefined;
    const survey = surveyOf(facts);
    const rooms = roomsIn(survey, game);
    if (!(await back())) return undefined;
    game.room = game.idOf(game.room ?? "");
    return { survey, commands: new Commands(survey, sourceOf(game.sources.story.world)), rooms };
  }
}
