// Works out the tables in ../data/ from the libraries' sources. `npm run outline` runs it.

import type { Files } from "../../../core/files";
import { NO_OPTIONS } from "../../../core/language";
import { extensionOf, isWithin, resolvePath } from "../../../core/paths";
import { SourceFile } from "../../../core/text";
import { tads } from "../../language";
import { stemOf, USUAL_DEFINES } from "../../project/standard";
import type { Chunk } from "../../syntax/module";
import { declarationsIn } from "../../world/declarations";
import { usesIn } from "../../world/names/uses";
import type { World } from "../../world/world";
import type { OutlineName } from "../contents";
import { contentsTable } from "./contents";
import { formerTable } from "./former";
import { Rows } from "./rows";

export interface Checkouts {
  /** The folder that holds `include/` and `lib/`. */
  readonly tads3: string;
  readonly adv3Lite: string;
}

/** The sources of one table. */
interface Piece {
  /** Its path below ../data/, without the extension. */
  readonly name: string;
  readonly library: OutlineName;
  /** The module to add to the library, for an extension. */
  readonly source?: string;
  /** The tables that are always there when this one is. */
  readonly bases: readonly string[];
  holds(path: string): boolean;
}

/** The `.tl` files whose modules one table covers. */
const EDITIONS = { system: ["system"], adv3: ["adv3", "adv3web"], adv3Lite: ["adv3Lite", "adv3LiteWeb"] };
/** The edition of adv3Lite that has extensions built in. */
const FULLER = "adv3LitePlus";
const SYSTEM_EXTRAS = ["dynfunc", "reflect", "tadsnet", "webui"];
/** For testing the interpreter; no game uses it. */
const UNUSED_HEADER = "t3test.h";
const GAME = "/<refresh>";

/** The text of each table, by its name, to follow the `earlier` ones. Throws where a checkout is not whole. */
export function tablesOf(
  files: Files,
  checkouts: Checkouts,
  earlier: ReadonlyMap<string, string>,
): Map<string, string> {
  const read = reader(files, checkouts);
  const pieces = piecesOf(files, checkouts).map((piece) => {
    const rows = new Rows();
    const chunks: Chunk[] = [];
    for (const edition of piece.source ? [piece.library] : EDITIONS[piece.library]) {
      const world = read(piece, edition);
      const seen = new Set(chunks.map(({ file }) => file.path));
      for (const chunk of world.symbols.base?.chunks ?? []) {
        if (!piece.holds(chunk.file.path) || seen.has(chunk.file.path)) continue;
        chunks.push(chunk);
        rows.read(world, chunk, piece.source !== undefined);
      }
    }
    if (chunks.length === 0) throw new Error(`The sources of '${piece.name}' were not found`);
    return { ...piece, chunks, rows };
  });
  for (const { library, bases, chunks, rows } of pieces) {
    // An extension may use the objects of another.
    const kin = pieces.filter((other) => other.library === library || other.library === "system");
    const globals = new Set(kin.flatMap((other) => other.chunks.flatMap(globalsIn)));
    const named = [rows, ...kin.filter(({ name }) => bases.includes(name)).map((base) => base.rows)];
    const isNew = (name: string): boolean =>
      !globals.has(name) && !named.some(({ properties }) => properties.has(name));
    const others = chunks.flatMap(propertiesIn).filter(isNew);
    rows.list("property", others);
    for (const name of others) rows.properties.add(name);
  }
  const tables = new Map(pieces.map(({ name, rows }) => [name, rows.toString()]));
  for (const library of Object.keys(EDITIONS) as OutlineName[]) {
    const among = (all: typeof earlier, names: string[]): string[] => names.flatMap((name) => all.get(name) ?? []);
    const own = [`${library}/core`, `${library}/english`];
    const former = formerTable(among(earlier, [`${library}/former`, ...own]), among(tables, ["system/core", ...own]));
    if (former) tables.set(`${library}/former`, former);

    const always = pieces.filter(({ name }) => name === "system/core" || own.includes(name));
    const extensions = pieces.flatMap(({ library: owner, source, chunks }) =>
      owner === library && source ? [{ file: fileOf(source), chunks }] : [],
    );
    const chunksOf = (edition: string): Chunk[] => [
      ...(read({ name: edition, library }, edition, false).symbols.base?.chunks ?? []),
    ];
    const extensionsOf = (edition: string): string[] => {
      const paths = new Set(chunksOf(edition).map(({ file }) => file.path));
      return extensions.filter(({ chunks }) => paths.has(chunks[0]?.file.path ?? "")).map(({ file }) => file);
    };
    const fuller = library === "adv3Lite" && files.read(`${checkouts.adv3Lite}/${FULLER}.tl`) ? [FULLER] : [];
    const contents = contentsTable({
      chunks: always.flatMap(({ chunks }) => chunks),
      hasProperty: (name) => always.some(({ rows }) => rows.properties.has(name)),
      released: EDITIONS[library].flatMap(chunksOf),
      extensions,
      editions: new Map(fuller.map((edition) => [edition, extensionsOf(edition)])),
    });
    tables.set(`${library}/contents`, contents);
  }
  return tables;
}

const fileOf = (source: string): string => source.replace(/.*\/(?:extensions|lib)\/|\.t$/g, "");

const globalsIn = (chunk: Chunk): string[] => declarationsIn(chunk).symbols.map(({ name }) => name.text);

/** The compiler makes a property of any name that code uses as one, whether or not an object has it. */
function propertiesIn(chunk: Chunk): string[] {
  const used = [...usesIn(chunk).names].filter(([, uses]) =>
    uses.some(({ form, hasSelf }) => ["address", "member", "property"].includes(form) || (form === "value" && hasSelf)),
  );
  const names = [...declarationsIn(chunk).properties.keys(), ...used.map(([name]) => name)];
  return names.filter((name) => !name.startsWith("operator "));
}

function piecesOf(files: Files, { tads3, adv3Lite }: Checkouts): Piece[] {
  const lib = `${tads3}/lib`;
  const extensions = (library: OutlineName, sources: string[], bases: string[]): Piece[] =>
    sources.map((source) => {
      const name = `${library}/extensions/${stemOf(source)}`;
      return { name, library, source, bases, holds: (path) => path === source };
    });
  const piecesOfLibrary = (library: OutlineName, home: string, language: string, shelf: string): Piece[] => {
    const [core, english] = [`${library}/core`, `${library}/english`];
    const isEnglish = (path: string): boolean => isWithin(`${home}/${language}`, path);
    return [
      { name: core, library, bases: ["system/core"], holds: (path) => isWithin(home, path) && !isEnglish(path) },
      { name: english, library, bases: ["system/core", core], holds: isEnglish },
      ...extensions(library, sourcesBelow(files, shelf), ["system/core", core, english]),
    ];
  };
  const extras = SYSTEM_EXTRAS.map((name) => `${lib}/${name}.t`);
  return [
    { name: "system/core", library: "system", bases: [], holds: (path) => isWithin(tads3, path) },
    ...extensions("system", extras, ["system/core"]),
    ...piecesOfLibrary("adv3", `${lib}/adv3`, "en_us", `${lib}/extensions`),
    ...piecesOfLibrary("adv3Lite", adv3Lite, "english", `${adv3Lite}/extensions`),
  ];
}

function sourcesBelow(files: Files, folder: string): string[] {
  return (files.list(folder) ?? []).flatMap(({ name, kind }) => {
    const path = resolvePath(folder, name);
    if (kind === "folder") return /^docs?$/.test(name) ? [] : sourcesBelow(files, path);
    return extensionOf(name) === ".t" ? [path] : [];
  });
}

type Reader = (piece: Pick<Piece, "name" | "library" | "source">, edition: string, debug?: boolean) => World;

/** Reads a game that has nothing but the piece and what it needs. */
function reader(files: Files, { tads3, adv3Lite }: Checkouts): Reader {
  const entry = `${GAME}/Makefile.t3m`;
  const headers = (files.list(`${tads3}/include`) ?? []).filter(({ name }) => name !== UNUSED_HEADER);
  const everyHeader = new SourceFile(
    `${tads3}/lib/headers.t`,
    headers.map(({ name }) => `#include <${name}>\n`).join(""),
  );
  const options = { ...NO_OPTIONS, libraries: [tads3, adv3Lite] };
  const stories = tads.open({ entry });
  return ({ name, library, source }, edition, debug = true) => {
    const sources = library === "system" ? [everyHeader.path, `${tads3}/lib/gameinfo.t`] : [];
    const lines = [
      `${debug ? "-d" : ""} -lib system`,
      ...Object.entries(USUAL_DEFINES[library]).map(([symbol, value]) => `-D ${symbol}=${value}`),
      ...(library === "system" ? [] : [`-lib ${library}/${edition}`]),
      ...(edition === library ? [] : ["-D TADS_INCLUDE_NET -source tadsnet -lib webui"]),
      ...(source ? [source] : sources).map((path) => `-source "${path}"`),
    ];
    const makefile = new SourceFile(entry, lines.join("\n"));
    const game: Files = {
      read: (path) => [makefile, everyHeader].find((file) => file.path === path) ?? files.read(path),
      list: (folder) =>
        folder === `${tads3}/lib`
          ? [...(files.list(folder) ?? []), { name: "headers.t", kind: "file" }]
          : files.list(folder),
    };
    const world = stories.read(game, options)?.world;
    if (!world || world.outlined || world.incomplete) throw new Error(`Some sources of '${name}' were not found`);
    return world;
  };
}
