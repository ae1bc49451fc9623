/**
 * Turns a table of facts about a library into TADS 3 text. A row is a keyword and words; indented lines continue it.
 *
 *     class Door < Openable ThroughPassage : MEMBER…     also object, modify and intrinsic
 *     function NAME(a,b?)…    builtin NAME(a,...)…       parameters as in TADS, with ? for any default
 *     enum NAME…    token NAME…    property NAME…    vocabulary NAME…
 *     grammar PRODUCTION TAG…
 *     template Room 'roomName 'destName? "desc|[list?
 *     phrase HANDLER WORD…                               a string template; * is its expression
 *     constant NAME=VALUE…    alias NAME=OTHER…
 *
 * A member is one of
 *
 *     name=VALUE     nil, true, a number, a name, &name, 'two~words', 'one''two' or [a,b,?]; ? is not known
 *     name' name"    some text, in that kind of string
 *     name           a value that takes code to work out
 *     name(a,b)      a method; name(a,b)- does nothing
 *     name:A,B       a nested object
 *     Dobj.Take/vca  action handlers, by the initials in PHASES; a capital does nothing
 */

/** Reads as "only running the game could tell", and brings in no name. */
const UNKNOWN = "self.(targetprop)";

export const PHASES: Readonly<Record<string, string>> = {
  p: "preCond",
  m: "remap",
  v: "verify",
  c: "check",
  a: "action",
  r: "report",
};

export const renderHeader = (table: string): string => render(table, HEADER_ROWS);
export const renderModule = (table: string, debugClasses?: ReadonlySet<string>): string =>
  render(table, MODULE_ROWS, debugClasses);

const ROW = /^\S.*(?:\r?\n .*)*/gm;

export const rowsIn = (table: string): string[][] => (table.match(ROW) ?? []).map((row) => row.split(/\s+/));

function render(table: string, wanted: Rows, debugClasses?: ReadonlySet<string>): string {
  const lines: string[] = [];
  for (const row of table.match(ROW) ?? []) {
    const keyword = row.slice(0, row.search(/\s/));
    if (!HEADER_ROWS[keyword] && !MODULE_ROWS[keyword]) throw new Error(`An outline has no rows of kind '${keyword}'`);
    const line = wanted[keyword]?.(row.split(/\s+/).slice(1));
    if (line) lines.push(debugClasses?.has(row.split(/\s/, 2)[1] ?? "") ? `#ifdef __DEBUG\n${line}\n#endif` : line);
  }
  return lines.join("\n");
}

type Rows = Readonly<Record<string, (words: string[]) => string>>;

const defines = (words: string[]): string => words.map((word) => `#define ${word.replace("=", " ")}`).join("\n");

const HEADER_ROWS: Rows = {
  constant: defines,
  alias: defines,
  enum: (names) => `enum ${names.join(", ")};`,
  token: (names) => `enum token ${names.join(", ")};`,
  vocabulary: (names) => `dictionary property ${names.join(", ")};`,
  template: ([owner, ...slots]) => `${owner} template ${slots.map(slot).join(" ")};`,
  phrase: ([handler, ...words]) => `string template <<${words.join(" ")}>> ${handler};`,
  builtin: (words) => `intrinsic 'outline' { ${words.map((word) => `${word};`).join(" ")} }`,
  intrinsic(words) {
    const { name, parents, members } = partsOf(words);
    const methods = members.map((word) => `${word};`).join(" ");
    return `intrinsic class ${name} 'outline' ${parents ? `: ${parents}` : ""} { ${methods} }`;
  },
};

const MODULE_ROWS: Rows = {
  class: (words) => `class ${MODULE_ROWS.object?.(words)}`,
  object(words) {
    const { name, parents, members } = partsOf(words);
    return `${name}: ${parents || "object"} { ${members.map(member).join(" ")} }`;
  },
  modify(words) {
    const { name, members } = partsOf(words);
    return `modify ${name} { ${members.map(member).join(" ")} }`;
  },
  function: (words) => words.map((word) => `${word} { return invokee; }`).join("\n"),
  property: (names) => `property ${names.join(", ")};`,
  grammar: ([production, ...tags]) =>
    [`grammar ${production};`, ...tags.map((tag) => `grammar ${production}(${tag}): '…' : object;`)].join("\n"),
};

function partsOf(words: string[]): { name: string; parents: string; members: string[] } {
  const colon = words.includes(":") ? words.indexOf(":") : words.length;
  return { name: words[0] ?? "", parents: words.slice(2, colon).join(", "), members: words.slice(colon + 1) };
}

function member(word: string): string {
  const [, name = "", mark = "", rest = ""] = /^(\w+)(.?)(.*)$/.exec(word) ?? [];
  switch (mark) {
    case "=":
      return `${word.replaceAll("~", " ").replaceAll("?", UNKNOWN)};`;
    case "'":
    case '"':
      return `${name} = ${mark}<<${UNKNOWN}>>${mark};`;
    case ":":
      return `${name}: ${rest} { }`;
    case "(":
      return method(word.replace(/-$/, ""), word.endsWith("-"));
    case ".": {
      const [action = "", initials = ""] = rest.split("/");
      const handler = (initial: string): string =>
        method(`${PHASES[initial.toLowerCase()]}${name}${action}()`, initial < "a");
      return Array.from(initials, handler).join(" ");
    }
    default:
      return `${name} = (${UNKNOWN});`;
  }
}

function method(head: string, empty: boolean): string {
  return empty ? `${head} { }` : `${head} { return ${UNKNOWN}; }`;
}

const CLOSERS: Readonly<Record<string, string>> = { "'": "'", '"': '"', "[": "]" };

function slot(word: string): string {
  const alternatives = word.replace(/\?$/, "").split("|");
  return (
    alternatives.map((item) => item + (CLOSERS[item.charAt(0)] ?? "")).join(" | ") + (word.endsWith("?") ? "?" : "")
  );
}
