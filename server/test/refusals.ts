import { lintFolder } from "./workspace";

// Cases that both our rules and the real t3make are asked about.

export async function findingsOn(makefile: string | Buffer, ...more: string[]) {
  const files = Object.fromEntries(
    ["a.t", ...more].map((name) => [name, name.endsWith(".t") ? "main(args) { }\n" : ""]),
  );
  const { findings, root } = await lintFolder({ ...files, "game.t3m": makefile });
  const own = findings.filter(({ name, span }) => span.file.path.endsWith(".t3m") && name !== "library-outline");
  return { root, found: own.map(({ code, span }) => `${code} ${span.file.text.slice(span.start, span.end)}`) };
}

/** Each with the other files beside it, and its findings. */
export const MAKEFILES: [string, string[], string[]][] = [
  ["\ufeff# Game\n-source a", [], ["E213 # Game"]],
  ["-f other.t3m\n-source a", [], ["E213 -f"]],
  ["-cs macroman -source a", [], ["E213 macroman"]],
  ["-cs latin2 -source a", [], []],
  ["-Fy obj -Foobj -source a", [], ["I219 obj"]],
  ["-Fy obj -Fo obj -source a", ["obj/keep"], []],
  ["-FC -Fy obj -Fo obj -source a", [], []],
  ["-o out/game.t3 -source a", [], ["I219 out/game.t3"]],
  ["-o game.t3 -source a", [], []],
  ["-source a -res cover.png=art pics -norecurse map.png", ["pics/x.png", "map.png"], ["I220 cover.png"]],
  ["-source src\\b", ["src/b.t"], ["W212 src\\b"]],
];

/** Each with whether it is refused. */
export const CHARSETS = [
  ...["cp999", "iso-8859-15", "macroman", "cp932", "iso8859_2"].map((name) => [name, true] as const),
  ...["cp819", "windows-1251", "1252", "iso_8859-2", "latin10", "cp437", "koi8-r"].map(
    (name) => [name, false] as const,
  ),
];

export const inCharset = (name: string) => ({ "a.t": `#charset "${name}"\nmain(args) { }\n`, "game.t3m": "-source a" });
