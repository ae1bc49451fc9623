import type { BardicGame } from "../../bardic/game";
import { choiceId, entering, type Offer, offersIn } from "../../bardic/offers";
import type { Shown } from "../../bardic/turns";
import { type Forcer, type Outcome, RANK, type Try, type WayBack } from "../forcer";

/** What storylint_force.py adds to the report of a turn. */
export interface ForceReport {
  /** The choices that the passage has, and does not offer. */
  readonly shut: Shown["choices"];
  /** The ways through the turn's `@if`s and `{… ? … | …}`s. */
  readonly branches: readonly { readonly id: string; readonly label: string; readonly taken: boolean }[];
  /** The story would have stopped, and was made to go on. */
  readonly wentPast: boolean;
}

/** Takes shut choices and untaken branches, and goes on past code that fails. */
export class BardicForcer implements Forcer {
  #saves = 0;

  constructor(private readonly game: BardicGame) {}

  tries(): Promise<readonly Try[] | undefined> {
    const { report } = this.game;
    if (!report?.force) return Promise.resolve(undefined);
    const { shut, branches } = report.force;
    const open = report.shown ? offersIn(report.shown, true) : [];
    const again: Offer = { id: `past ${report.entered[0]}`, label: "(going on)", request: ["again"], actions: [] };
    const forced = [
      ...(report.shown ? [] : [again]),
      ...shut.map(({ site, text }, index): Offer => {
        const label = `${text} (forced open)`;
        // The nearest that a script can come.
        const actions = this.game.story.passages.has(site.text) ? entering(site.text).actions : [];
        return { id: choiceId(site, 0), label, request: ["choose_shut", index], actions, site };
      }),
      ...branches
        .filter(({ taken }) => !taken)
        .map(({ id, label }): Offer => ({ id, label: `(${label})`, request: ["again", id], actions: [] })),
    ];
    return Promise.resolve([
      ...open.map((each) => this.#try(each, false)),
      ...forced.map((each) => this.#try(each, true)),
    ]);
  }

  entering(place: string): Try {
    return this.#try(entering(place), true);
  }

  async save(): Promise<WayBack> {
    const { game } = this;
    const { tool } = game;
    const id = this.#saves++;
    await game.ask(["save", id]);
    return async () => game.tool === tool && (await game.ask(["restore", id])) !== undefined;
  }

  #try(offer: Offer, forced: boolean): Try {
    const make = async (): Promise<Outcome> => {
      const turn = await this.game.take({ ...offer, request: ["attempt", ...offer.request] });
      const { branches = [], wentPast = false } = this.game.report?.force ?? {};
      return {
        ...turn,
        forced: wentPast,
        covers: branches.filter(({ taken }) => taken).map(({ id }) => id),
        ...(turn.entered.length === 0 &&
          turn.faults.length === 0 && { refusal: "Bardic does not read it as a passage" }),
      };
    };
    return { id: offer.id, label: offer.label, rank: RANK.reaching, forced, make };
  }
}
