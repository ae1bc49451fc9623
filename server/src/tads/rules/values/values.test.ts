import { describe, expect, test } from "vitest";
import { fixed } from "../../../../test/check";
import { cases, check, inHall, inLiteHall, program } from "../../../../test/tads";

const gong = (body: string, ...more: string[]) => inHall(`+ gong: Thing 'gong' 'gong' ${body};`, ...more);
const code = (body: string) => program(`f(p) { ${body} return p; }`);
const only = (...codes: string[]) => ({ only: codes });

describe("operands", () => {
  cases(
    {
      "a counter that starts nil": gong("n = nil f() { «W268:n»++; n += 2; }"),
      "one that is added to itself": gong("n = nil f() { n = «W268:n» + 1; }"),
      "another object's": gong("n = nil", "f() { return «W268:gong.n» > 3; }"),
      "one that code starts": gong("n = nil f() { n++; }", "g() { gong.n = 0; }"),
      "one that a pointer may set": gong("n = nil f() { n++; self.(&n) = 0; }"),
      "one that is tested": gong("n = nil f() { if (n != nil) n++; return n && n > 1; }"),
      "one that an instance gives": program("class A: object n = nil f() { n++; };", "A template +n;", "A +1;"),
      "a class with no instances": program("class A: object n = nil f() { n++; };"),
      "a library's property": gong("f() { return explicitVisualSenseInfo + 1; }"),
      "a local with no value": code("local n; foreach (local x in p) «W268:n» += x;"),
      "a local that one way sets": code("local n; if (p) n = 1; p = n + 1;"),
      "a local that is set later": code("local n = 'a'; p = «W268:n» * 2; n = 1; p = n * 2;"),
      "a local that is set in an earlier round": code("local n = 'a'; while (p) { p = n * 2; n = 1; }"),
      "a local that a function sets": code("local n = 'a'; p({: n = 1}); p = n * 2;"),
      "a local after a jump": code("local n = 'a'; top: if (p) p = n * 2; n = 1; if (p) goto top;"),
      "a local after an exception": code("local n = 'a'; try { n = 1; p(); n = 'b'; } finally { p = n * 2; }"),
      "a local in a case": code("local n = 1; switch (p) { case 1: n = 'a'; break; case 2: p = n * 2; }"),
      "a string after a number": code("local n = 1; p = «W268:n» + ' coins'; p = 'coins: ' + n;"),
      "a string against a number": code("local s = 'a'; p = «W268:s» > 3;"),
      "what a function returns": program("name() { return 'a'; }", "f() { return «W268:name()» - 1; }"),
      "an object": gong("f() { return «W268:gong» + 1; }"),
      "an object with operators": program("a: object operator +(n) { return n; };", "f() { return a + 1; }"),
      "a list less an item": code("local l = [1]; p = l - 'a';"),
      "a string's item": code("local s = 'abc'; p = «W268:s»[1];"),
      "a loop over a number": code("local n = 3; foreach (local x in «W268:n») p = x;"),
      "a member of nil": gong("friend = nil f() { return «W268:friend».name; }"),
    },
    only("W268"),
  );

  test("it shows where the value comes from", () => {
    const [{ message, related }] = check(gong("n = nil f() { «W268:n»++; }"));
    expect(message).toBe("'n' is nil, so '++' stops the game with a run-time error");
    expect(related.map(({ message }) => message)).toEqual(["It becomes nil here"]);
  });

  test("a very long chain is no trouble", () => {
    check(code(`local n = 1; n = 2; p = n${" + n".repeat(8000)};`), only("W268"));
  });
});

describe("indexes", () => {
  cases(
    {
      zero: gong("notes = ['a'] f() { return notes[«W267:0»] + contents[«W267:0»] + notes[1]; }"),
      "past the end": gong("notes = ['a'] f() { return notes[«W267:2»]; }"),
      "a list that grows": gong("notes = [] f() { notes += 'a'; return notes[2]; }"),
      "a vector": gong("f() { local v = new Vector(); v[«W267:0»] = 1; }"),
      "a table": gong("f() { local t = new LookupTable(); t[0] = 1; }"),
      "what cannot be told": code("p = p[0];"),
      "a loop from zero": code("local l = [1]; for (local i = 0; i < 1; i++) p = l[«W267:i»];"),
      "a range from zero": code("local l = [1]; for (local i in 0..1) p = l[«W267:i»];"),
      "a loop that counts first": code("local l = [1], i = 0; while (i < 1) { i++; p = l[i]; }"),
      "a loop that skips zero": code("local l = [1]; for (local i = 0; i < 2; i++) if (i > 0) p = l[i];"),
      rand: gong("notes = ['a'] f() { return notes[«W267:rand(notes.length)»] + notes[rand(notes.length) + 1]; }"),
    },
    only("W267"),
  );
});

describe("location", () => {
  cases({
    "of a thing": gong("f() { «W269:location» = me; gDobj.«W269:location» = nil; }"),
    "in adv3Lite": inLiteHall("f() { me.«W269:location» = hall; }"),
    "of something else": inHall("note: object location = nil f() { location = hall; };"),
    "before the contents are listed": gong("initializeThing() { location = me; inherited(); }"),
    "with the contents": gong("f() { location = me; me.contents += self; }"),
  });

  test("the fix moves it", () => {
    expect(fixed(check(gong("f() { me.«W269:location» = hall; }"))[0])).toContain("me.moveIntoForTravel(hall);");
  });
});

describe("lists", () => {
  cases({
    "a key": inHall("peg: Key;", "KeyedContainer keyList = «W283:peg»;"),
    "a key set by code": inHall("peg: Key;", "box: KeyedContainer f() { keyList = «W283:peg»; };"),
    "a precondition": gong("dobjFor(Push) { preCond = «W283:touchObj» }"),
    "an action's own": inHall("DefineTAction(Polish);"),
    "adv3Lite makes a list of that": inLiteHall("Thing dobjFor(Push) { preCond = touchObj };"),
    "but not of this": inLiteHall("peg: Thing;", "Thing hiddenUnder = «W283:peg»;"),
    "a menu's long topic": inHall("MenuLongTopicItem menuContents = 'Text. ';"),
    "the game's own meaning": gong("keyList = gong"),
  });
});

describe("values that are told by their use", () => {
  cases({
    "a list that is measured": gong("f(p) { for (local i = 0; i < p.length(); i++) p[«W267:i»] = 1; }"),
    "what may be a table": code("for (local i = 0; i < 3; i++) p[i] = 1;"),
    "a thing that is put in a room": inHall("give(obj) { obj.«W269:location» = hall; }"),
    "a habit of it": gong(`f() { «W269:location» = nil; ${"location = hall; ".repeat(5)} }`),
    "what may be a note": inHall("class Note: object location = nil;", "pin(note) { note.location = hall; }"),
    "'&' between conditions": code("p = («W268:p > 1») & (p < 3); p = p & 1;"),
    "typed text against a number": inLiteHall("f() { return «W268:gLiteral» > 3; }"),
  });
});

describe("counters", () => {
  cases({
    "a property that starts at 0": gong("at = 0 l = [1, 2] f() { say(l[«W267:at»]); at++; }"),
    "one that is counted in the index": gong("at = 0 l = [1, 2] f() { return l[«W267:at++»]; }"),
    "one that is counted first": gong("at = 0 l = [1, 2] f() { at++; return l[at] + l[++at]; }"),
    "one that other code counts": gong("at = 0 l = [1, 2] f() { return l[at]; } g() { at++; }"),
    "a remainder": gong("l = [1, 2] f(n) { return l[«W267:n % 2»] + l[n % 2 + 1]; }"),
    "nil on every object": gong("n = nil f(x) { «W268:x.n»++; }"),
    "nil but for a template": inHall(
      "class Tally: object n = nil;",
      "Tally template +n;",
      "Tally +1;",
      "f(x) { x.n++; }",
    ),
    "a factor that is nil": gong("n = nil f(x) { return x * «W268:n»; }"),
  });
});
