import { describe, expect, test } from "vitest";
import { fixed } from "../../../../test/check";
import { cases, check, inHall, inLiteHall, program } from "../../../../test/tads";

const gong = (body: string, ...more: string[]) => inHall(`+ gong: Thing 'gong' 'gong' ${body};`, ...more);
const run = (code: string, ...more: string[]) => gong(`run() { ${code} } ring(times) { return times; }`, ...more);

describe("argument counts", () => {
  cases({
    "on self": run("«W263:ring»(); self.«W263:ring»(1, 2); ring(1);"),
    "with no brackets": run("gong.«W263:ring»;"),
    "a library's method": run("me.«W263:moveIntoForTravel»(); gActor.«W263:isIn»(); gDobj.«W263:moveInto»(1, 2);"),
    "a built-in method": run("local s = 'abc'; return s.«W263:substr»() + s.substr(1) + [1].«W263:length»(1);"),
    "a plain value": run("«W263:bulk»(2);"),
    "a function in a property": gong("f = ({x: x}) g() { return (f)(1) + «W263:f»(1) + («W263:f»)(1, 2); }"),
    "a function in a local": run("local f = {a, b: a + b}; return «W263:f»(1) + f(1, 2);"),
    "through a local and a property": run("local g = tally.target; g.«W263:ring»();", "tally: object target = gong;"),
    "a function for a built-in method": run(
      "[1].forEach(«W263:{a, b: a + b}»); [1].forEach({a: a}); return [1].sort(nil, «W263:{a: a}»);",
    ),
    "one that is asked about first": run("if (gong.propDefined(&ring)) gong.ring();"),
    "one for forEachInstance": run("forEachInstance(Thing, «W263:{: 1}»); forEachInstance(Thing, {x: x});"),
    "one for the game's own": gong("forEach(f) { f(1, 2); } g() { self.forEach({a, b: a + b}); }"),
    replaced: program("f(a) { return a; }", "modify f(a) { return «W263:replaced»() + replaced(a); }"),
    "optional, rest and spread": gong("f(a, b?) { g(a); f(a, b); f([a]...); } g([rest]) { return rest; }"),
    inherited: gong(
      "moveInto(to) { «W263:inherited»(); «W263:inherited»; inherited(to); «W263:inherited Thing»(1, 2); }",
    ),
    "inherited in a modify": inHall("modify Thing moveInto(to) { «W263:inherited»(to, 1); };"),
    "inherited in a mix-in": inHall(
      "class Loud: object makeOpen(on) { «W263:inherited»(); say(on); };",
      "Loud, OpenableContainer;",
    ),
    new: program(
      "class A: object construct(a) { b = a; } b = 1;",
      "class B: object;",
      "f() { new «W263:A»; new A(1); new «W263:B»(1); }",
    ),
    "a descendant may take them": program("class A: object f() { g(1); } g() { };", "b: A g(n) { return n; };"),
    "an unknown object, where no definition takes them": program(
      "a: object g(n) { return n; };",
      "f(x) { x.«W263:g»(); x.g(1); }",
    ),
  });
});

describe("overrides", () => {
  cases({
    "a handler with a parameter": gong("dobjFor(Take) { «W254:verify»(actor) { return actor; } }"),
    "a handler in adv3Lite": inLiteHall("+ Thing 'gong' dobjFor(Take) { «W254:action»(cmd) { return cmd; } };"),
    "a value for a method": inHall("gate: TravelConnector «W254:canTravelerPass» = nil;"),
    "a message may be a value": inHall("modify playerActionMessages cannotReachObjectMsg = 'No. ';"),
    "the game's own class": program("class A: object f() { g(1); } g(n) { return n; };", "b: A «W254:g»() { };"),
  });
});

describe("members that the object lacks", () => {
  const tally = "tally: object count() { } total = 0;";
  cases({
    "a method": run("«W264:count»(); me.«W264:count»(); tally.count();", tally),
    "a property": run("return «W264:total»;", tally),
    "one that code gives it": run("gong.total = 1; return total;", tally),
    "a library's flag": run("return isLit;"),
    "a list's": run("local v = new Vector(); v.«W264:count»();", tally),
    "after asking": run("if (ofKind(Script)) doScript();"),
    "a subclass has it": program("class A: object f() { g(); };", "b: A g() { };"),
    "it catches everything": program(
      "a: object f() { g(); } propNotDefined(p, [args]) { return [p, args]; };",
      "b: object g() { };",
    ),
    "it is lent": program("a: object f() { g(); };", "b: object g() { } f() { delegated a(); };"),
  });

  test("the fix names the owner", () => {
    expect(fixed(check(run("«W264:count»();", tally))[0])).toContain("{ tally.count(); }");
  });
});

describe("pointers", () => {
  const fuse = (pointer: string, object = "self") =>
    gong(`f() { new Fuse(${object}, ${pointer}, 1); } fade() { } ring(n) { return n; }`);
  cases({
    "a method for a fuse": fuse("«W265:fade»"),
    "a string for a fuse": fuse("«W265:'fade'»"),
    "a value for propType": gong("motto = 'Hi. ' f() { return propType(«W265:motto») + propType(&motto); }"),
    "a property that holds one": gong("which = &desc f(p) { return [propDefined(which), self.(which), self.(p)]; }"),
    "a number after a dot": gong("f() { local p = 3; return self.(«W265:p»); }"),
    "a slip": fuse("&«W266:faed»"),
    "another object's": fuse("&«W266:fade»", "me"),
    "one that needs arguments": fuse("&«W266:ring»"),
    "a slip anywhere": gong("f() { return &«W266:initSpecailDesc»; }"),
    "a new name": gong("f() { return propDefined(&lateAddition); }"),
  });

  test("the fix adds the ampersand", () => {
    expect(fixed(check(fuse("«W265:fade»"))[0])).toContain("Fuse(self, &fade, 1)");
  });
});

describe("adv3's messages", () => {
  cases({
    "with no pointer": gong(
      "dobjFor(Eat) { verify() { illogical(«W265:notAContainerMsg»); illogical(&notASurfaceMsg); } }",
    ),
    "that the object has itself": gong(
      "notAContainerMsg = 'No. ' dobjFor(Eat) { verify() { illogical(notAContainerMsg); } }",
    ),
  });
});
