// Runs the *.fuzz.test.ts properties with one new seed after another, until one fails or the time is up.
import { parseArgs } from "node:util";
import { node } from "./tools.mjs";

const { values } = parseArgs({
  options: {
    minutes: { type: "string", default: "15" },
    seed: { type: "string", default: String(Date.now() % 1e9) },
    runs: { type: "string", default: "500" },
  },
});
const end = Date.now() + Number(values.minutes) * 60_000;
process.env.FUZZ_RUNS = values.runs;

let seed = Number(values.seed);
do {
  process.env.FUZZ_SEED = String(seed);
  console.log(`Seed ${seed}, ${values.runs} runs of each property`);
  if (node("node_modules/vitest/vitest.mjs", ["run", ".fuzz.test", "--reporter=dot", "--testTimeout=0"]) !== 0) {
    console.error(`To see it again: npm run fuzz -- --seed ${seed} --runs ${values.runs} --minutes 0`);
    process.exit(1);
  }
  seed++;
} while (Date.now() < end);
console.log(`No failure in ${seed - Number(values.seed)} rounds.`);
