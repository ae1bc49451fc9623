import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { memoize } from "../../core/collections";
import type { English, Proofing } from "../../core/prose/proofing";
import { WordTable } from "../../core/prose/word-table";
import { CommonWords } from "../../core/spelling/common-words";
import { type Config, settingFor } from "../config/config";
import { misspeltWord } from "./misspelt-word";

/** The build puts the tables beside every bundled file. Tests run the sources, so they name the folder. */
function read(name: string): Buffer {
  return readFileSync(join(process.env.STORYLINT_WORD_TABLES ?? fileURLToPath(new URL(".", import.meta.url)), name));
}

function numbersIn(name: string): Uint32Array {
  const { buffer, byteOffset, length } = read(name);
  return new Uint32Array(buffer, byteOffset, length / 4);
}

function once<T>(load: () => T): () => T {
  let loaded: T | undefined;
  return () => (loaded ??= load());
}

const ENGLISH: English = {
  spelling: once(() => new WordTable(numbersIn("spelling.bin"))),
  commonWords: once(() => new CommonWords(numbersIn("common-words.bin"))),
  irregular: once(() => new Map(Object.entries(JSON.parse(String(read("irregular.json"))) as Record<string, string>))),
  grammar: once(() => new WordTable(numbersIn("grammar.bin"))),
};

let made = 0;

export const proofingFor = memoize((config: Config): Proofing => {
  const serial = made++;
  const ignoresSpelling = settingFor(config, misspeltWord).severity === "off";
  // A story's options are compared as JSON, which cannot show a dictionary and need not list thousands of words.
  const comparable = { toJSON: () => ({ serial }) };
  return { english: ENGLISH, ...config.spelling, ignoredNouns: config.ignoredNouns, ignoresSpelling, ...comparable };
});
