import type { Game, Move } from "./game";

export interface Step {
  /** Where the player was. */
  readonly from: string | undefined;
  readonly move: Move;
}

/** How one fault was met, from the start of a run. */
export interface Sighting {
  readonly key: string;
  readonly run: number;
  readonly seed: number;
  readonly steps: readonly Step[];
}

const MOST_REPLAYS = 12;

/** Leaves out detours that come back to the same place, where a replay shows that the fault does not need them. */
export async function shorten(game: Game, sighting: Sighting): Promise<readonly Step[]> {
  let { steps } = sighting;
  let replays = 0;
  const attempt = async (wanted: readonly Step[]): Promise<boolean> => {
    if (wanted.length === steps.length) return false;
    replays++;
    const seen = await replay(game, { ...sighting, steps: wanted });
    if (seen) steps = seen;
    return seen !== undefined;
  };

  if (await attempt(withoutDetours(steps))) return steps;
  const needed = new Set<string>();
  while (replays < MOST_REPLAYS) {
    const detour = detoursIn(steps).find(({ key }) => !needed.has(key));
    if (!detour) break;
    if (!(await attempt(steps.toSpliced(detour.start, detour.length)))) needed.add(detour.key);
  }
  return steps;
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

/** The steps as they were taken, if they still lead to the fault. */
async function replay(game: Game, { key, run, seed, steps }: Sighting): Promise<Step[] | undefined> {
  const taken: Step[] = [];
  let turn = await game.start(run, seed);
  while (!turn.faults.some((fault) => fault.key === key)) {
    const move = turn.moves.find(({ id }) => id === steps[taken.length]?.move.id);
    if (!move) return undefined;
    taken.push({ from: turn.place, move });
    turn = await game.act(move);
  }
  return taken;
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
