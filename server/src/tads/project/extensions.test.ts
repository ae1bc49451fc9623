import { describe, expect, it } from "vitest";
import { check, inHall, inLiteHall, open, program } from "../../../test/tads";
import { contentsOf } from "../outline/contents";

const MAKEFILES = {
  adv3: "-D LANGUAGE=en_us -D MESSAGESTYLE=neu -lib system -lib adv3/adv3",
  adv3Lite: "-D LANGUAGE=english -lib system -lib adv3Lite/adv3Lite",
};
const built = (makefile, source) => `--- game.t3m\n${makefile} -source story\n--- story.t\n${source}`;
const BED = "+ bed: Bed 'bed';";
const BANNER = "clock: CustomBannerWindow;";

function expectKnown(fixture, name, kind, options?) {
  check(fixture, options);
  const { world } = open(fixture, options).story;
  expect([world.object(name).isA(kind), world.incomplete]).toEqual([true, false]);
}

describe("with no library installed, an extension is known", () => {
  it.each([
    ["by #include", built(MAKEFILES.adv3Lite, inLiteHall(BED, '#include "extensions/postures.t"'))],
    [
      "by a Windows path",
      built(MAKEFILES.adv3Lite, inLiteHall(BED, "#include <..\\adv3Lite\\Extensions\\Postures.t>")),
    ],
    ["through -I", built(`-I lite/extensions ${MAKEFILES.adv3Lite}`, inLiteHall(BED, '#include "postures.t"'))],
    ["by the makefile", built(`${MAKEFILES.adv3Lite} -source ../adv3Lite/extensions/postures`, inLiteHall(BED))],
    ["through -Fs", built(`-Fs C:\\lite\\extensions ${MAKEFILES.adv3Lite} -source postures`, inLiteHall(BED))],
    ["as a part of adv3LitePlus", built(`${MAKEFILES.adv3Lite}Plus`, inLiteHall(BED))],
    ["with no makefile", inLiteHall(BED)],
  ])("%s", (_, fixture) => expectKnown(fixture, "bed", "Platform"));

  it("with the one that it builds on", () => expectKnown(inLiteHall("greet: TurnEndRule;"), "greet", "Rule"));

  it("as a module of the system's", () => {
    const { world } = open(built(`${MAKEFILES.adv3} -source reflect`, inHall())).story;
    expect(world.object("reflectionServices")).toBeDefined();
  });

  it.each(["adv3", "adv3Lite"] as const)("under the macros of %s, whichever it is", (library) => {
    const includes = [...contentsOf(library).byStem.values()].map(({ source }) => `#include "${source}.t"`);
    const { story } = open(built(MAKEFILES[library], (library === "adv3" ? inHall : inLiteHall)(...includes)));
    const problems = [...story.world.symbols.chunks].flatMap(({ problems }) => problems);
    expect(problems.map(({ span }) => span.file.text.slice(span.start - 30, span.end + 9))).toEqual([]);
    expect(story.world.incomplete).toBe(false);
  });
});

describe("with no makefile", () => {
  const installation = `
--- /t/include/tads.h
--- /t/include/systype.h
--- /t/lib/system.tl
source: _main
--- /t/lib/_main.t
--- /t/lib/adv3/adv3.tl
source: thing
--- /t/lib/adv3/adv3.h
--- /t/lib/adv3/en_us.h
--- /t/lib/adv3/thing.t
class Installed: object;
--- /t/lib/extensions/customBanner.t
class CustomBannerWindow: Installed;`;

  it("the installed extension is preferred to its outline", () =>
    expectKnown(`--- story.t\n#include <adv3.h>\ngameMain: object;\n${BANNER}${installation}`, "clock", "Installed", {
      installations: ["/t"],
    }));

  it("a game's own class of that name brings in no extension", () => {
    const { world } = open(inLiteHall("class Bed: Thing;", BED)).story;
    expect(world.object("Posture")).toBeUndefined();
  });

  it("prose that holds its names brings in none", () => {
    const { world } = open(inLiteHall(`+ Thing 'lamp' "It is standing by the Bed. ";`)).story;
    expect(world.object("Posture")).toBeUndefined();
  });
});

it("takes a bare name that no folder explains for a file of the game", () => {
  check(built(MAKEFILES.adv3Lite, inLiteHall('#include "«E201:rules.t»"')));
});

describe("a class that the build leaves out", () => {
  const TEST = "«E222:Test» 'walk' ['look'];";

  it("is an error that names -d, where only a debug build has it", () => {
    const own = program("#if defined(__DEBUG)\nclass Probe: object;\n#endif\nprobe: «E222:Probe»;");
    const call = program("#ifdef __DEBUG\ndump() { }\n#endif\nshow() { «E223:dump»(); }");
    for (const fixture of [built(MAKEFILES.adv3Lite, inLiteHall(TEST)), own, call])
      expect(check(fixture)[0].message).toContain("only in a debug build, and the makefile has no '-d'");
  });

  it("is merely unknown where something else leaves it out", () => {
    const [{ message }] = check(
      program("#ifndef __DEBUG\n#else\n#endif\n#if 0\nclass Probe: object;\n#endif\np: «E222:Probe»;"),
    );
    expect(message).toContain("There is no class 'Probe'");
  });

  it.each([
    ["with -d", built(`-d ${MAKEFILES.adv3Lite}`, inLiteHall("Test 'walk' ['look'];"))],
    ["under #ifdef", built(MAKEFILES.adv3Lite, inLiteHall("#ifdef __DEBUG\nTest 'walk' ['look'];\n#endif"))],
    ["with no makefile", inLiteHall("Test 'walk' ['look'];")],
  ])("is no mistake %s", (_, fixture) => void check(fixture));

  it("is traced to its extension", () => {
    const [{ hint }] = check(program("class Parser: «E222:CompilerException»;"));
    expect(hint).toContain("Add '-source dynfunc' to the makefile");
  });
});
