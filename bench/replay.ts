import { PLAY_CHANGED, PLAY_REQUESTS, type PlayRequest, type PlayView } from "../shared/src/play";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, parse } from "node:path";
import { setTimeout } from "node:timers/promises";
import { runPeer } from "./cold";
import { LanguageClient, uriOf } from "./language-client";
import { percentile, timed } from "./statistics";
import { COMMAND, folderOf, type Subject } from "./subject";

export const STEPS = 50;
const COMMANDS = ["look", "north", "inventory", "east", "examine me", "south", "wait", "west"];

export interface ReplayFigures {
  /** Medians, in milliseconds. */
  readonly step: number;
  readonly replay: number;
  readonly peer: number | undefined;
}

/**
 * Plays in the Play panel, edits a sentence that was shown, and times how long the panel takes to show the edit. The
 * peer takes turns with that, and finds the edited file in `$EDITED` and the commands in the file `$COMMANDS`.
 */
export async function measureReplay(
  subject: Subject,
  files: readonly string[],
  runs: number,
  peer?: string,
): Promise<ReplayFigures> {
  const scratch = mkdtempSync(join(tmpdir(), "storylint-bench-"));
  const client = new LanguageClient(COMMAND);
  try {
    const settings = { "tads.libraries": subject.libraries, "plugins.enabled": false };
    await client.initialize([folderOf(subject)], { initializationOptions: { trusted: true, settings } });
    const panel = new Panel(client);
    await panel.ask({ type: "open", uri: uriOf(parse(subject.path).ext ? subject.path : (files[0] ?? "")) });
    const steps = await playSteps(panel);
    const { path, text, phrase } = findShownPhrase(panel.view, files);
    const env = { ...process.env, EDITED: path, COMMANDS: join(scratch, "commands.txt") };
    writeFileSync(env.COMMANDS, `${panel.view.turns.flatMap(({ said }) => said).join("\n")}\n`);
    await client.diagnosticsFor(uriOf(path), client.open(uriOf(path), text));

    const [ours, theirs]: [number[], number[]] = [[], []];
    // The first round lets the peer build everything.
    for (let run = 0; run <= runs; run++) {
      const edited = phrase.replace(" ", ` ${"very ".repeat(run + 1)}`);
      const edit = (): Promise<void> => (client.change(uriOf(path), text.replace(phrase, edited)), panel.shows(edited));
      ours.push(await timed(edit));
      // t3make does not see a change made in the second of its last build.
      await setTimeout(1100);
      if (peer) theirs.push(await timed(() => runPeer(peer, folderOf(subject), env)));
    }
    const median = (times: number[]): number => percentile(times.slice(1), 50);
    return { step: median(steps), replay: median(ours), peer: peer ? median(theirs) : undefined };
  } finally {
    await client.stop();
    rmSync(scratch, { recursive: true, force: true });
  }
}

class Panel {
  #view: PlayView | undefined;
  #changed = (): void => {};

  constructor(private readonly client: LanguageClient) {
    client.connection.onNotification(PLAY_CHANGED, (view: PlayView) => {
      this.#view = view;
      this.#changed();
    });
  }

  get view(): PlayView {
    const problem = this.#view?.trouble ?? this.#view?.errors[0]?.message ?? this.#view?.stop;
    if (!this.#view || problem) throw new Error(`The story cannot be played. ${problem ?? ""}`);
    return this.#view;
  }

  async ask(request: PlayRequest): Promise<void> {
    await this.client.request(PLAY_REQUESTS.play, request);
  }

  /** Waits until all the steps have been played again, with this text among them. */
  async shows(text: string): Promise<void> {
    const { length } = this.view.turns;
    do await new Promise<void>((resolve) => (this.#changed = resolve));
    while (this.view.turns.length < length || !textsIn(this.view).some((each) => each.includes(text)));
  }
}

const textsIn = ({ turns }: PlayView): string[] =>
  turns.flatMap(({ paragraphs }) => paragraphs.flatMap(({ runs }) => runs.map(({ text }) => text)));

/** Gives the time that each move took. It takes the choices that it has taken least, and from an ending starts again. */
async function playSteps(panel: Panel): Promise<number[]> {
  const times: number[] = [];
  const taken = new Map<string, number>();
  for (let tries = 0; panel.view.turns.length <= STEPS; tries++) {
    if (tries > STEPS * 20) throw new Error(`The story ends before ${STEPS} steps.`);
    const { prompt, turns } = panel.view;
    const after = turns.at(-1)?.index ?? 0;
    const keyOf = ({ text }: { text: string }): string => `${turns.at(-1)?.place?.id} ${text}`;
    const count = (choice: { text: string }): number => taken.get(keyOf(choice)) ?? 0;
    const [choice] = prompt.kind === "choice" ? prompt.choices.toSorted((a, b) => count(a) - count(b)) : [];
    if (choice) taken.set(keyOf(choice), count(choice) + 1);
    const request: PlayRequest =
      prompt.kind === "choice"
        ? { type: "choose", after, choice, inputs: {} }
        : prompt.kind === "command" || prompt.kind === "question"
          ? { type: "type", text: prompt.kind === "command" ? (COMMANDS[tries % COMMANDS.length] ?? "") : "no" }
          : prompt.kind === "key"
            ? { type: "press", text: "[space]" }
            : { type: "restart" };
    times.push(await timed(() => panel.ask(request)));
  }
  return times;
}

/** Seven words that the play shows, and that stand once in the story's files. Fewer may be the library's. */
function findShownPhrase(view: PlayView, files: readonly string[]): { path: string; text: string; phrase: string } {
  const sources = files.map((path) => ({ path, text: readFileSync(path, "utf8") }));
  for (const phrase of textsIn(view)
    .flatMap((text) => text.match(/\b[a-z]+(?: [a-z]+){6}\b/g) ?? [])
    .reverse()) {
    const [only, another] = sources.flatMap((source) =>
      source.text
        .split(phrase)
        .slice(1)
        .map(() => source),
    );
    if (only && !another) return { ...only, phrase };
  }
  throw new Error("No sentence of the play was found in the story's files.");
}
