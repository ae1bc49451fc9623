import { expect, test } from "vitest";
import { fixed } from "../../../../test/check";
import { cases, check, inHall } from "../../../../test/tads";

const run = (code: string) => inHall(`#define NOTHING`, `gong: Thing n = 1 notes = [1] f(p) { ${code} return p; };`);

cases({
  "a semicolon after if": run(`if (p)«W284:;» "a"; if (n) "b"; else if ((p)) «W284:;» "c";`),
  "before an else": run(`if (p); else "a";`),
  "after else": run(`if (p) "a"; else«W284:;» { "b"; }`),
  "after a loop": run(`while (n--)«W284:;» { "a"; } for (; n < 3; n++); "b";`),
  "before a loop's indented body": run(`\n  while (p)«W284:;»\n    p--;\n  while (n--);\n  p++;`),
  "after a macro that is empty": run(`if (p) NOTHING; "a";`),
  "a comparison": run("n «W285:==» 2; gong.n «W285:+» 1;"),
  "a new list": run("«W285:notes.append(2)»; notes = notes.append(3);"),
  "a vector changes": run("local v = new Vector(); v.append(2); p.append(1);"),
  "a case twice": run(
    `switch (p) { case 1: case 'a': break; case «W286:1»: break; case «W286:'a'»: case '1': break; }`,
  ),
  "twice for the same code": run(`switch (p) { case 1: case 1: break; }`),
  "in an inner switch": run(`switch (p) { case 1: switch (n) { case 1: break; } }`),
  "a shift": run(`"<<n «W287:>>» 1>> <<if n «W287:>>» p > 1>>a<<end>>";`),
  "a shift in brackets": run(`"<<(n >> 1)>>";`),
  "prose with arrows": run(`"<<n>> more to go >> <a href=<<n>>>x</a> <<n>> >>";`),
});

test("the fixes", () => {
  expect(fixed(check(run(`"<<n «W287:>>» 1>>";`))[0])).toContain("<<(n >> 1)>>");
  expect(fixed(check(run("n «W285:==» 2;"))[0])).toContain("n = 2;");
  expect(fixed(check(run("«W285:notes.append(2)»;"))[0])).toContain("notes = notes.append(2);");
});
