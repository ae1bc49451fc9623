import { type Cache, useCache } from "../core/cache";
import { VERSION } from "../workspace/version";
import { Arguments, type Command, helpFor, STATUS, twoColumns, unknown, UsageError } from "./command";
import { print, printable, printError } from "./terminal";

/** Each is loaded only when it is run. */
const COMMANDS = new Map<string, [summary: string, load: () => Promise<{ command: Command }>]>([
  ["new", ["Start a story, from a small one that can be won", () => import("./commands/new")]],
  ["lint", ["Find the mistakes in stories", () => import("./commands/lint")]],
  ["explain", ["Explain a rule, or list them all", () => import("./commands/explain")]],
  ["model", ["Print the model that rules and plugins see, as JSON", () => import("./commands/model")]],
  ["prose", ["Print the text that a player can read, for a proofreader", () => import("./commands/prose")]],
  ["map", ["Draw a map of a story", () => import("./commands/map")]],
  ["route", ["Show the shortest way to a room or passage", () => import("./commands/route")]],
  ["generate", ["Write a random story to experiment with", () => import("./commands/generate")]],
  ["playtest", ["Play a story in its real engine, and report what goes wrong", () => import("./commands/playtest")]],
  ["test", ["Replay walkthroughs, and compare what the game answers", () => import("./commands/test")]],
  ["new-rule", ["Start a rule of your own in linter/", () => import("./commands/new-rule")]],
  ["lsp", ["Run the language server", () => import("./commands/lsp")]],
]);

function usage(): string {
  const commands = twoColumns([...COMMANDS].map(([name, [summary]]) => [name, summary]));
  return `storylint finds the mistakes in Bardic and TADS 3 stories.\n\nUsage: storylint COMMAND [--help]\n\n${commands}`;
}

async function main([name, ...rest]: string[]): Promise<number> {
  if (name === "help" && rest[0]) return main([rest[0], "--help"]);
  if (name === undefined || ["help", "--help", "-h"].includes(name)) {
    print(usage());
    return name ? STATUS.clean : STATUS.couldNotRun;
  }
  if (name === "--version" || name === "-V") {
    print(VERSION);
    return STATUS.clean;
  }
  const [summary, load] = COMMANDS.get(name) ?? [];
  if (!summary || !load) throw unknown("command", name, COMMANDS.keys(), `Use ${[...COMMANDS.keys()].join(", ")}.`);
  const { command } = await load();
  const args = new Arguments(rest, command);
  if (!args.has("help")) return command.run(args);
  print(helpFor(name, summary, command));
  return STATUS.clean;
}

/** Called by ../launcher/main.ts. */
export async function start(args: string[], cache: Cache | undefined): Promise<void> {
  useCache(cache);
  // Whoever reads our output, such as `head`, may have seen enough.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE") return;
    printError(`The output cannot be written (${error.code})`);
    process.exit(STATUS.couldNotRun);
  });

  try {
    const status = await main(args);
    process.exitCode ??= status;
  } catch (error) {
    printError(error instanceof UsageError ? printable(error.message) : String((error as Error).stack ?? error));
    process.exitCode = STATUS.couldNotRun;
  }
}
