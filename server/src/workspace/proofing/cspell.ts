import type { Files } from "../../core/files";
import { ancestorsOf, dirname, resolvePath } from "../../core/paths";
import type { SourceFile } from "../../core/text";

/** cSpell's own files, less those that are programs, and the two other files that may hold its settings. */
const OWN_FILE = /^\.?cspell(?:\.config)?\.(?:jsonc?|ya?ml)$/i;
const SUBFOLDERS = [".vscode", ".config"];
const HOSTS = ["package.json", "settings.json"];

/** The cSpell configurations at and above a folder. Most projects have none, and then nothing is parsed. */
export function cspellFilesFor(folder: string, files: Files): SourceFile[] {
  const filesIn = (place: string, host: string | undefined): SourceFile[] =>
    (files.list(place) ?? []).flatMap(({ name }) => {
      if (host === HOSTS[0] && SUBFOLDERS.includes(name))
        return filesIn(resolvePath(place, name), name === ".vscode" ? HOSTS[1] : undefined);
      const file = OWN_FILE.test(name) || name === host ? files.read(resolvePath(place, name)) : undefined;
      return file && (name !== host || /"cspell[".]/i.test(file.text)) ? [file] : [];
    });
  const found: SourceFile[] = [];
  for (const above of ancestorsOf(folder)) {
    found.push(...filesIn(above, HOSTS[0]));
    if (files.list(above)?.some(({ name }) => name === ".git")) break;
  }
  return found;
}

type Settings = Readonly<Record<string, unknown>>;

/** The words that some configurations accept, with those of their word lists and of the files that they import. */
export async function cspellWordsIn(configurations: readonly SourceFile[], files: Files): Promise<string[]> {
  const words: string[][] = [];
  const pending = new Set(configurations);
  for (const file of pending) {
    const settings = await settingsIn(file);
    const isEditors = file.path.endsWith("/settings.json");
    const folder = isEditors ? dirname(dirname(file.path)) : dirname(file.path);
    const fileAt = (path: unknown): SourceFile[] =>
      strings(path).flatMap(
        (each) => files.read(resolvePath(folder, each.replace(/^\$\{workspace[^}]*\}/, "."))) ?? [],
      );

    words.push(strings(settings.words), strings(settings.ignoreWords), strings(settings.userWords));
    for (const imported of fileAt(settings.import)) pending.add(imported);
    const custom = Object.values(record(settings.customDictionaries));
    const defined = [settings.dictionaryDefinitions].flat().map(record);
    const enabled = defined.filter(({ name }) => strings(settings.dictionaries).includes(String(name)));
    for (const list of [...enabled, ...custom.map(record)]) {
      words.push(strings(list.words));
      for (const { text } of fileAt(list.path)) words.push(text.replace(/#.*/g, "").split(/\s+/));
    }
  }
  // `!` forbids a word. The other marks say how it may be cased or compounded.
  return words.flat().flatMap((word) => (word === "" || word.startsWith("!") ? [] : word.replace(/^[~=]|[*+]/g, "")));
}

/** A broken file is for cSpell to report. */
async function settingsIn({ path, text }: SourceFile): Promise<Settings> {
  try {
    if (/\.ya?ml$/i.test(path)) return record((await import("yaml")).parse(text, { logLevel: "error" }));
    const json = record((await import("jsonc-parser")).parse(text));
    if (path.endsWith("/package.json")) return record(json.cspell);
    if (!path.endsWith("/settings.json")) return json;
    const own = Object.entries(json).filter(([key]) => key.startsWith("cSpell."));
    return Object.fromEntries(own.map(([key, value]) => [key.slice("cSpell.".length), value]));
  } catch {
    return {};
  }
}

const record = (value: unknown): Settings => (typeof value === "object" && value !== null ? (value as Settings) : {});
const strings = (value: unknown): string[] => [value].flat().filter((item) => typeof item === "string");
