import type { Details } from "../../core/rule";
import { guessedFix, quote, safeFix } from "../fixes";
import { isIdentifier, KEYWORDS } from "../python/vocabulary";
import { closingIndex, Excerpt } from "./excerpt";
import { splitTags, stripComment } from "./inline";
import { INVISIBLE } from "./lookalikes";
import type { Header, Notes, Parameter } from "./tree";

export function isHeader(line: Excerpt): boolean {
  return line.text.startsWith(":: ");
}

const GAP = String.raw`(?:\s|${INVISIBLE})*`;
const NEAR_HEADER = new RegExp(String.raw`^${GAP}::(?::?${GAP}[A-Za-z_][\w.]*\s*(?:[(^].*|\/\/.*)?)?$`);
const NEAR_MARKS = new RegExp(`^${GAP}:+${GAP}`);

/** A header with its space missing or misplaced, which Bardic takes for prose. */
export function isNearHeader({ text }: Excerpt): boolean {
  return text.includes("::") && NEAR_HEADER.test(text);
}

export function isPassageName(name: string): boolean {
  return /^[a-zA-Z_][a-zA-Z0-9_.]*$/.test(name);
}

export function parseHeader(line: Excerpt, notes: Notes): Header {
  const marks = line.slice(0, isHeader(line) ? 3 : (NEAR_MARKS.exec(line.text)?.[0].length ?? 0));
  const header = stripComment(line.slice(marks.text.length).trim(), "other", notes);
  const open = header.text.indexOf("(");
  const close = open < 0 ? -1 : closingIndex(header.text, open, ")");
  const titled = close < 0 ? header : Excerpt.join(header.slice(0, open), [header.slice(close + 1)]).trim();
  const { rest, tags } = splitTags(titled);
  const name = (open >= 0 && close < 0 ? header.slice(0, open) : rest).trim();
  const note = (span: Excerpt, message: string, details?: Details): void => {
    notes.problems.push({ kind: "header", span, message, ...details });
  };

  notes.recovered ||= !isHeader(line);
  if (!isHeader(line) && name.text !== "") {
    note(line.trim(), `Bardic does not see the passage ${quote(name.text)}, and takes its header for prose`, {
      hint: "A header starts at the left edge, with two colons, one plain space and no invisible character.",
      fixes: [safeFix(`Write ':: ${name.text}'`, marks, ":: ")],
    });
  } else if (open >= 0 && close < 0) {
    note(header.slice(open), `The parameters of ${quote(name.text)} have no closing ')'`, {
      fixes: [guessedFix("Add ')'", rest.trimEnd().after, ")")],
    });
  } else if (name.text === "") {
    note(line, "This passage has no name", { hint: "Write one after the colons, as in ':: Cellar'." });
  } else if (!isPassageName(name.text)) {
    const valid = name.text
      .normalize("NFD")
      .replace(/\p{M}/gu, "")
      .replace(/[^\w.]+/g, "_")
      .replace(/^(?=[\d.])/, "_");
    note(name, `${quote(name.text)} cannot be the name of a passage`, {
      hint: "Use only the letters A to Z, digits, '_' and '.', and start with a letter or '_'.",
      fixes: [guessedFix(`Name it ${quote(valid)}`, name, valid)],
    });
  } else if (name.text !== rest.text) {
    const trailing = rest.text.startsWith(name.text);
    const gap = trailing ? rest.slice(name.text.length) : rest.slice(0, rest.indent);
    note(rest, `Bardic takes the space ${trailing ? "after" : "before"} ${quote(name.text)} as part of the name`, {
      hint: trailing ? "Put the comment on a line of its own, or straight after the name." : "Put tags after the name.",
      fixes: trailing ? [safeFix("Remove the space", gap, "")] : [],
    });
  }

  const parameters = close < 0 ? [] : splitOnCommas(header.slice(open + 1, close)).map(parseParameter);
  const seen = new Set<string>();
  let optional = false;
  for (const parameter of parameters) {
    const { text } = parameter.name;
    if (!isIdentifier(text) || KEYWORDS.has(text)) {
      const why = KEYWORDS.has(text) ? "Python reserves this word." : "Use only letters, digits and '_'.";
      note(parameter.name, `${quote(text)} cannot be the name of a parameter`, { hint: why });
    } else if (seen.has(text)) {
      note(parameter.name, `The parameter ${quote(text)} is listed twice`);
    } else if (optional && !parameter.default) {
      note(parameter.name, `The parameter ${quote(text)} has no default, so it must come before those that have one`);
    }
    seen.add(text);
    optional ||= parameter.default !== undefined;
  }
  return { line: line.trimEnd(), name: name.interned(), parameters, tags };
}

function parseParameter(text: Excerpt): Parameter {
  const equals = text.text.indexOf("=");
  if (equals < 0) return { name: text, default: undefined };
  return { name: text.slice(0, equals).trim(), default: text.slice(equals + 1).trim() };
}

/** The trimmed, non-empty pieces between the commas that are outside all brackets. */
export function splitOnCommas(list: Excerpt): Excerpt[] {
  const items: Excerpt[] = [];
  let from = 0;
  let depth = 0;
  for (const { index, 0: mark } of list.text.matchAll(/[()[\]{},]/g)) {
    if (mark !== ",") depth += "([{".includes(mark) ? 1 : -1;
    else if (depth === 0) {
      items.push(list.slice(from, index));
      from = index + 1;
    }
  }
  return [...items, list.slice(from)].map((item) => item.trim()).filter((item) => item.text !== "");
}
