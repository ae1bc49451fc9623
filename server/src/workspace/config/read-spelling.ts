import type { Node } from "jsonc-parser";
import type { Files } from "../../core/files";
import { dirname } from "../../core/paths";
import { type Speller, VARIETIES } from "../../core/prose/proofing";
import { enginePath } from "../disk";
import type { Config } from "./config";
import type { JsonReader } from "./json-reader";

export async function readSpelling(
  node: Node | undefined,
  folder: string,
  json: JsonReader,
  files: Files,
): Promise<Config["spelling"]> {
  const { language, words, dictionary } = json.fields(node, "'spelling'", ["language", "words", "dictionary"]);
  const written = String(language?.value).replace("_", "-").toLowerCase();
  const variety = VARIETIES.find((name) => name.toLowerCase() === written);
  if (language && !variety) {
    const hint =
      "Use 'en', 'en-US' or 'en-GB'. For another language, set 'dictionary' to a Hunspell .dic file instead.";
    json.report(language, `storylint has no dictionary for '${String(language.value)}'`, { hint });
  }
  return {
    variety: variety ?? "en",
    words: json.strings(words, "words").map(({ value }) => String(value)),
    dictionary: dictionary && (await dictionaryAt(dictionary, folder, json, files)),
  };
}

async function dictionaryAt(node: Node, folder: string, json: JsonReader, files: Files): Promise<Speller | undefined> {
  if (node.type !== "string") {
    json.report(node, "'dictionary' must be the path of a Hunspell .dic file, in double quotes");
    return undefined;
  }
  const path = enginePath(String(node.value), folder);
  // Asked for so that the configuration is read again when the files arrive.
  files.list(dirname(path));
  const opened = await (await import("../proofing/hunspell")).openDictionary(path);
  if (typeof opened !== "string") return opened;
  json.report(node, `The dictionary '${String(node.value)}' is not used`, { hint: `${opened}.` });
  return undefined;
}
