import { SourceFile } from "../../core/text";
import { ADD_ONS } from "./add-ons";
import { contentsOf, type OutlineName } from "./contents";
import { TABLES } from "./data";
import { ADV3_MACROS, ADV3LITE_MACROS, ENGLISH_MACROS, SYSTEM_MACROS } from "./macros";
import { renderHeader, renderModule } from "./table";

/** No folder can have this name on Windows, and none does elsewhere. */
const FOLDER = "/<outline>/";

const includes = (names: string): string => names.replace(/(\S+)\s*/g, "#include <$1.h>\n");

const header = (needs: string, macros: string, ...tables: string[]): string =>
  ["#pragma once", includes(needs), ...tables.map(renderHeader), macros].join("\n");

/** The outline has all of these in tads.h. */
const OTHER_SYSTEM_HEADERS = `bignum bytearr charset date dict dynfunc file filename gramprod httpreq httpsrv lookup
  reflect strbuf strcomp systype t3 t3test tadsgen tadsio tadsiox tadsnet tok vector`.split(/\s+/);

/** What the libraries' headers bring in, which matters where the system headers are the real ones. */
const USUAL_HEADERS = "tads tok t3 vector strbuf file dict bignum gramprod strcomp lookup";

const table = (name: string): string => TABLES.get(name) ?? "";

type Headers = ReadonlyMap<string, () => string>;

const HEADERS: Readonly<Record<OutlineName, Headers>> = {
  system: new Map([
    ["tads.h", () => header("", SYSTEM_MACROS, table("system/core"))],
    ...OTHER_SYSTEM_HEADERS.map((name) => [`${name}.h`, () => includes("tads")] as const),
  ]),
  adv3: new Map([
    ["adv3.h", () => header(USUAL_HEADERS, ADV3_MACROS, table("adv3/core"))],
    ["en_us.h", () => header("", ENGLISH_MACROS, table("adv3/english"))],
  ]),
  adv3Lite: new Map([
    [
      "advlite.h",
      () => header(`${USUAL_HEADERS} dynfunc date`, ADV3LITE_MACROS, table("adv3Lite/core"), table("adv3Lite/english")),
    ],
  ]),
};

const files = new Map<string, SourceFile>();

function fileNamed(name: string, text: () => string): SourceFile {
  const file = files.get(name) ?? new SourceFile(FOLDER + name, text());
  files.set(name, file);
  return file;
}

/** The headers come last, so that no macro in them touches a name in the table. */
const moduleOf = (library: OutlineName, name: string, rows: string, headers: string): SourceFile =>
  fileNamed(`${name}.t`, () => `${renderModule(rows, contentsOf(library).debugClasses)}\n${includes(headers)}`);

/** Such a file exists only in memory: nothing may lead the author into it. */
export function isOutlineFile(file: SourceFile): boolean {
  return file.path.startsWith(FOLDER);
}

const MAIN_HEADER = { system: "tads", adv3: "adv3", adv3Lite: "advlite" };

/** A library without its language. */
export function outlineModule(library: OutlineName): SourceFile {
  return moduleOf(library, library, table(`${library}/core`) + table(`${library}/former`), MAIN_HEADER[library]);
}

export function outlineEnglish(library: OutlineName): SourceFile | undefined {
  const english = TABLES.get(`${library}/english`);
  return english === undefined
    ? undefined
    : moduleOf(library, `${library}/english`, english, library === "adv3" ? "en_us" : "");
}

/** `stem` is a module's name in lower case, without folders or extension. */
export function outlineExtension(library: OutlineName, stem: string): SourceFile | undefined {
  const name = `${library}/extensions/${stem}`;
  if (!TABLES.has(name)) return undefined;
  return fileNamed(`${name}.t`, () => `${renderModule(table(name))}\n${renderHeader(table(name))}`);
}

/** One file serves as both the modules and the header of an add-on. `stem` is as for `outlineExtension`. */
export function outlineAddOn(stem: string): SourceFile | undefined {
  const name = stem.replace(/-all$/, "");
  const addOn = ADD_ONS.get(name);
  if (!addOn) return undefined;
  const { table, macros = "" } = addOn;
  return fileNamed(`add-ons/${name}.t`, () => `${header("", macros, table)}\n${renderModule(table)}`);
}

/** Translations may leave a thing's name out, or give its grammatical gender. */
const TRANSLATION = `
template Thing 'vocabWords 'name? *gender? @location? "desc?
template Actor 'vocabWords 'name? *gender? @location? "npcDesc
template Unthing 'vocabWords 'name? *gender? @location? 'notHereMsg?
`;

/** Stands in for the header of a translation of adv3 that is not on this machine. */
export function translationHeader(): SourceFile {
  return fileNamed("translation.h", () => header("", includes("en_us"), TRANSLATION));
}

const headersOf = (library: OutlineName | "none"): Headers =>
  new Map([...HEADERS.system, ...(library === "none" ? [] : HEADERS[library])]);

export function outlineHeaderNames(library: OutlineName | "none"): string[] {
  return [...headersOf(library).keys()];
}

export function outlineHeader(name: string, library: OutlineName | "none"): SourceFile | undefined {
  const text = headersOf(library).get(name);
  return text && fileNamed(name, text);
}
