// npm run bench [-- PATH] [--peer COMMAND] [--library DIR] [--runs N] [--edits N]. See docs/performance.md.
import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { measureCold } from "./cold";
import { SIZES, writeClutter, writeStory } from "./generated";
import { percentile } from "./statistics";
import { type Subject, survey } from "./subject";
import { measureTyping, REQUESTS } from "./typing";

interface Settings {
  readonly runs: number;
  readonly edits: number;
  readonly libraries: readonly string[];
  readonly peer?: string;
}

interface Figures {
  readonly cold: number;
  readonly keystroke: number;
  readonly memory: number;
}

const row = (label: string, figure: string, remark = ""): void =>
  console.log(`  ${label.padEnd(22)}${figure.padStart(11)}  ${remark}`.trimEnd());
const ms = (time: number): string => `${time.toFixed(time < 100 ? 1 : 0)} ms`;
const times = (ratio: number): string => `${ratio.toFixed(ratio < 1 ? 2 : 1)}×`;

async function measure(title: string, subject: Subject, { runs, edits, peer }: Settings): Promise<Figures> {
  const { files, description } = survey(subject);
  console.log(`\n${title}: ${description}`);
  const cold = await measureCold(subject, runs, peer);
  const { keystrokes, requests, memory } = await measureTyping(subject, files, edits);
  const lead = (time: number): string => (cold.peer ? `${times(cold.peer / time)} faster than the peer` : "");
  const keystroke = percentile(keystrokes, 95);

  if (cold.peer) row("peer, median", ms(cold.peer));
  row("cold lint, median", ms(cold.ours), lead(cold.ours));
  row("keystroke, median", ms(percentile(keystrokes, 50)));
  row("keystroke, p95", ms(keystroke), lead(keystroke));
  for (const name of REQUESTS) {
    const time = percentile(requests[name], 95);
    row(`${name}, p95`, ms(time), `${times(time / keystroke)} the keystroke`);
  }
  const fifths = [0, 1, 2, 3, 4].map((at) => memory.slice((memory.length * at) / 5, (memory.length * (at + 1)) / 5));
  const course = fifths.map((samples) => percentile(samples, 50).toFixed(0)).join(", ");
  row("memory, most", `${percentile(memory, 100).toFixed(0)} MB`, `by fifths of ${keystrokes.length} edits: ${course}`);
  return { cold: cold.ours, keystroke, memory: percentile(memory, 100) };
}

async function measureGenerated(scratch: string, settings: Settings): Promise<void> {
  const { libraries, runs } = settings;
  for (const size of SIZES) {
    const story = (scale: number, broken: number): Subject => {
      const path = join(scratch, `${size.language}-${scale}-${broken}`);
      writeStory(path, { ...size, height: size.height * scale }, broken);
      return { path, libraries };
    };
    const small = story(1, 0);
    const base = await measure(size.language, small, settings);
    writeClutter(small.path, 30_000);
    const { ours } = await measureCold(small, runs);
    row("beside 30,000 files", ms(ours), `${times(ours / base.cold)} the cold lint`);

    for (const broken of [0, 1000]) {
      const { cold, keystroke, memory } = await measure(
        `${size.language} × 10, ${broken} broken targets`,
        story(10, broken),
        settings,
      );
      const growth = `keystroke ${times(keystroke / base.keystroke)}, memory ${times(memory / base.memory)}`;
      console.log(`  growth: cold lint ${times(cold / base.cold)}, ${growth}`);
    }
  }
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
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
  const settings = { runs, edits, peer: values.peer, libraries: values.library.map(absolute) };
  console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}`);

  for (const path of positionals)
    await measure(path, { path: absolute(path), libraries: settings.libraries }, settings);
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
