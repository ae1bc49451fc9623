import { SourceFile } from "../../core/text";
import { ADD_ONS } from "./add-ons";
import { ADV3_MACROS, ADV3LITE_MACROS, ENGLISH_MACROS, SYSTEM_MACROS } from "./macros";
import { renderHeader, renderModule } from "./table";
import { ADV3 } from "./tables/adv3";
import { ADV3_ENGLISH } from "./tables/adv3-english";
import { ADV3_EXTENSIONS } from "./tables/adv3-extensions";
import { ADV3LITE } from "./tables/adv3lite";
import { ADV3LITE_ENGLISH } from "./tables/adv3lite-english";
import { ADV3LITE_EXTENSIONS } from "./tables/adv3lite-extensions";
import { SYSTEM, SYSTEM_EXTRAS } from "./tables/system";

export type OutlineName = "system" | "adv3" | "adv3Lite";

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

interface Outline {
  readonly headers: ReadonlyMap<string, () => string>;
  readonly core: string;
  readonly english?: string;
  /** The optional modules that come with the library, by their names in lower case. */
  readonly extensions: Readonly<Record<string, string>>;
}

const OUTLINES: Readonly<Record<OutlineName, Outline>> = {
  system: {
    headers: new Map([
      ["tads.h", () => header("", SYSTEM_MACROS, SYSTEM)],
      ...OTHER_SYSTEM_HEADERS.map((name) => [`${name}.h`, () => includes("tads")] as const),
    ]),
    core: SYSTEM,
    extensions: SYSTEM_EXTRAS,
  },
  adv3: {
    headers: new Map([
      ["adv3.h", () => header(USUAL_HEADERS, ADV3_MACROS, ADV3)],
      ["en_us.h", () => header("", ENGLISH_MACROS, ADV3_ENGLISH)],
    ]),
    core: ADV3,
    english: ADV3_ENGLISH,
    extensions: ADV3_EXTENSIONS,
  },
  adv3Lite: {
    headers: new Map([
      ["advlite.h", () => header(`${USUAL_HEADERS} dynfunc date`, ADV3LITE_MACROS, ADV3LITE, ADV3LITE_ENGLISH)],
    ]),
    core: ADV3LITE,
    english: ADV3LITE_ENGLISH,
    extensions: ADV3LITE_EXTENSIONS,
  },
};

const files = new Map<string, SourceFile>();

function fileNamed(name: string, text: () => string): SourceFile {
  const file = files.get(name) ?? new SourceFile(FOLDER + name, text());
  files.set(name, file);
  return file;
}

/** The headers come last, so that no macro in them touches a name in the table. */
const moduleOf = (name: string, table: string, headers: string): SourceFile =>
  fileNamed(`${name}.t`, () => `${renderModule(table)}\n${includes(headers)}`);

/** Such a file exists only in memory: nothing may lead the author into it. */
export function isOutlineFile(file: SourceFile): boolean {
  return file.path.startsWith(FOLDER);
}

const MAIN_HEADER = { system: "tads", adv3: "adv3", adv3Lite: "advlite" };

/** A library without its language. */
export function outlineModule(library: OutlineName): SourceFile {
  return moduleOf(library, OUTLINES[library].core, MAIN_HEADER[library]);
}

export function outlineEnglish(library: OutlineName): SourceFile | undefined {
  const { english } = OUTLINES[library];
  return english === undefined ? undefined : moduleOf(`${library}/english`, english, library === "adv3" ? "en_us" : "");
}

/** `stem` is a module's name in lower case, without folders or extension. */
export function outlineExtension(library: OutlineName, stem: string): SourceFile | undefined {
  const { extensions } = OUTLINES[library];
  const table = Object.hasOwn(extensions, stem) ? extensions[stem] : undefined;
  return table === undefined ? undefined : moduleOf(`${library}/extensions/${stem}`, table, "");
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

const headersOf = (library: OutlineName | "none"): Outline["headers"] =>
  new Map([...OUTLINES.system.headers, ...(library === "none" ? [] : OUTLINES[library].headers)]);

export function outlineHeaderNames(library: OutlineName | "none"): string[] {
  return [...headersOf(library).keys()];
}

export function outlineHeader(name: string, library: OutlineName | "none"): SourceFile | undefined {
  const text = headersOf(library).get(name);
  return text && fileNamed(name, text);
}
