import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { messagesOf, pluginProject } from "../../../test/plugins";

/** What a plugin makes of a story: the value of the last expression in `body`, through JSON. */
function evaluate(story, body, files = "", env = {}) {
  const lines = body.trim().split(/\n\s*/);
  const plugin = [
    "import json",
    "from bardic.cli.lint import *",
    "def check_it(story_data, report, project_root):",
    ...lines.slice(0, -1).map((line) => `    ${line}`),
    `    report.info("GI001", json.dumps(${lines.at(-1)}, default=sorted))`,
  ];
  const project = pluginProject(`${story}--- linter/probe.py\n${plugin.join("\n")}\n${files}`);
  const findings = project.lint([], env);
  expect(
    findings.map(({ code }) => code),
    messagesOf(findings).join(),
  ).toEqual(["GI001"]);
  return JSON.parse(findings[0].message);
}

test("checks the arguments of a call against a data file, from a story two folders down", () => {
  const [finding] = pluginProject(`
    --- stories/act one/main.bard
    :: Start
    @if True:
        @py:
        shelf = Shelf(potions=["Mend", "«GW001:Hast»"])
        @endpy
    @endif
    --- data/potions.json
    ["Mend", "Haste"]
    --- linter/check_potions.py
    import ast, difflib, json, textwrap
    from bardic.cli.lint import LintReport, extract_python_code

    def check_potions(story_data: dict, report: LintReport, project_root):
        known = json.loads((project_root / "data" / "potions.json").read_text())
        for code, where in extract_python_code(story_data):
            for node in ast.walk(ast.parse(textwrap.dedent(code))):
                if isinstance(node, ast.Call) and node.func.id == "Shelf":
                    for name in {item.value for item in node.keywords[0].value.elts} - set(known):
                        close = difflib.get_close_matches(name, known)[0]
                        report.warning("GW001", f"No potion '{name}' (in {where})", hint=f"Did you mean '{close}'?")
  `).check();
  expect(finding).toMatchObject({ severity: "warning", hint: "Did you mean 'Haste'?" });
});

test("calls every check_ function in order, skips helpers, and counts the checks as Bardic does", () => {
  const project = pluginProject(`
    :: Start
    --- linter/_shared.py
    def check_never(story_data, report, project_root):
        report.error("NEVER", "A helper is no plugin")
    def names(report):
        return "".join(found.code for found in report.diagnostics if len(found.code) == 1)
    --- linter/one.py
    from linter._shared import names
    check_not_a_function = 1
    def check_b(story_data, report, project_root):
        report.warning("B", "after " + names(report))
    def check_a(story_data, report, project_root):
        report.error("A", "first")
    --- linter/two.py
    from ._shared import names
    import _shared
    def check_c(story_data, report, project_root):
        report.info("C", "after " + names(report))
  `);
  expect(project.lint()).toMatchObject([
    { code: "A", severity: "error" },
    { code: "B", severity: "warning", message: "after A" },
    { code: "C", severity: "info", message: "after AB" },
  ]);
  const { stdout, status } = project.run(["lint"]);
  expect(stdout).toContain("3 plugins");
  expect(stdout).not.toContain("after AB");
  expect(status).toBe(1);
  expect(readdirSync(project.folder, { recursive: true }).join()).not.toContain("__pycache__");
});

test("is given the story that Bardic compiles", () => {
  const story = "import random\n:: Start ^DREAM:DARK\n~ a = 1\nHello {a}.\n+ {a} [Go] -> End\n:: End\nBye.\n";
  const model = JSON.parse(pluginProject(story).run(["model", "main.bard"]).stdout);
  expect(evaluate(story, "story_data")).toEqual(model);
  expect(
    evaluate(story, `[[name, [c["target"] for c in p["choices"]]] for name, p in story_data["passages"].items()]`),
  ).toEqual([
    ["Start", ["End"]],
    ["End", []],
  ]);
});

test("sees the built-in findings and the size of the story", () => {
  const seen = evaluate(
    ":: Start\nTwo words.\n+ [Go] -> Nowhere\n",
    `errors = [[d.code, d.line] for d in report.diagnostics if d.severity == Severity.ERROR]
     [errors, report.error_count, report.has_errors, report.passage_count, report.choice_count, report.word_count]`,
  );
  expect(seen).toEqual([[["E001", 3]], 1, true, 1, 1, 3]);
});

test("extract_python_code gives the code from every place", () => {
  const story = `from game import Hero
:: Start
~ statement = 1
@py:
block = 2
@endpy
{prose} costs {price:.2f} and {shown ? {yes} | no}
@if first:
    ~ nested = 3
    + {inner} [In] -> Start
@elif second:
    @for item in items:
        {item.name}
    @endfor
@endif
@render panel(title=heading)
+ {outer} [Pay {fee}] -> @join
    ~ joined = 4
@join
`;
  expect(evaluate(story, "extract_python_code(story_data)").map((pair) => pair.join(" @ "))).toEqual([
    "from game import Hero @ top-level import",
    "statement = 1 @ passage 'Start'",
    "block = 2 @ passage 'Start'",
    "outer @ passage 'Start' choice condition",
    "fee @ passage 'Start' expression",
    "joined = 4 @ passage 'Start'",
    "prose @ passage 'Start' expression",
    "price @ passage 'Start' expression",
    "shown @ passage 'Start' inline conditional",
    "yes @ passage 'Start' expression",
    "first @ passage 'Start' conditional",
    "nested = 3 @ passage 'Start'",
    "inner @ passage 'Start' choice condition",
    "second @ passage 'Start' conditional",
    "items @ passage 'Start' for loop",
    "item.name @ passage 'Start' expression",
    "panel(title=heading) @ passage 'Start' render",
  ]);
});

test("parse_attribute_access tells writes, reads and calls apart", () => {
  const codes = ["  hero.luck += 1\n  hero.rest(inn.price)", "a.x = b.y.z", "not python ("];
  const sets = evaluate(":: Start\n", `[parse_attribute_access(code) for code in ${JSON.stringify(codes)}]`);
  expect(sets.map((three) => three.map((pairs) => pairs.map((pair) => pair.join(".")).join()))).toEqual([
    ["hero.luck", "hero.luck,inn.price", "hero.rest"],
    ["a.x", "b.y", ""],
    ["", "", ""],
  ]);
});

test("takes a Diagnostic that is appended by hand, with a file and a line", () => {
  pluginProject(`
    :: Start
    «GE001:Second line.»
    --- linter/by_hand.py
    import bardic.cli.lint
    from bardic.cli import lint
    def check_it(story_data, report, project_root):
        found = lint.Diagnostic(bardic.cli.lint.Severity.ERROR, "GE001", "Here", project_root / "main.bard", 2)
        report.diagnostics.append(found)
  `).check();
});

test("imports the game's own modules, and the rest of an installed Bardic", () => {
  const files = `--- game_logic/rules.py
LIMIT = 3
--- packages/bardic/__init__.py
--- packages/bardic/cli/__init__.py
--- packages/bardic/cli/graph.py
NAME = "installed"
--- packages/bardic/cli/lint.py
raise ImportError("ours must be used")
`;
  const body = "from game_logic.rules import LIMIT\nfrom bardic.cli.graph import NAME\n[LIMIT, NAME]";
  expect(evaluate(":: Start\n", body, files, { PYTHONPATH: "packages" })).toEqual([3, "installed"]);
});

test("printing does no harm, and goes to standard error", () => {
  const project = pluginProject(`
    «GW001::: Start»
    --- linter/chatty.py
    import os, sys
    print("loading ✓")
    def check_it(story_data, report, project_root):
        print('{"type": "done", "checks": 0}')
        os.write(1, b"no line end \\xff")
        report.warning("GW001", "Input is " + repr(sys.stdin.read()))
  `);
  expect(messagesOf(project.check())).toEqual(["Input is ''"]);
  expect(project.run(["lint"]).stderr).toContain("loading ✓");
});

test("one process serves several stories, and no plugin remembers another", () => {
  const findings = pluginProject(`
    --- a.bard
    :: Start
    --- b.bard
    :: Start
    --- linter/_seen.py
    runs = []
    --- linter/count.py
    import os
    from linter._seen import runs
    def check_it(story_data, report, project_root):
        runs.append(1)
        report.info("GI001", f"run {len(runs)} of {os.getpid()}")
  `).lint();
  expect(findings.map(({ file }) => file)).toEqual(["a.bard", "b.bard"]);
  expect(findings[0].message).toMatch(/^run 1 /);
  expect(findings[1].message).toBe(findings[0].message);
});
