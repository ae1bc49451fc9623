import { inspect } from "node:util";
import type { Failure, Frame } from "../../messages";

/** A failure that the host has worded itself. Its message completes "The plugin failed: …". */
export class Misuse extends Error {
  /** `place` is where the cause lies, if the stack does not show it. */
  constructor(
    message: string,
    readonly place?: Frame,
  ) {
    super(message);
  }
}

/** The lines of the author's `modules` that an error's stack passes through, innermost first. */
export function framesOf(error: Error, modules: ReadonlySet<string>): Frame[] {
  return String(error.stack)
    .split("\n")
    .flatMap((text) =>
      [...modules].flatMap((path) => {
        const at = text.indexOf(`${path}:`);
        const line = at < 0 ? NaN : parseInt(text.slice(at + path.length + 1));
        return line > 0 ? [{ path, line }] : [];
      }),
    );
}

export function failureOf(error: unknown, modules: ReadonlySet<string>): Failure {
  if (!(error instanceof Error)) return { reason: `it threw ${inspect(error, { breakLength: Infinity })}`, frames: [] };
  const frames = framesOf(error, modules);
  if (!(error instanceof Misuse)) return { reason: `${error.name}: ${error.message}`, frames };
  return { reason: error.message, frames: error.place ? [error.place, ...frames] : frames };
}
