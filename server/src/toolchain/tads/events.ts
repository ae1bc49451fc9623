import type { Severity } from "../../core/finding";

export interface Frame {
  /** As the compiler spells it. */
  readonly file: string;
  readonly line: number;
  /** The name of the object that the code runs on, or empty. */
  readonly self: string;
}

/** What storylint_driver.t says. A name that an object lacks is empty. */
export type GameEvent =
  | { readonly type: "start" }
  /** `underWay`: the game has carried out a command, or time has passed in it. */
  | { readonly type: "command"; readonly room: string; readonly underWay: boolean }
  | { readonly type: "question"; readonly room: string }
  | { readonly type: "key" }
  /** What storylint_force.t and storylint_survey.t find. */
  | { readonly type: "facts"; readonly fields: readonly string[] }
  | { readonly type: "over"; readonly why: string; readonly room: string }
  /** These two are storylint_live.t's. */
  | { readonly type: "text"; readonly text: string }
  | { readonly type: "state"; readonly room: string; readonly score: string; readonly held: readonly string[] }
  | { readonly type: "fault"; readonly kind: string; readonly message: string; readonly frames: readonly Frame[] }
  | {
      readonly type: "lint";
      readonly severity: Severity;
      readonly message: string;
      readonly help: string;
      readonly linter: string;
      /** The instance that a `LintClass` was looking at, by its name in the source and in the game. */
      readonly subject: { readonly id: string; readonly name: string };
      readonly frames: readonly Frame[];
    };

const MARK = "~#~";

/** Picks the driver's events out of a game's output. */
export class EventReader {
  #pieces = "";

  /** Gives an event, or the line if it is the game's own, or nothing for part of an event. */
  read(line: string): GameEvent | string | undefined {
    const at = line.indexOf(MARK);
    const piece = at < 0 ? "" : line.slice(at + MARK.length).trim();
    if (!/^[\w%+,.~-]*;?$/.test(piece) || !piece) return line;
    this.#pieces += piece;
    if (!piece.endsWith(";")) return undefined;
    const fields = this.#pieces.slice(0, -1).split(",");
    this.#pieces = "";
    return eventOf(fields.map((field) => new URLSearchParams(`f=${field}`).get("f") ?? ""));
  }
}

function eventOf([kind = "", ...fields]: readonly string[]): GameEvent | undefined {
  // The game may have asked for its next letter to be a capital.
  const type = kind.toLowerCase();
  const [first = "", second = "", help = "", linter = "", id = "", name = ""] = fields;
  switch (type) {
    case "start":
    case "key":
      return { type };
    case "text":
      return { type, text: first };
    case "state":
      return { type, room: first, score: second, held: fields.slice(2) };
    case "facts":
      return { type, fields };
    case "command":
      return { type, room: first, underWay: second !== "" };
    case "question":
      return { type, room: first };
    case "over":
      return { type, why: first, room: second };
    case "fault":
      return { type, kind: first, message: asPlainText(second), frames: framesOf(fields.slice(2)) };
    case "lint":
      return {
        type,
        severity: first === "error" || first === "info" ? first : "warning",
        message: asPlainText(second).replace(/\s+/g, " "),
        help: asPlainText(help),
        linter,
        subject: { id, name },
        frames: framesOf(fields.slice(6)),
      };
    default:
      return undefined;
  }
}

function framesOf(fields: readonly string[]): Frame[] {
  return fields.flatMap((file, at) =>
    at % 3 === 0 ? [{ file, line: Number(fields[at + 1]), self: fields[at + 2] ?? "" }] : [],
  );
}

const ENTITIES: Readonly<Record<string, string>> = { lt: "<", gt: ">", amp: "&", quot: '"', nbsp: " " };

/** What a TADS string's tags and codes would show. */
function asPlainText(text: string): string {
  return text
    .replace(/<\.?p>|\v/gi, "\n\n")
    .replace(/<br\/?>/gi, "\n")
    .replace(/<\/?q>/gi, "'")
    .replace(/<\/?\.?[a-z][^<>]*>/gi, "")
    .replace(/&(\w+);/g, (whole, name: string) => ENTITIES[name] ?? whole)
    .replace(/[^\P{Cc}\n]| +/gu, " ")
    .replace(/ *\n */g, "\n")
    .replace(/\n{3,}/g, "\n\n")
    .replace(/ +/g, " ")
    .trim();
}
