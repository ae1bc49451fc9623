import type { Finding } from "../../core/finding";
import type { Story } from "../../core/story";
import { ToolProblem } from "../tool";
import type { Action } from "../walkthrough/action";
import { USUAL_SEED } from "../walkthrough/script";
import type { Engine } from "./engine";
import { actionsOf, Playthrough, type Turn } from "./playthrough";
import { seek } from "./seek";

/** What a sitting needs of the editor. */
export interface Host {
  /** As it is now, with unsaved edits. */
  story(): Story | undefined;
  busy(doing: string): void;
  /** There is something new to show. */
  changed(): void;
}

/** A person's play of a story that they are still writing. Requests are carried out one at a time, in order. */
export class Sitting {
  /** What is shown. After a step back it is ahead of the engine, which is still on its way there. */
  turns: readonly Turn[] = [];
  seed = USUAL_SEED;
  /** How often the player has changed what is to be played. */
  moves = 0;
  /** Why the story does not build. */
  errors: readonly Finding[] = [];
  /** Why a step was not possible. */
  stop: string | undefined;
  /** Why nothing can be played. */
  trouble: string | undefined;
  /** The last story that built. */
  story: Story | undefined;

  /** Those that are no longer possible are kept, so that play goes on when the story is mended. */
  #steps: readonly Action[] = [];
  /** How many of them are to be played. The rest were stepped back from. */
  #wanted = 0;
  #tried: Story | undefined;
  /** The engine's play, where that is what `turns` shows. */
  #play: Playthrough | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(
    readonly engine: Engine,
    private readonly host: Host,
  ) {}

  /** The step that `forward` takes. */
  get ahead(): Action | undefined {
    return this.stop ? undefined : this.#steps.slice(this.#wanted).find(({ kind }) => kind !== "input");
  }

  /** Builds the story if it has changed, and takes the same steps again. */
  refresh(): Promise<void> {
    return this.#enqueue(async () => {
      if (this.host.story() === this.#tried) return;
      await this.#build();
      await this.#catchUp({ yields: true });
    });
  }

  /** Like `refresh`, but it tries again after trouble, and always has the play shown. */
  resume(): Promise<void> {
    return this.#enqueue(async () => {
      await this.#build();
      await this.#catchUp();
    });
  }

  /** `after` is the turn that the actions answer. They are dropped if play has moved on since. */
  take(actions: readonly Action[], after?: number): Promise<void> {
    return this.#enqueue(async () => {
      const play = this.#play ?? (await this.#catchUp());
      if (!play || (after !== undefined && after !== play.turns.length - 1)) return this.host.changed();
      this.stop = await takeAll(play, actions);
      this.#want(actionsOf(play.turns));
      this.#show(play);
    });
  }

  /** Shows that turn at once, and then brings the engine there. */
  back(turn: number): Promise<void> {
    return this.#enqueue(async () => {
      if (!this.turns[turn]) return;
      this.turns = this.turns.slice(0, turn + 1);
      this.stop = undefined;
      this.#want(this.#steps, turn);
      this.host.changed();
      this.#play = undefined;
      await this.#catchUp({ quiet: true });
    });
  }

  forward(): Promise<void> {
    return this.#enqueue(async () => {
      const [play, next] = [this.#play ?? (await this.#catchUp()), this.ahead];
      if (!play || !next) return;
      const wanted = this.#steps.indexOf(next, this.#wanted) + 1;
      this.stop = await takeAll(play, this.#steps.slice(this.#wanted, wanted));
      this.#want(this.#steps, wanted);
      this.#show(play);
    });
  }

  /** Starts over with other steps or dice, and plays the first `wanted`. */
  follow(steps: readonly Action[], wanted: number, seed = this.seed): Promise<void> {
    return this.#enqueue(async () => {
      this.seed = seed;
      this.#want(steps, wanted);
      this.#play = undefined;
      await this.#build();
      await this.#catchUp();
    });
  }

  /** The same steps with the next seed. */
  async reroll(): Promise<void> {
    await this.settled();
    return this.follow(this.#steps, this.#wanted, (this.seed + 1) % 2 ** 32);
  }

  goTo(place: string): Promise<void> {
    return this.#enqueue(async () => {
      await this.#build();
      const [play, { story }] = [this.#play ?? (await this.#catchUp()), this];
      if (!play || !story) return;
      this.host.busy(`Finding a way to ${story.graph.places.get(place)?.label ?? place}`);
      this.#play = undefined;
      const replay = async (actions: readonly Action[]): Promise<Playthrough> => {
        const attempt = await Playthrough.begin(this.engine, story.graph, this.seed);
        await takeAll(attempt, actions);
        return attempt;
      };
      this.#want(await seek(story, place, play.turns, replay));
      const found = await this.#catchUp();
      // Leaving out the exits that led nowhere may have changed the dice.
      if (!found || this.stop || found.scene.entered.includes(place)) return;
      if (this.#steps.at(-1)?.kind === "force") return;
      this.stop = await found.take({ kind: "force", place });
      this.#want(actionsOf(found.turns));
      this.#show(found);
    });
  }

  /** Waits for all that has been asked for. */
  async settled(): Promise<void> {
    await this.#queue;
  }

  /** Call after the engine's signal has been aborted. */
  async close(): Promise<void> {
    await this.settled();
    await this.engine.close();
  }

  #want(steps: readonly Action[], wanted = steps.length): void {
    this.moves++;
    this.#steps = steps;
    this.#wanted = wanted;
  }

  async #build(): Promise<void> {
    const story = this.host.story();
    if (story === this.#tried && !this.trouble) return;
    this.#tried = story;
    if (!story) throw new ToolProblem("The story is no longer there.");
    this.errors = await this.engine.load(story);
    this.trouble = undefined;
    if (this.errors.length > 0) return;
    this.story = story;
    this.#play = undefined;
  }

  /** Brings the engine to the wanted step, and shows that. With `yields`, it gives way to a newer edit. */
  async #catchUp({ yields = false, quiet = false } = {}): Promise<Playthrough | undefined> {
    if (this.#play || !this.story) {
      this.host.changed();
      return this.#play;
    }
    if (!quiet) this.host.busy("Playing");
    const play = await Playthrough.begin(this.engine, this.story.graph, this.seed);
    let stop: string | undefined;
    for (const action of this.#steps.slice(0, this.#wanted)) {
      if (yields && this.host.story() !== this.#tried) return undefined;
      if ((stop = await play.take(action))) break;
    }
    this.stop = stop;
    this.#show(play);
    return play;
  }

  #show(play: Playthrough): void {
    this.#play = play;
    this.turns = [...play.turns];
    this.trouble = undefined;
    this.host.changed();
  }

  #enqueue(job: () => Promise<void>): Promise<void> {
    const result = this.#queue.then(job).catch((error: unknown) => {
      this.#play = undefined;
      if (!(error instanceof ToolProblem)) throw error;
      this.trouble = error.message;
      this.host.changed();
    });
    this.#queue = result.catch(() => undefined);
    return result;
  }
}

/** Gives the reason why one of them was not possible. */
async function takeAll(play: Playthrough, actions: readonly Action[]): Promise<string | undefined> {
  for (const action of actions) {
    const refusal = await play.take(action);
    if (refusal) return refusal;
  }
  return undefined;
}
