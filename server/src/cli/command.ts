import { parseArgs } from "node:util";
import { didYouMean } from "../core/suggest";

export const STATUS = { clean: 0, errorsFound: 1, couldNotRun: 2 } as const;

/** The command could not run. Its message is shown as one line, and the exit status is 2. */
export class UsageError extends Error {}

export interface Flag {
  readonly description: string;
  /** What its value is called in the help, such as `DIR`. A flag without one takes no value. */
  readonly value?: string;
  readonly short?: string;
  readonly choices?: readonly string[];
}

export interface Command {
  /** What follows the command's name in the help, such as `[PATH...]`. */
  readonly operands: string;
  readonly mostOperands: number;
  readonly flags: Readonly<Record<string, Flag>>;
  /** Gives the exit status. */
  run(args: Arguments): Promise<number> | number;
}

const HELP: Flag = { short: "h", description: "Show this help" };

/** A command line, checked against the command's flags. */
export class Arguments {
  readonly operands: string[] = [];
  readonly #values = new Map<string, string[]>();

  constructor(args: readonly string[], command: Pick<Command, "flags" | "mostOperands">) {
    const flags: Command["flags"] = { ...command.flags, help: HELP };
    const options = Object.fromEntries(
      Object.entries(flags).map(([name, { value, short }]) => [
        name,
        { type: value ? "string" : "boolean", ...(short ? { short } : {}) } as const,
      ]),
    );
    // Not strict, so that each mistake gets a message of our own.
    for (const token of parseArgs({ args: [...args], options, strict: false, tokens: true }).tokens) {
      if (token.kind === "positional") this.operands.push(token.value);
      if (token.kind !== "option") continue;
      const { name, rawName, value, inlineValue } = token;
      const flag = Object.hasOwn(flags, name) ? flags[name] : undefined;
      if (!flag) throw unknown("flag", rawName, flagNames(flags));
      if (!flag.value && value !== undefined) throw new UsageError(`'${rawName}' takes no value`);
      if (flag.value && (!value || (!inlineValue && /^--./.test(value))))
        throw new UsageError(`'${rawName}' needs a value: ${rawName} ${flag.choices?.join("|") ?? flag.value}`);
      if (flag.choices && !flag.choices.includes(value ?? ""))
        throw new UsageError(`'${rawName}' must be one of ${flag.choices.join(", ")}, not '${value}'`);
      this.#values.set(name, [...this.values(name), value ?? ""]);
    }
    const extra = this.operands[command.mostOperands];
    if (extra !== undefined) throw new UsageError(`Unexpected argument '${extra}'`);
  }

  has(flag: string): boolean {
    return this.#values.has(flag);
  }

  /** The last one given. */
  value(flag: string): string | undefined {
    return this.values(flag).at(-1);
  }

  values(flag: string): string[] {
    return this.#values.get(flag) ?? [];
  }

  /** A whole number from `least` to `most`. */
  integer(flag: string, fallback: number, least = 0, most = Number.MAX_SAFE_INTEGER): number {
    const written = this.value(flag);
    if (written === undefined) return fallback;
    const number = /^-?\d+$/.test(written) ? Number(written) : NaN;
    if (number >= least && number <= most) return number;
    const range = most === Number.MAX_SAFE_INTEGER ? `of at least ${least}` : `from ${least} to ${most}`;
    throw new UsageError(`'--${flag}' must be a whole number ${range}, not '${written}'`);
  }
}

const flagNames = (flags: Command["flags"]): string[] => Object.keys(flags).map((name) => `--${name}`);

export function unknown(what: string, name: string, known: Iterable<string>, otherwise = "See --help."): UsageError {
  const [closest] = didYouMean(name, known).suggestions;
  return new UsageError(`Unknown ${what} '${name}'. ${closest ? `Did you mean '${closest}'?` : otherwise}`);
}

export function twoColumns(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join("\n");
}

export function helpFor(name: string, summary: string, { operands, flags }: Command): string {
  const rows = Object.entries({ ...flags, help: HELP }).map(([flag, { short, value, choices, description }]) => {
    const written = `${short ? `-${short}, ` : "    "}--${flag} ${choices?.join("|") ?? value ?? ""}`;
    return [written.trimEnd(), description] as const;
  });
  return `${summary}\n\nUsage: storylint ${name} ${operands}`.trimEnd() + `\n\n${twoColumns(rows)}`;
}
