import { describe, expect, test } from "vitest";
import { GRAMMARS } from "./index";
import { tokenize } from "./tokenize";

function* patternsIn(value) {
  for (const [key, inner] of Object.entries(value)) {
    if (["match", "begin", "end", "while"].includes(key)) yield inner;
    else if (typeof inner === "object") yield* patternsIn(inner);
  }
}

const PIECE = /\\.|\[(?:\\.|[^\]])+\]|\((?:\?(?:<[=!]|i:|.))?|\{\d*,\d*\}|[*+]\+?|./g;

/** Whether all that follows a piece, up to the end of the pattern, can match nothing. */
function cannotFailAfter(pieces, index) {
  let depth = 0;
  let otherBranch = false;
  for (let at = index + 1; at < pieces.length; at++) {
    const piece = pieces[at];
    if (piece.startsWith("(")) depth++;
    else if (piece === ")" && depth === 0) otherBranch = false;
    else if (piece === "|" && depth === 0) otherBranch = true;
    else {
      if (piece === ")") depth--;
      const optional = [piece, pieces[at + 1]].some((each) => each === "?" || each === "*+");
      if (depth === 0 && !otherBranch && !optional) return false;
    }
  }
  return true;
}

/** Why a pattern could take more than linear time over a line, if it could. */
function danger(pattern) {
  const pieces = pattern.match(PIECE);
  const open = [];
  const repeats = [];
  let closed;
  let anchored = pieces[0] === "^";
  for (const [index, piece] of pieces.entries()) {
    if (piece.startsWith("(")) open.push(index);
    else if (piece === ")") closed = open.pop();
    else if (piece === "|" && open.length === 0) anchored = false;
    else if (/^([*+]|\{\d*,\})$/.test(piece)) return "a repeat can backtrack";
    else if (/^\{\d*,\d+\}$/.test(piece)) {
      if (pieces[open.at(-1)] !== "(?>" || pieces[index + 1] !== ")") return "a repeat can backtrack";
    } else if (/^[*+]\+$/.test(piece)) {
      if (pieces[index - 1] === ")" && repeats.at(-1)?.index > closed) return "one unbounded repeat holds another";
      repeats.push({ index, looking: open.some((at) => /[=!]/.test(pieces[at])) });
    }
  }
  const rescans = ({ index, looking }) => looking || !cannotFailAfter(pieces, index);
  return !anchored && repeats.some(rescans) ? "an unbounded repeat is retried at every column" : undefined;
}

test.each(["(a+)+b", "^a.*b", "a{1,9}b", "^(?:(?!a*+b).)*+", "a*+b", "a(?=b*+)", "^a|b++c", "(a++|b)c"])(
  "the check refuses %s",
  (pattern) => expect(danger(pattern)).toBeDefined(),
);

const UNITS = [..."a {([\"'*_<^\\/+#", "{a?", "{a}", "-> ", "] ", "<<", "a:", "1.", "$(", "*a "];
const STARTS = {
  "source.bard": ["", ":: ", "+ [", "+ {", "~ ", "@if ", "@input "],
  "source.tads3": ["", '"', '"<<', "#define ", "+ "],
  "source.tads3-makefile": ["", '"', "-D "],
};

describe.each(GRAMMARS)("$scopeName", (grammar) => {
  test("every pattern is linear by its form", () => {
    const patterns = [...patternsIn(grammar)];
    expect(patterns.length).toBeGreaterThan(5);
    expect(patterns.filter(danger).map((pattern) => `${danger(pattern)}: ${pattern}`)).toEqual([]);
  });

  test("scopes do not nest as deep as a line is long", async () => {
    const scopes = await tokenize(grammar.scopeName, `"<<{a?|`.repeat(2_000));
    expect(scopes.at(-2).length).toBeLessThan(20);
  });

  test("lines as long as VS Code colours are read to their end", async () => {
    for (const start of STARTS[grammar.scopeName]) {
      const line = start + UNITS.map((unit) => unit.repeat(20_000 / UNITS.length / unit.length)).join("");
      expect(await tokenize(grammar.scopeName, line)).toHaveLength(line.length + 1);
    }
  });
});
