import { createHunspellFromStrings } from "hunspell-wasm";
import { readFileSync, statSync } from "node:fs";
import { basename } from "../../core/paths";
import type { Speller } from "../../core/prose/proofing";
import { intern } from "../../core/text";

/** Hunspell's names for the encodings that browsers call otherwise. */
const ENCODINGS: Readonly<Record<string, string>> = { "microsoft-cp1251": "cp1251", "tis620-2533": "tis-620" };

const opened = new Map<string, { readonly version: string; readonly speller: Speller }>();

/** Opens `NAME.dic` with `NAME.aff`, or says why it cannot. */
export async function openDictionary(path: string): Promise<Speller | string> {
  const paths = [".aff", ".dic"].map((extension) => path.replace(/\.(?:dic|aff)$/i, "") + extension);
  const missing = paths.find((each) => !isFile(each));
  if (missing) return `There is no '${basename(missing)}' there, and a Hunspell dictionary is a .dic and an .aff file`;
  const version = paths.map((each) => statSync(each).mtimeMs).join();
  if (opened.get(path)?.version === version) return opened.get(path)?.speller ?? "";
  try {
    const [affixes = "", words = ""] = decoded(paths.map((each) => readFileSync(each)));
    if (!/^\s*\d+/.test(words)) return "Its .dic file does not start with the number of its words";
    const speller = await spellerOf(affixes, words);
    opened.set(path, { version, speller });
    return speller;
  } catch (error) {
    return `It cannot be read: ${(error as Error).message}`;
  }
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Both files as UTF-8, whatever the first says that they are. */
function decoded(files: readonly Buffer[]): string[] {
  const declared = /^\W*SET[ \t]+(\S+)/m.exec(files[0]?.toString("latin1").replace(/^\xef\xbb\xbf/, "") ?? "")?.[1];
  const encoding = (declared ?? "iso8859-1").toLowerCase();
  const [affixes = "", words = ""] = files.map((bytes) =>
    new TextDecoder(ENCODINGS[encoding] ?? encoding).decode(bytes),
  );
  // A flag of one byte may now take two.
  const flags = encoding === "utf-8" || /^FLAG\s/m.test(affixes) ? "" : "FLAG UTF-8\n";
  return [`SET UTF-8\n${flags}${affixes.replace(/^SET[ \t].*/m, "")}`, words];
}

async function spellerOf(affixes: string, words: string): Promise<Speller> {
  const hunspell = await createHunspellFromStrings(affixes, words);
  const verdicts = new Map<string, boolean>();
  return {
    accepts(word) {
      let verdict = verdicts.get(word);
      if (verdict === undefined) {
        verdict = hunspell.testSpelling(word) || hunspell.testSpelling(word.replaceAll("’", "'"));
        verdicts.set(intern(word), verdict);
      }
      return verdict;
    },
    corrections: (word) => hunspell.getSpellingSuggestions(word),
  };
}
