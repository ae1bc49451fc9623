import { describe, expect, test } from "vitest";
import { fixed } from "../../../../test/check";
import { cases, check, inHall, program } from "../../../../test/tads";

// Each verdict here is t3make's own.

const NAMES = "enum red, blue; class Fault: object; f(x) { return x; }";
const top = (...lines: string[]) => program(NAMES, "kiln: object heat = 0;", ...lines);
const method = (code: string, name = "go") => program(NAMES, `kiln: object heat = 0 ${name}(n) {\n${code}\n};`);
const each = (make: (code: string) => string, ...codes: string[]) =>
  cases(Object.fromEntries(codes.map((code) => [code, make(code)])), { only: MINE });

const MINE = [..."01234568"]
  .map((n) => `W20${n}`)
  .concat(
    [..."012345678"].map((n) => `E24${n}`),
    "E239",
    "E200",
    "E225",
    "E226",
  );

describe("locals and labels", () => {
  each(
    method,
    "local «W200:x»;",
    "local «W200:x» = 1;",
    "local «W200:x»; heat = {: x = 1};",
    "local «W200:heat» = 3; kiln.heat = 1;",
    "local «W200:x» = 1; { local x = 2; heat = x; }",
    "foreach (local «W200:x» in n) heat++;",
    "heat = function() { local «W200:y»; };",
    "local «W201:x»; heat = x;",
    "local x; x++;",
    "local x; x[1] = 2;",
    "local x = 1; heat = object { a = x };",
    'local x = 1; "<<x>>";',
    "for (local i in 1..3) heat++;",
    "try { heat++; } catch (Fault e) { }",
    "«W200:again»: heat++;",
  );

  test("a local that hides a property can become it", () => {
    expect(fixed(check(method("local «W200:heat» = n;"))[0])).toContain("\nheat = n;");
  });
});

describe("code that never runs", () => {
  each(
    method,
    "return; «W202:heat»++; heat--;",
    "throw new Fault(); «W202:heat»++;",
    "while (true) { } «W202:heat»++;",
    "switch (n) { case 1: return; «W202:break»; }",
    "try { heat++; } finally { return; } «W202:heat»++;",
    "if («W202:nil») heat++;",
    "if («W202:red == blue») heat++;",
    "if («W202:f») heat++; else heat--;",
    "for (; «W202:0»; ) heat++;",
    "if (true) heat++;",
    "local red = n; if (red == blue) heat++;",
    "if (defined(absent)) return; heat++;",
    "while (true) { if (n) break; } heat++;",
    "a: while (true) { while (n) break a; } heat++;",
    "if (n) goto a; return; { a: heat++; }",
    "do { heat++; } while (nil);",
  );
});

describe("returns", () => {
  const flagged = (code: string) => method(code, "«W203:go»");
  each(
    flagged,
    "if (n) return 1;",
    "if (n) return 1; return;",
    "switch (n) { case 1: return 1; }",
    "foreach (local x in n) return x;",
    "try { return 1; } catch (Fault e) { }",
  );
  each(
    method,
    "heat = «W203:function»(x) { if (x) return 1; };",
    "if (n) return 1; else throw new Fault();",
    "switch (n) { case 1: return 1; default: return 2; }",
    "for (;;) { if (n) return 1; }",
    "try { return 1; } finally { heat++; }",
  );
  each((code) => method(code, "construct"), "«E244:return» 1;", "heat = {: 1}; return;");

  test("the fix leaves nothing to warn of", () => {
    for (const code of ["if (n) return 1;", "if (n) return 1; return;"]) check(program(fixed(check(flagged(code))[0])));
  });
});

describe("conditions", () => {
  each(
    method,
    "if («W204:heat = n») heat++;",
    "do heat++; while («W204:heat = n»);",
    '"<<if «W204:heat = n»>>a<<end>>";',
    "if ((heat = n) != nil) heat++;",
    "if (heat += n) heat++;",
  );

  test("the fix compares", () => {
    expect(fixed(check(method("if («W204:heat = n») heat++;"))[0])).toContain("if (heat == n)");
  });
});

describe("jumps and switches", () => {
  each(
    method,
    "«E240:break»;",
    "switch (n) { case 1: «E240:continue»; }",
    "while (n) heat = function() { «E240:break»; };",
    "a: { continue «E240:a»; }",
    "if (n) goto «E240:dne»; done: heat++;",
    "a: heat++; «E240:a»: goto a;",
    "if (n) goto «E240:a»; try { } finally { a: heat--; }",
    "a: b: while (n) { switch (n) { case 1: continue a; case 2: break b; default: continue; } }",
    "switch (n) { «E241:heat»++; case 1: break; }",
    "switch (n) { default: break; «E241:default»: break; }",
    "switch (n) { case «E241:heat»: case «E241:n > 3»: case «E241:f(1)»: case «E241:rde»: break; }",
    "switch (n) { case red: case kiln: case 'a': case -1: case 1 + 2: case &heat: case [1, red]: break; }",
  );
});

describe("constants and names", () => {
  each(
    method,
    "heat = «E245:1 / 0»;",
    "heat = «E245:'a' * 2»;",
    "heat = «E245:[1, 2][3]»;",
    "heat = «E245:'a'(1)»;",
    "heat = «E245:[1] * 2»;",
    "heat = «E245:1.5 & 2»;",
    "heat = «E245:[1] < 2»;",
    "heat = [1] - 1;",
    "heat = new «E200:3»;",
    "foreach («E239:kiln» in n) heat++;",
    "«E200:foreach» (local i in 1..3) heat++;",
    "for (3 «E200:in» n) heat++;",
    "heat = object { a = 1 «E225:a» = 2 };",
    '"<<if n>>a<<else>>b<<«E200:else»>>c<<end>>";',
    '"<<if n>>a<<if n>>b<<else>>c<<end>><<else>>d<<end>>";',
    "heat = 'a' + 1 + [1] + (1 + 'a');",
    "«E239:kiln»++;",
    "heat = «E239:f».heat;",
    "heat = new «E239:f»();",
    "heat = new «E239:n»();",
    "heat = new «E239:heat»();",
  );
});

describe("declarations", () => {
  const WORDS = "dictionary words; dictionary property noun;";
  each(
    top,
    "sum(a, «E242:a») { return a; }",
    "sum(a?, «E242:b») { return a + b; }",
    "sum(a?, b:, [c]) { return a + b + c; }",
    "o: object «E242:operator» +(a, b) { return a + b; } operator negate() { return 1; };",
    "w() { f(«E243:self»); return self; }",
    "w() { «E243:inherited»(); }",
    "w() { f(method() { return self; }); return object { a = self }; }",
    "w(Fault k) { inherited(k); }",
    "modify f(x) { return replaced(x); }",
    "replace f(x) { return «E243:replaced»(x); }",
    "modify «E248:f»(x, y) { return x + y; }",
    "modify «E248:kiln»() { }",
    "modify «E248:heat» a = 1;",
    "intrinsic 'set' { twice(n); } replace «E248:twice»(n) { }",
    "intrinsic 'set' { twice(n); } «E225:twice»: object;",
    "w(Fault a) { } w(kiln a) { } «E225:w»(Fault b) { }",
    "grammar «E225:kiln»(a): 'x' : object;",
    "Fault template 'a'; o: Fault; modify o «E226:'x'»;",
    "object template 'a'; modify kiln 'x';",
    "replace «E248:klin»: object;",
    "extern function «E248:absent»(a); w() { absent(1); }",
    "extern function absent(a);",
    "+ property place; o: object; + switch: Fault; + case: Fault;",
    "o: «E239:red»;",
    "intrinsic 'set' { twice(n); } w() { «E239:twice»(); }",
    "intrinsic class List 'list' { length(); } modify List «E248:length»() { return 1; }; class Row: «E239:List»;",
    `${WORDS} o: object «E246:noun» = ['a', 'b'];`,
    `${WORDS} o: object noun = 'a' 'b' title = 'a' «E246:'b'»;`,
    "grammar p(a): 'x' «E247:about» «E247:kiln» q heat : object; grammar q: 'y' : object;",
    "/* one\n«W206:/*» two /* three */",
    "// one /* two\no: object a = '/* /* */';",
  );

  test("a modify must be linked after what it changes", () => {
    const game = (order: string, name: string) =>
      `--- game.t3m\n-nodef -I . ${order}\n--- tads.h\n--- a.t\nmodify ${name} heat = 1;\n--- b.t\nkiln: object;\n`;
    check(game("a b", "«E248:kiln»"));
    check(game("b a", "kiln"));
  });

  test("the outline serves for built-in functions and for adv3's word lists", () => {
    check(inHall("+ Thing 'keys' 'keys' «E246:plural» = true bulk = «E239:toInteger»() «E225:max» = 3;"));
  });
});

test("a makefile can turn the compiler's warnings off", () => {
  const game = (options: string, code: string) => method(code).replace("-nodef", `-nodef ${options}`);
  check(game("-w0", "local x; if (heat = n) return 1;"));
  check(game("-w-11533", "local x; local «W200:y» = 1;"));
});

test("code with a syntax error gets no second finding", () => {
  check(method("local x = 1; if (n) return 1; heat = «E200:;» return x;"));
});

describe("what the compiler says as it reads", () => {
  const PAIR = "#define PAIR(x, y) x y\n";
  each(
    top,
    "#define A 1\n#define «W205:A» 2",
    "#define A(x) x + 1\n#define A(y)  y + 1 // the same",
    "#define A 1\n#undef A\n#define A 2",
    `${PAIR}o: object a = «W205:PAIR»(1) b = PAIR(, 1);`,
    `${PAIR}#define ONE(x) PAIR(x)\no: object a = «W205:ONE(1)»;`,
    "#define FIRST(x, rest...) x\no: object a = FIRST(1);",
    "#define A 1 + «W205:\\ »\no: object;",
    "«W205:#pragma onec»\n«W205:#pragma newline_spacing(keep)»\n#pragma all_once +\n#pragma sourceTextGroup(on)",
    "#include <tads.h>«W205:;»\n#include <tads.h> // again",
    "grammar p(a): 'x' «W205:|» : object;",
    "grammar p(a): 'x' ('y' | ) | () | [badness 1] 'z' * : object;",
    "grammar p(a): 'x' «E200:*» 'y' : object;",
    "o: object a = «W205:4000000000» b = -2147483648 c = 0xFFFFFFFF;",
    "o: object a = «W205:0x1FFFFFFFF»;",
    "#define SUM( x /* first */, y ... ) x\no: object a = SUM(1, 2);",
    "w() { «E200:++»f(1); }",
    "w() { return «E200:{»x: x}; }",
    "kiln template 'a' '«E200:a»';",
  );
});

describe("what the library starts from", () => {
  const game = (story: string, first = "-nodef") =>
    `--- game.t3m\n${first}\n-I . -lib adv3/adv3 story\n--- tads.h\n--- story.t\n${story}\n--- /t/adv3/adv3.h\n--- /t/adv3/adv3.tl\nsource: base\n--- /t/adv3/base.t\nclass GameMainDef: object; class GameID: object;\n`;
  const options = { libraries: ["/t"] };

  test("both objects", () => void check(game("gameMain: GameMainDef; versionInfo: GameID;"), options));
  test("one that is missing", () => void check(game("gameMain: GameMainDef;", "«E249:-nodef»"), options));
  test("one that is misspelt", () => void check(game("«E249:gamemain»: GameMainDef; versionInfo: GameID;"), options));
});
