import type { Move, Turn } from "../play/game";

/** Lower ranks go first, and the time limit never cuts the first. */
export const RANK = { reaching: 0, handled: 1, common: 2 } as const;

/** Something to try from a saved state. Each `id` is tried once, from the least forced state that offers it. */
export interface Try extends Move {
  readonly rank: (typeof RANK)[keyof typeof RANK];
  /** No player could do it in this state. */
  readonly forced: boolean;
  make(): Promise<Outcome>;
}

export interface Outcome extends Turn {
  /** It turned out to need force, so no player could be in the state that it leaves. */
  readonly forced?: boolean;
  /** What was done to the game to make the try possible, for the route. */
  readonly help?: string;
  /** The ids of other tries that it has made needless. */
  readonly covers?: readonly string[];
  /** Why the place that was to be entered was not. */
  readonly refusal?: string;
  /** Where the player was not left in the place that was entered: another way in. */
  readonly instead?: Try | undefined;
}

/** Puts a game back as it was. Gives false where the engine has been started again since, and has lost the state. */
export type WayBack = () => Promise<boolean>;

/** What an engine can do beyond playing. It acts on the state that its `Game` is in. */
export interface Forcer {
  /** What can be tried now. `undefined` where the state is of no use: the game is over, or nothing of note is new. */
  tries(): Promise<readonly Try[] | undefined>;
  /** Puts the player there. */
  entering(place: string): Try;
  save(): Promise<WayBack>;
}
