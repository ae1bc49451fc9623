// npm run bench [-- PATH] [--replay] [--peer COMMAND] [--library DIR] [--runs N] [--edits N]. See docs/performance.md.
import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { measureCold } from "./cold";
import { LONG_LINE, SIZES, writeClutter, writeLongLine, writeStory } from "./generated";
import { measureKeys } from "./keys";
import { measureReplay, STEPS } from "./replay";
import { percentile } from "./statistics";
import { type Subject, survey } from "./subject";
import { measureTyping, REQUESTS } from "./typing";

interface Settings {
  readonly runs: number;
  readonly edits: number;
  readonly libraries: readonly string[];
  readonly peer?: string;
}

/** The times that are compared between sizes, by their labels. */
type Figures = ReadonlyMap<string, number>;

const row = (label: string, figure: string, remark = ""): void =>
  console.log(`  ${label.padEnd(22)}${figure.padStart(11)}  ${remark}`.trimEnd());
const ms = (time: number): string => `${time.toFixed(time < 100 ? 1 : 0)} ms`;
const times = (ratio: number): string => `${ratio.toFixed(ratio < 1 ? 2 : 1)}×`;

async function measure(title: string, subject: Subject, { runs, edits, peer }: Settings): Promise<Figures> {
  const { files, description } = survey(subject);
  console.log(`\n${title}: ${description}`);
  const cold = await measureCold(subject, runs, peer);
  const figures = new Map<string, number>();
  const figure = (label: string, time: number): void => {
    figures.set(label, time);
    row(label, ms(time), cold.peer ? `${times(cold.peer / time)} faster than the peer` : "");
  };
  if (cold.peer) row("peer, median", ms(cold.peer));
  figure("cold lint, median", cold.ours);
  figure("the same, cache empty", cold.emptyCache);

  const { first, last } = await measureKeys(subject, files, false);
  figure("keystroke, median", percentile(first, 50));
  figure("keystroke, p95", percentile(first, 95));
  figure("last wave, median", percentile(last, 50));
  figure("hasty keystroke, p95", percentile((await measureKeys(subject, files, true)).first, 95));

  const { keystrokes, requests, memory } = await measureTyping(subject, files, edits);
  figure("any key, p95", percentile(keystrokes, 95));
  for (const name of REQUESTS) row(`${name}, p95`, ms(percentile(requests[name], 95)));
  const fifths = [0, 1, 2, 3, 4].map((at) => memory.slice((memory.length * at) / 5, (memory.length * (at + 1)) / 5));
  const course = fifths.map((samples) => percentile(samples, 50).toFixed(0)).join(", ");
  row("memory, most", `${percentile(memory, 100).toFixed(0)} MB`, `by fifths of ${keystrokes.length} edits: ${course}`);
  return figures;
}

async function measurePlay(title: string, subject: Subject, settings: Settings): Promise<void> {
  const { files, description } = survey(subject);
  console.log(`\n${title}: ${description}`);
  const { step, replay, peer } = await measureReplay(subject, files, settings.runs, settings.peer);
  if (peer) row("peer, median", ms(peer));
  row("one move, median", ms(step));
  row(`replay of ${STEPS}, median`, ms(replay), peer ? `${times(replay / peer)} the peer` : "");
}

async function measureGenerated(scratch: string, settings: Settings): Promise<void> {
  const { libraries, runs } = settings;
  const coldOf = async (path: string): Promise<number> => (await measureCold({ path, libraries }, runs)).ours;
  for (const size of SIZES) {
    const { language } = size;
    const story = (scale: number, broken: number): Subject => {
      const path = join(scratch, `${language}-${scale}-${broken}`);
      writeStory(path, { ...size, height: size.height * scale }, broken);
      return { path, libraries };
    };
    const small = story(1, 0);
    const base = await measure(language, small, settings);
    const alone = await coldOf(small.path);
    writeClutter(small.path, 30_000);
    row("beside 30,000 files", times((await coldOf(small.path)) / alone), "the cold lint");

    const line = (length: number): Promise<number> => {
      const path = join(scratch, `${language}-line-${length}`);
      writeLongLine(path, language, length);
      return coldOf(path);
    };
    row("a line × 10", times((await line(LONG_LINE * 10)) / (await line(LONG_LINE))), "the cold lint");

    for (const broken of [0, 1000]) {
      const large = await measure(`${language} × 10, ${broken} broken targets`, story(10, broken), settings);
      for (const [label, time] of large) row(label, times(time / (base.get(label) ?? NaN)), "that of a tenth the size");
    }
  }
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      replay: { type: "boolean" },
      peer: { type: "string" },
      library: { type: "string", multiple: true, default: [] },
      runs: { type: "string", default: "7" },
      edits: { type: "string", default: "500" },
    },
  });
  // npm runs scripts in the package's folder, and tells where it was called from.
  const absolute = (path: string): string => resolve(process.env.INIT_CWD ?? ".", path);
  const [runs, edits] = [Number(values.runs), Number(values.edits)];
  if (!(runs >= 1 && edits >= 1)) throw new Error("--runs and --edits must be numbers of at least 1.");
  if (values.replay && positionals.length === 0) throw new Error("--replay needs a story.");
  const settings = { runs, edits, peer: values.peer, libraries: values.library.map(absolute) };
  console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}`);

  for (const path of positionals)
    await (values.replay ? measurePlay : measure)(
      path,
      { path: absolute(path), libraries: settings.libraries },
      settings,
    );
  if (positionals.length > 0) return;
  const scratch = mkdtempSync(join(tmpdir(), "storylint-bench-"));
  try {
    await measureGenerated(scratch, settings);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

await main().catch((error: Error) => {
  console.error(error.message);
  process.exit(2);
});
