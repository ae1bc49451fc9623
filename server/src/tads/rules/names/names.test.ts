import { describe, expect, test } from "vitest";
import { fixed } from "../../../../test/check";
import { cases, check, inHall, program } from "../../../../test/tads";

describe("names", () => {
  cases({
    "a class": inHall("+ «E222:Fixtrue» 'pillar' 'pillar';"),
    "a location": inHall("vase: Thing 'vase' 'vase' @«W221:hal»;"),
    "a name in a function": program("lamp: object lit = nil;", "f() { «E223:lammp».lit = true; }"),
    "a name in an embedding": program('lamp: object isLit = nil text = "<<«W224:isLitt» ? 1 : 2>>";'),
    "a name in a macro's argument": program("#define TWICE(x) (x + x)", "f(count) { return TWICE(«E223:cuont»); }"),
    "a property that code both sets and reads": program("a: object f() { «W208:seen» = true; return seen; };"),
    "the same once it is declared": program("property seen;", "a: object f() { seen = true; return seen; };"),
    "a local's name after a dot": program("a: object f(which) { return a.«W224:which»; };"),
    "two objects of one name": program("a: object;\n«E225:a»: object;"),
    "a property that is set twice": program("a: object x = 1 «E225:x» = 2;"),
    "values that fit no template": program("class A: object; A template 'x';", 'a: A «E226:"x"»;'),
    "a + with no container": program("++ «E227:a»: object;"),
    "a class that inherits from itself": program("class A: B;\nclass B: «E228:A»;"),
    "a thing inside itself": inHall("box: Container 'box' 'box' @«W229:bag»;\nbag: Container 'bag' 'bag' @box;"),
    "printed text as a value": program('f() { return «E238:"text"»; }'),
    "printed text with a method, or as a key": program(
      "property size;",
      'f() { return [«E238:"a"».size(), [«E238:"b"» -> 1]]; }',
    ),
    "a call with too few arguments": program("f(a, b) { }\ng() { «E239:f»(1); }"),
    "curly quotes": program("a: object x = «E208:‘»x’;"),
  });

  test("a class is offered for a slip", () => {
    expect(fixed(check(inHall("+ «E222:Fixtrue» 'pillar' 'pillar';"))[0])).toContain("+ Fixture 'pillar'");
  });
});
