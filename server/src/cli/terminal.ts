import { isWithin, relativePath } from "../core/paths";
import { enginePath } from "../workspace/disk";

const CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 } as const;

export type Style = keyof typeof CODES;
export type Paint = (style: Style, text: string) => string;

/** Colours only on a terminal, and not where `NO_COLOR` is set. */
export function paintFor(stream: { isTTY?: boolean }, env = process.env): Paint {
  const coloured = stream.isTTY && !env.NO_COLOR && env.TERM !== "dumb";
  return (style, text) => (coloured ? `\x1b[${CODES[style]}m${text}\x1b[0m` : text);
}

/** Authors' text with its control characters replaced one for one, so that it cannot steer a terminal. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu, (found) =>
    /\s/.test(found) ? " " : "\ufffd",
  );
}

/** Relative where the path lies below the current folder. */
export function shownPath(path: string): string {
  const here = enginePath(".");
  return isWithin(here, path) ? relativePath(here, path) || "." : path;
}

export function print(text: string): void {
  process.stdout.write(`${text}\n`);
}

export function printError(text: string): void {
  process.stderr.write(`storylint: ${text}\n`);
}

export function plural(count: number, noun: string, several = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : several}`;
}
