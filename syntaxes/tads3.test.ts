import { expect, test } from "vitest";
import { wrongMarks } from "./tokenize";

test.each(
  Object.entries({
    preprocessor: `«keyword|#charset» «string|"utf-8"»\n«keyword|#include» «string|<adv3.h>»\n«keyword|#define» «entity.name|Door»(a) a«keyword|##»Door «keyword|#@»a`,
    "an apostrophe in #error": "#error don't\n«!string|hall»: Room;",
    object: `«entity.name.function.object|hall»: «entity.name.type|Room» «string|'Hall'»\n  «variable.other.property|north» = «variable|kitchen»\n;`,
    containment:
      "«keyword.control|++» «entity.name.function.object|key»: Thing;\n«keyword.control|+» «entity.name.type|Fixture»;",
    "class and modify": "«storage|class» «entity.name.type|Gate»: Door;\n«storage|modify» Thing;",
    "in as a property and an operator":
      "«variable.other.property|in» = shed\nf() { «keyword|foreach» («storage|local» x «keyword|in» y) «keyword|return» «constant|nil»; }",
    methods:
      "«entity.name.function|dobjFor»(Take) { «keyword|inherited»(«variable.language|self», «variable.other.property|&name»); }",
    numbers:
      "a = [«constant.numeric|0x1F», «constant.numeric|1.5e-3», «constant.numeric|1»«keyword.operator|..»«constant.numeric|5», «!constant|b2»]",
    comments: `«comment|/* it's» \n«comment|"here" */» «!comment|a» «comment|// don't»\n"«!comment|http://x»"`,
    "string over several lines": `"«string|It's dark.»\n  «constant.character.escape|\\"»«string|Hello»" «!string|a»`,
    embedding: `"You see <<«meta.embedded|a» ? «string.quoted.single|'b'» : "«string|c»">>«!meta.embedded| here»" «!string|a»`,
    "embedded keywords": `"<<«keyword|one of»>>a<<«keyword|or»>>b<<«keyword|then at random»>> <<«keyword|if» «variable|end»>>c<<«keyword|end»>> <<«constant.other|%d» n>>"`,
    "an escaped embedding": `"a \\<«!meta.embedded|< b»" «!string|a»`,
    markup: `"«entity.name.tag|<.reveal key>» «variable|{The dobj/he}» «entity.name.tag|</b>» a < b" «!string|a»`,
    "triple quotes": `"""«string|She said "no" and "yes"»""" «!string|a»\n'''«string|it's»''' «!string|a»`,
    "regular expression": `«string.regexp|R'<alpha>+\\''» «!string|a»`,
    "an open string ends with its object": `hall: Room "A hall. <<a\n;\n«!string|yard»: Room;`,
  }),
)("source: %s", async (_, marked) => {
  expect(await wrongMarks("source.tads3", marked)).toEqual([]);
});

test.each(
  Object.entries({
    options: `«comment|# Build»\n«keyword|-D» «variable|LANGUAGE»=«string|en_us»\n«keyword|-lib» «string|"my lib/x"» «keyword|-source» «string|sea-cave»`,
    "Workbench's settings": "«markup.heading|[Config:devenv]»\n«comment|-not an option»",
    library: "«keyword|library»: «variable|$(LANGUAGE)»/«string|all»\n«keyword|nodef»",
  }),
)("makefile: %s", async (_, marked) => {
  expect(await wrongMarks("source.tads3-makefile", marked)).toEqual([]);
});
