import { describe, expect, it } from "vitest";
import { fixed, testerFor } from "../../../test/check";
import { MemoryFiles, parseFixture } from "../../../test/fixture";
import { NO_OPTIONS } from "../../core/language";
import { tads } from "../language";
import { adoptStrays, findRoots, loadProject } from ".";

const { check, open } = testerFor(tads);

const ADV3 = "-D LANGUAGE=en_us -D MESSAGESTYLE=neu -lib system -lib adv3/adv3";
const INCLUDES = "#include <adv3.h>\n#include <en_us.h>";

/** A small installation in `folder`. */
const installation = (folder) => ({
  [`${folder}/include/tads.h`]: "",
  [`${folder}/include/systype.h`]: "",
  [`${folder}/lib/system.tl`]: "source: _main\nnodef\n",
  [`${folder}/lib/_main.t`]: "",
  [`${folder}/lib/adv3/adv3.tl`]: "source: thing\r\nsource: score\r\nlibrary: $(LANGUAGE)/$(LANGUAGE)\r\n",
  [`${folder}/lib/adv3/adv3.h`]: "",
  [`${folder}/lib/adv3/thing.t`]: "",
  [`${folder}/lib/adv3/score.t`]: "",
  [`${folder}/lib/adv3/en_us/en_us.tl`]: "source: msg_$(MESSAGESTYLE)\n",
  [`${folder}/lib/adv3/en_us/en_us.h`]: "",
  [`${folder}/lib/adv3/en_us/msg_neu.t`]: "",
});

function load(texts, options = {}, entry = "/story/game.t3m") {
  const project = loadProject({ entry }, new MemoryFiles(texts), { ...NO_OPTIONS, ...options });
  return {
    ...project,
    paths: project.modules.map(({ file }) => file.path),
    kinds: project.problems.map(({ kind }) => kind),
    include: (name, quoted = true) => project.resolveInclude(name, quoted, project.modules.at(-1).file)?.path,
  };
}

describe("a makefile", () => {
  it("lists sources in every way, and ends at resources or Workbench's settings", () => {
    const texts = { "a.t": "", "b c.t": "", "src/d.t": "", "e.t": "", "e.tl": "# mine\nname: E\nSource: e", "f.t": "" };
    const lines = '# note\r\n-nodef -Fssrc\r\n-source a "b c.t"\r\nd e.tl\r\n';
    for (const end of ["-res f.t", "[Config:devenv]\r\n-source f"]) {
      const { paths, kinds } = load(
        { ...texts, ...installation("/t"), "game.t3m": lines + end },
        { libraries: ["/t"] },
      );
      expect(paths).toEqual(["/story/a.t", "/story/b c.t", "/story/src/d.t", "/story/e.t"]);
      expect(kinds).toEqual([]);
    }
  });

  it("defines symbols and a character set", () => {
    const project = load({ "game.t3m": "-d -DA=1=2 -D B -D C -UC -cs latin2" }, { defines: { D: "4" } });
    expect(Object.fromEntries(project.defines)).toEqual({ __DEBUG: "1", A: "1=2", B: "", D: "4" });
    expect(project.charset).toBe("latin2");
  });

  it("follows libraries in order, less what -x leaves out, after the start-up module", () => {
    const makefile = "-D LANGUAGE=en_us -D MESSAGESTYLE=neu -source a -lib adv3/adv3 -x Score -x en_us/en_us/msg_neu";
    const { modules } = load({ "game.t3m": makefile, "a.t": "", ...installation("/t") }, { installations: ["/t"] });
    expect(modules.map(({ file, origin }) => `${origin} ${file.path}`)).toEqual([
      "library /t/lib/_main.t",
      "author /story/a.t",
      "library /t/lib/adv3/thing.t",
    ]);
  });

  it("finds includes beside the file, then in -I, library and system folders", () => {
    const texts = { "game.t3m": `-I inc ${ADV3} src/a`, "src/a.t": "", "src/x.h": "", "inc/x.h": "" };
    const { include } = load({ ...texts, ...installation("/t") }, { libraries: ["/t"] });
    expect([include("x.h"), include("x.h", false), include("..\\INC\\X.h")]).toEqual([
      "/story/src/x.h",
      "/story/inc/x.h",
      "/story/inc/x.h",
    ]);
    expect([include("en_us.h"), include("tads.h"), include("none.h")]).toEqual([
      "/t/lib/adv3/en_us/en_us.h",
      "/t/include/tads.h",
      undefined,
    ]);
  });

  it("is followed again once a missing file appears", () => {
    const root = { entry: "/story/game.t3m" };
    const files = new MemoryFiles({ "game.t3m": "-source a" });
    expect(loadProject(root, files, NO_OPTIONS).incomplete).toBe(true);
    files.write("a.t", "");
    expect(loadProject(root, files, NO_OPTIONS).incomplete).toBe(false);
  });
});

describe("the library", () => {
  const all = { ...installation("/named"), ...installation("/listed"), ...installation("/usual") };
  const thingIn = ({ paths }) => paths.find((path) => path.endsWith("/thing.t"));

  it.each([
    ["/named", "-FL /listed/lib", ["/named"]],
    ["/listed", "-FL /listed/lib", []],
    ["/listed", "-Fs ../listed/lib", []],
    ["/usual", '-FL "C:\\Program Files\\TADS 3\\lib" -FI /nowhere', []],
  ])("comes from %s with %s", (folder, option, libraries) => {
    const project = load(
      { ...all, "game.t3m": `${option} ${ADV3} a`, "a.t": "" },
      { libraries, installations: ["/usual"] },
    );
    expect(thingIn(project)).toBe(`${folder}/lib/adv3/thing.t`);
    expect(project).toMatchObject({ library: "adv3", outlined: false, kinds: [] });
  });

  it("is found by the last part of another machine's path", () => {
    const lite = { "/x/Lite/adv3Lite.tl": "source: thing", "/x/Lite/advlite.h": "", "/x/Lite/thing.t": "" };
    const project = load(
      { ...lite, "game.t3m": "-lib ..\\..\\Extensions\\adv3lite\\adv3lite" },
      { libraries: ["/x/Lite"] },
    );
    expect(thingIn(project)).toBe("/x/Lite/thing.t");
    expect(project.library).toBe("adv3Lite");
  });

  it("does not lend its file to a game that lacks one of that name", () => {
    const project = load({ ...installation("/t"), "game.t3m": "-source thing" }, { libraries: ["/t", "/t/lib/adv3"] });
    expect(project.kinds).toEqual(["missing-source"]);
  });

  const translation = {
    "lib/adv3/sv_se/sv_se.tl": "source: sv",
    "lib/adv3/sv_se/sv.t": "",
    "lib/adv3/sv_se/sv_se.h": "",
  };
  describe.each([[[]], [["/t"]]])("in translation, with libraries %j,", (libraries) => {
    const texts = { ...installation("/t"), "game.t3m": `${ADV3.replace("en_us", "sv_se")} a`, "a.t": "" };

    it("is found where it is kept with the game", () => {
      const project = load({ ...texts, ...translation }, { libraries });
      expect(project.modules.at(-2)).toMatchObject({ origin: "library", file: { path: "/story/lib/adv3/sv_se/sv.t" } });
      expect(project.include("sv_se.h")).toBe("/story/lib/adv3/sv_se/sv_se.h");
      expect(project.incomplete).toBe(false);
    });

    it("has English stand in where it is absent, and says so once", () => {
      expect(load(texts, { libraries })).toMatchObject({ incomplete: true, kinds: ["library-outline"] });
    });
  });

  it("still gives the words of a thing in an absent translation's template", () => {
    const { story, findings } = open(`
      --- game.t3m
      ${ADV3.replace("en_us", "cs_cz")} a
      --- a.t
      #include <adv3.h>
      #include <cs_cz.h>
      les: Room 'Les';
      luk: Thing 'luk' 'luk' *2 @les gcName = 'luku';
      brana: Door ->vrata 'brana' 'brana' *3;
    `);
    expect(story.model().objects.slice(1)).toMatchObject([
      { location: "les", words: { noun: ["luk"] } },
      { words: { noun: ["brana"] } },
    ]);
    expect(findings.filter(({ severity }) => severity !== "info")).toEqual([]);
  });

  it("has the outline stand in for its extensions too", () => {
    const makefile = "-D LANGUAGE=english -lib system -lib adv3Lite/adv3Lite ../adv3Lite/extensions/symconn reflect";
    const project = load({ "game.t3m": makefile });
    expect(project).toMatchObject({ outlined: true, incomplete: false, kinds: ["library-outline"] });
    expect(project.paths.slice(-2).map((path) => path.split("/").at(-1))).toEqual(["symconn.t", "reflect.t"]);
  });
});

describe("findings", () => {
  it("say once how to point at the real library", () => {
    const [{ hint }] = check(`--- game.t3m\n${ADV3.replace("adv3/adv3", "«I212:adv3/adv3»")} a\n--- a.t\n`);
    for (const way of ["storylint.tads.libraries", "--library", "storylint.json"]) expect(hint).toContain(way);
  });

  it("offer the file that was meant", () => {
    const [file, folder] = check(`
      --- game.t3m
      -source «E210:kitchn» -source «E210:towm/inn.t»
      --- kitchen.t
      --- town/inn.t
    `);
    expect(fixed(file)).toContain("-source kitchen ");
    expect(fixed(folder)).toContain("-source town/inn.t");
  });

  it("tell the game's own missing file from an add-on that is not installed", () => {
    check(`--- game.t3m\n${ADV3} «W211:cave» «I218:../weather/rain» «I218:pathfind» -lib «I218:graphs/graphs»`);
    check(`--- game.t3m\n-Fs /home/someone/tads ${ADV3} «I218:cave»`);
  });

  it("cover what the compiler refuses in a makefile or library file", () => {
    check(`
      --- game.t3m
      «E213:-Z» «E213:-x» a -lib mine «E213:-D» LATE -res a.png -norecurse «E213:-source» b
      --- mine.tl
      version: 2
      «E213:sorce»: b
      «E213:source» a
      --- a.t
    `);
    check("--- game.t3m\na «E213:-source»\n--- a.t\n");
  });

  it("cover a module that is there twice, even once left out, and a library that lists itself", () => {
    check(`
      --- game.t3m
      a «E215:a.t» -lib mine -x b «E215:sub/b»
      --- mine.tl
      source: b
      library: «E215:mine»
      --- a.t
      --- b.t
      --- sub/b.t
    `);
  });

  it("ask for the symbols that a library needs, installed or not", () => {
    const fixture = "--- game.t3m\n-D MESSAGESTYLE=neu -lib «W214:adv3/adv3» a\n--- a.t\n";
    const installed = Object.entries(installation("/t")).map(([path, text]) => `--- ${path}\n${text}\n`);
    expect(check(fixture)[0].hint).toContain("-D LANGUAGE=en_us");
    expect(check(fixture + installed.join(""), { libraries: ["/t"] })[0].hint).toContain("-D LANGUAGE=en_us");
  });

  it("read a path in any letter case, and offer the spelling that works everywhere", () => {
    const [finding] = check("--- game.t3m\n-source «I216:Town/Inn»\n--- town/inn.t\n");
    expect(fixed(finding)).toBe("-source town/inn\n");
  });
});

describe("a workspace", () => {
  const filesOf = (fixture) => new MemoryFiles(parseFixture(fixture, "").texts);
  const straysIn = (files) => adoptStrays(files.paths, files);

  it("has one game for sibling makefiles, the one without Web UI, and one for each demo", () => {
    const files = filesOf(`
      --- a/a-web.t3m
      -lib webui -lib adv3/adv3web -source game -source browser
      --- a/plain.t3m
      -lib adv3/adv3 -source game
      --- b/one.t3m
      -lib shared -source one
      --- b/two.t3m
      -lib shared -source two
    `);
    expect(findRoots(files.paths, files).map(({ entry }) => entry)).toEqual([
      "/story/a/plain.t3m",
      "/story/b/one.t3m",
      "/story/b/two.t3m",
    ]);
  });

  it("makes a game of loose sources, with what they include left out and `modify` last", () => {
    const files = new MemoryFiles({
      "a.t": `${INCLUDES}\nmodify hall\n;`,
      "main.t": `${INCLUDES}\n#include "part.t"\ngameMain: GameMainDef;`,
      "part.t": "cave: Room 'Cave';",
      "rooms/hall.t": `${INCLUDES}\nhall: Room 'Hall';`,
    });
    const [root, ...others] = straysIn(files);
    const project = loadProject(root, files, NO_OPTIONS);
    expect(others).toEqual([]);
    expect(project).toMatchObject({ library: "adv3", loose: true, incomplete: false });
    expect(project.modules.filter(({ origin }) => origin === "author").map(({ file }) => file.path)).toEqual([
      "/story/main.t",
      "/story/rooms/hall.t",
      "/story/a.t",
    ]);
  });

  it("leaves Perl's tests, C's headers and an installed library alone", () => {
    const perl = { "t/basic.t": "use strict;\nuse Test::More;\nok(1);\n", "x.h": "#include <stdio.h>\nint f(void);" };
    expect(straysIn(new MemoryFiles({ ...perl, ...installation("t3"), "t3/lib/adv3/thing.t": INCLUDES }))).toEqual([]);
  });

  it("notes a source that no makefile builds, but not one that only a sibling makefile does", () => {
    const files = new MemoryFiles({ "a.t3m": ADV3, "web.t3m": `${ADV3} web`, "cave.t": INCLUDES, "web.t": INCLUDES });
    const kinds = straysIn(files).map((root) => loadProject(root, files, NO_OPTIONS).problems.map(({ kind }) => kind));
    expect(kinds).toEqual([["not-in-makefile"], []]);
  });
});
