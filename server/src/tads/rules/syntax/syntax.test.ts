import { describe, expect, test } from "vitest";
import { cases, inHall, open, program } from "../../../../test/tads";
import { lineNumberOf } from "../../../core/text";

describe("one slip gives one error, near its cause", () => {
  const AFTER = `+ rope: Thing 'rope' 'rope' "It is frayed. " weight = 2;\nyard: object next = rope;`;

  test.each([
    ["an object's semicolon", "+ lamp: Thing 'lamp' 'lamp'"],
    ["a single quote", "+ lamp: Thing 'lamp 'lamp';"],
    ["a double quote", `+ lamp: Thing 'lamp' 'lamp' "It is lit. ;`],
    ["an apostrophe", "+ lamp: Thing 'lamp' 'Ann's lamp';"],
    ["a statement's semicolon", "+ lamp: Thing light() { weight = 1 weight = 2; };"],
    ["a brace", "+ lamp: Thing light() { if (weight) {\n        weight = 1;\n    }\n;"],
    ["a bracket", "+ lamp: Thing light() { if (weight { weight = 1; } };"],
    ["a list's end", "+ lamp: Thing parts = [1, 2 ;"],
    ["an embedding's end", `+ lamp: Thing 'lamp' 'lamp' "It weighs <<weight. ";`],
    ["a value", "+ lamp: Thing weight = ;"],
  ])("%s", (_, line) => {
    const { findings, story } = open(inHall(line, AFTER));
    const problems = findings.filter(({ severity }) => severity !== "info");
    expect(problems.map(({ code, span }) => `${code} on line ${lineNumberOf(span)}`)).toEqual(["E200 on line 6"]);
    expect(story.world.object("rope")?.location?.id).toBe("hall");
  });
});

describe("the whole language parses", () => {
  cases({
    "both body styles, nested and inline objects": program(
      "class A: object { x = 1; y: object { z = 2 } }",
      "a: A f() { return object: A { x = 3 }; };",
      "transient b: A;",
    ),
    "templates with alternatives and inherited": program(
      "class A: object; class B: A;",
      `A template 'name' | "text" @place? [items]?;\nB template +size inherited;`,
      `a: A 'a' [1, 2]; b: B +1 "b" @a;`,
    ),
    "modify, replace and propertyset": program(
      "class A: object f(x) { return x; };\nmodify A f(x) { return inherited(x); };",
      "g() { } replace g() { } modify g() { replaced(); }",
      "a: A propertyset 'on*' (who, *) { Enter(x) { return who; } };",
    ),
    "grammar, dictionaries and enums": program(
      "enum red, green; enum token tokWord; dictionary words; dictionary property noun;",
      "class P: object; grammar phrase(main): [badness 5] 'the' noun->noun_ | (tokWord | phrase) * : P;",
      "a: object noun = 'a' 'b' colour = red;",
    ),
    statements: program(
      "class E: object;",
      "f(list, n = 1, named:, [rest]) {",
      "  for (local i in 1..n step 2, local j = 0; j < 3; j++) continue;",
      "  outer: foreach (local x in list) { switch (x) { case 1: break outer; default: goto done; } }",
      "  do n--; while (n is in (1, 2) && n not in (3));",
      "  try { throw new E(); } catch (E e) { return e ?? nil; } finally { n >>>= 1; }",
      "  done: return [{ x: x * 2 }, function(y) { return y; }, ['k' -> 1, * -> 2], R'a+'];",
      "}",
    ),
    "strings and operators": program(
      "a: object n = 1 in = nil",
      `  one = "<<if n > 1>>many<<else if n>>'<<n>>'<<else>>none<<end>> <<one of>>a<<or>>b<<at random>>"`,
      `  two = '''It's "<<n ? 'x <<n>>' : 'y'>>" ''' three = """say "hi" <<%d n>>"""`,
      "  operator + (x) { return x; } operator []= (i, v) { return self; };",
    ),
  });
});

describe("the preprocessor", () => {
  const valueOf = (macros: string, value: string) =>
    open(program(macros, `a: object v = ${value};`))
      .story.world.object("a")
      .stringAt("v");
  const QUOTED = "#define S(x) #@x\n#define Q(x) S(x)\n";

  test.each([
    [QUOTED, "S(a + b)", "a + b"],
    ["#define J(a, b) a ## b\n#define XY 'pasted'", "J(X, Y)", "pasted"],
    ["#define J(a, b) #@a ## #@b", "J(1, 2)", "12"],
    [`${QUOTED}#define N(r...) Q(r#argcount)`, "N(a, b, c)", "3"],
    [`${QUOTED}#define E(r...) Q(r#foreach:r:+:)`, "E(a,b)", "a+b"],
    ["#define E(r...) r#ifempty/'none'/ r#ifnempty/'some'/", "E()", "none"],
    ["#define TWO 2\n#if TWO * 2 == 4 && !defined(NO)\n#define V 'yes'\n#else\n#define V 'no'\n#endif", "V", "yes"],
    ["#define V 'old'\n#undef V\n#define V \\\n  'new'", "V", "new"],
  ])("%j on %s", (macros, value, expected) => expect(valueOf(macros, value)).toBe(expected));

  test("a macro that pastes names makes objects", () => {
    const macro = "#define PAIR(id) id##In: object other = id##Out; id##Out: object other = id##In";
    const { world } = open(program(macro, "PAIR(gate);")).story;
    expect(world.object("gateIn").objectAt("other").id).toBe("gateOut");
  });

  cases({
    "code that is left out is not judged": program("#if 0\nnot tads at all\n#endif"),
    "an included source is judged in its own file": `${program('#include "rooms.t"')}--- rooms.t\na: «E222:Nope»;\n`,
    "a missing include": program('#include "«E201:gone.h»"'),
    "a comment with no end": program("«W209:/*» to do\na: object;"),
  });
});

describe("valid source that looks broken", () => {
  const PRESERVE = "#pragma newline_spacing(preserve)";
  const UTF8 = '#charset "utf-8"';
  const LISTING = 'a: object text = """\n  one\n  ;\n  }\n  """;';
  const errorsIn = (fixture: string) => open(fixture).findings.filter(({ code }) => code === "E200").length;

  cases({
    "an indented ; or } where spacing is preserved": program(PRESERVE, LISTING),
    "the same with Windows line ends": program(PRESERVE, LISTING).replaceAll("\n  ", "\r\n  "),
    "the same in a file included under the pragma": program(PRESERVE, '#include "a.h"', "--- a.h", LISTING),
    "an indented ; after a written line break": program('a: object text = "one\\n\n  ;\n two";'),
    "an accented argument that becomes a string": program(UTF8, "#define WORD(w) #@w", "a: object x = WORD(café);"),
    "an accented argument that is dropped": program(UTF8, "#define NOTE(w) nil", "a: object x = NOTE(été);"),
    "an accented argument that stays a name": program("#define SAME(w) w", "SAME(«E208:café»): object;"),
  });

  test.each([
    ["with no pragma", program(LISTING)],
    ["once the pragma is undone", program(PRESERVE, "#pragma newline_spacing(collapse)", LISTING)],
    ["after the header that has the pragma", program('#include "a.h"', LISTING, "--- a.h", PRESERVE)],
    ["at the very start of a line", program(PRESERVE, 'a: object text = "one\n;')],
  ])("such a line ends a string %s", (_, fixture) => expect(errorsIn(fixture)).toBeGreaterThan(0));
});
