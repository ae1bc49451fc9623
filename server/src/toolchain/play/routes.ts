import type { Action } from "../walkthrough/action";
import type { Game, Move, Turn } from "./game";

export interface Step {
  /** Where the player was. */
  readonly from: string | undefined;
  readonly move: Move;
  readonly actions: readonly Action[];
}

/** A way through the game, from the start of a run. */
export interface Route {
  readonly run: number;
  readonly seed: number;
  /** The answers to what the game asks as it starts. */
  readonly opening: readonly Action[];
  readonly steps: readonly Step[];
}

const MOST_REPLAYS = 12;

/** Leaves out detours that come back to the same place, where a replay shows that the fault does not need them. */
export async function shorten(game: Game, key: string, route: Route): Promise<Route> {
  let { steps } = route;
  let replays = 0;
  const fails = ({ faults }: Turn): boolean => faults.some((fault) => fault.key === key);
  const attempt = async (wanted: readonly Step[]): Promise<boolean> => {
    if (wanted.length === steps.length) return false;
    replays++;
    const seen = await follow(game, { ...route, steps: wanted }, fails);
    if (!seen || !fails(seen.turn)) return false;
    steps = seen.steps;
    return true;
  };

  if (await attempt(withoutDetours(steps))) return { ...route, steps };
  const needed = new Set<string>();
  while (replays < MOST_REPLAYS) {
    const detour = detoursIn(steps).find(({ key }) => !needed.has(key));
    if (!detour) break;
    if (!(await attempt(steps.toSpliced(detour.start, detour.length)))) needed.add(detour.key);
  }
  return { ...route, steps };
}

function withoutDetours(steps: readonly Step[]): Step[] {
  const lastAt = new Map(steps.map(({ from }, at) => [from, at]));
  const kept: Step[] = [];
  for (let at = 0; at < steps.length; at++) {
    at = lastAt.get(steps[at]?.from) ?? at;
    kept.push(...steps.slice(at, at + 1));
  }
  return kept;
}

/** From each visit to a place until the next, longest first. */
function detoursIn(steps: readonly Step[]): { start: number; length: number; key: string }[] {
  const lastAt = new Map<Step["from"], number>();
  return steps
    .flatMap(({ from }, at) => {
      const start = lastAt.get(from);
      lastAt.set(from, at);
      if (start === undefined) return [];
      return [{ start, length: at - start, key: JSON.stringify(steps.slice(start, at).map(({ move }) => move.id)) }];
    })
    .sort((a, b) => b.length - a.length);
}

/** Plays a route again, to its end or to a turn that is `enough`. Gives nothing where a step is no longer on offer. */
export async function follow(
  game: Game,
  { run, seed, steps }: Route,
  enough: (turn: Turn) => boolean = () => false,
): Promise<{ turn: Turn; steps: Step[] } | undefined> {
  const taken: Step[] = [];
  let turn = await game.start(run, seed);
  while (taken.length < steps.length && !enough(turn)) {
    const move = turn.moves.find(({ id }) => id === steps[taken.length]?.move.id);
    if (!move) return undefined;
    const from = turn.place;
    turn = await game.act(move);
    taken.push({ from, move, actions: turn.actions });
  }
  return { turn, steps: taken };
}

/** Such as `Enter → Knock ×3`. With `most`, only the end of a longer route. */
export function describeRoute(labels: readonly string[], most = Infinity): string {
  const groups: { label: string; count: number }[] = [];
  for (const label of labels) {
    const last = groups.at(-1);
    if (last?.label === label) last.count++;
    else groups.push({ label, count: 1 });
  }
  const shown = groups.slice(-most).map(({ label, count }) => (count > 1 ? `${label} ×${count}` : label));
  const route = [...(groups.length > most ? ["…"] : []), ...shown].join(" → ");
  return labels.length === 0 ? "It happens as the story starts." : `Reached on turn ${labels.length} by: ${route}`;
}
