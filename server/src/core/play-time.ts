import type { Summary } from "./story";

const WORDS_PER_MINUTE = 200;
const SECONDS_PER_CHOICE = 10;

type Size = Pick<Summary, "words" | "links">;

const minutesOf = ({ words, links }: Size): number => words / WORDS_PER_MINUTE + (links * SECONDS_PER_CHOICE) / 60;

/** Halves go to the even number, as they do in `bardic lint`. */
function roundLikePython(value: number): number {
  return value % 1 === 0.5 ? 2 * Math.round(value / 2) : Math.round(value);
}

export function playMinutes(size: Size): number {
  return roundLikePython(minutesOf(size));
}

/** Such as `12 min` or `1.5 hr`. */
export function playTime(size: Size): string {
  const minutes = minutesOf(size);
  if (minutes < 60) return `${Math.floor(minutes)} min`;
  const hours = minutes / 60;
  // Only a quarter of an hour is exactly halfway between two tenths.
  return `${(hours % 0.25 === 0 ? roundLikePython(hours * 10) / 10 : hours).toFixed(1)} hr`;
}
