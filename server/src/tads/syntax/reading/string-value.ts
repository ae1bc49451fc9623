import type { StringLiteral, StringText } from "../ast";

const ESCAPES: Readonly<Record<string, string>> = {
  n: "\n",
  r: "\r",
  t: "\t",
  b: "\u000b",
  "^": "\u000f",
  v: "\u000e",
  " ": "\u0015",
};

const ESCAPE_OR_BREAK = /\\(?:u[\da-fA-F]{1,4}|x[\da-fA-F]{1,2}|[0-7]{1,3}|(?:\r\n?|\n)|[^])|[\r\n][ \t\r\n]*/g;

/** The text that the game holds: escapes are decoded, and a line break with its indentation becomes one space. */
export function textValue({ raw }: Pick<StringText, "raw">): string {
  return raw.replace(ESCAPE_OR_BREAK, (match, offset: number) => {
    if (match[0] !== "\\") return raw.endsWith("\\n", offset) ? "" : " ";
    const letter = match.charAt(1);
    if (letter === "\r" || letter === "\n") return "";
    if (letter >= "0" && letter <= "7") return String.fromCharCode(parseInt(match.slice(1), 8));
    if (match.length > 2) return String.fromCharCode(parseInt(match.slice(2), 16));
    return ESCAPES[letter] ?? ("\\'\"<>".includes(letter) ? letter : match);
  });
}

/** A string's text; `undefined` where it has `<< >>`, so that only running the game could tell. */
export function stringValue({ parts }: StringLiteral): string | undefined {
  const [only] = parts;
  return parts.length === 1 && only?.kind === "text" ? textValue(only) : undefined;
}
