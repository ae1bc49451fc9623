import { LINT_WORKSPACE, NEW_RULE, SET_TRUSTED, STATUS } from "@storylint/shared/protocol";
import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { isRunning } from "../../test/processes";
import { serve } from "../../test/server";

const PATIENTLY = { timeout: 60_000 };
const trusted = (settings = {}) => ({ initializationOptions: { trusted: true, settings } });

const story = (line) => `:: Start\n${line}\n+ [Leave] -> End\n\n:: End\nBye.\n`;

const PYTHON = `import json
from bardic.cli.lint import extract_python_code
from linter._codes import CODE

def check_items(story_data, report, project_root):
    known = json.loads((project_root / "data/items.json").read_text())
    for code, where in extract_python_code(story_data):
        item = code.split('"')[1]
        if item not in known:
            report.warning(CODE, f"Unknown item '{item}' (in {where})", hint=f"Did you mean '{known[0]}'?", help="See the list.")
`;

const SCRIPT = `import { defineRule } from "storylint";
import { CODE } from "./_codes";
export default defineRule({ code: CODE, help: "See the list.", check({ story, report, readJson }) {
  const known: string[] = readJson("data/items.json");
  for (const item of story.find(/"(.+)"/))
    if (!known.includes(item.text)) report(item, "Unknown item", { suggestions: known.slice(0, 1) });
} });
`;

const KINDS = [
  { kind: "py", plugin: PYTHON, helper: (code) => `CODE = "${code}"\n` },
  { kind: "ts", plugin: SCRIPT, helper: (code) => `export const CODE = "${code}";\n` },
];

const projectOf = ({ kind, plugin, helper }) => ({
  "main.bard": story('~ print("lantren")'),
  "data/items.json": '["lantern"]',
  [`linter/items.${kind}`]: plugin,
  [`linter/_codes.${kind}`]: helper("G1"),
});

const stateOf = async ({ client, uri }) => (await client.request(STATUS, { uri: uri("main.bard") })).plugins.state;

test.each(KINDS)("a $kind plugin's finding has its help and a fix, and follows unsaved text", async (kind) => {
  const { client, open, type, at, uri, expectProblems } = await serve(projectOf(kind), trusted());
  await open("main.bard");
  await expectProblems("main.bard:2 G1");
  const { textDocument, position } = at("main.bard", "lantren");
  expect((await client.request("textDocument/hover", { textDocument, position })).contents.value).toContain("See the");
  const context = { diagnostics: client.diagnostics.get(uri("main.bard")) };
  const range = { start: position, end: position };
  const [fix] = await client.request("textDocument/codeAction", { textDocument, range, context });
  expect(JSON.stringify(fix.edit)).toContain('"newText":"lantern"');

  // The finding moves at once with the text above it, and goes at once with its own.
  expect(await type("main.bard", story('Dark.\n~ print("lantren")'))).toMatchObject([
    { range: { start: { line: 2 } } },
  ]);
  expect(await type("main.bard", story('Dark.\n~ print("lantern")'))).toEqual([]);
  await type("main.bard", story('Dark.\n\n~ print("rope")'));
  await expectProblems("main.bard:4 G1");
});

test.each(KINDS)("a $kind plugin runs again when it, its helper or its data changes", async (kind) => {
  const { write, remove, expectProblems } = await serve(projectOf(kind), trusted());
  await expectProblems("main.bard:2 G1");
  write(`linter/_codes.${kind.kind}`, kind.helper("G2"));
  await expectProblems("main.bard:2 G2");
  write("data/items.json", '["lantren"]');
  await expectProblems();
  write(`linter/items.${kind.kind}`, "\n)");
  await expectProblems(`linter/items.${kind.kind}:2 P000`);
  remove("linter");
  await expectProblems();
  for (const [name, text] of Object.entries(projectOf(kind))) write(name, text);
  await expectProblems("main.bard:2 G1");
});

test("a result for text that has since changed is never shown", async () => {
  const { client, open, type, path, write, expectProblems } = await serve(
    {
      "main.bard": story('~ print("old")'),
      "linter/slow.py": `import os, time
def check_slowly(story_data, report, project_root):
    open("started", "w").close()
    while "go" not in os.listdir(project_root.parent): time.sleep(0.01)
    report.warning("OLD" if '"old"' in str(story_data) else "NEW", "Seen")
`,
    },
    trusted({ "plugins.timeLimit": 100 }),
  );
  const shown = new Set();
  client.onPublish(({ diagnostics }) => diagnostics.forEach(({ code }) => shown.add(code)));
  await open("main.bard");
  await expect.poll(() => existsSync(path("started")), PATIENTLY).toBe(true);
  await type("main.bard", story('~ print("new")'));
  write("../go", "");
  await expectProblems("main.bard:1 NEW");
  expect(shown).not.toContain("OLD");
});

const STUCK = {
  "linter/stuck.py": `import os\ndef check_it(*_):\n    with open("py.pid", "w") as f: f.write(str(os.getpid()))\n    while True: __import__("time").sleep(1)\n`,
  "linter/stuck.js": `require("fs").writeFileSync("js.pid", String(process.pid));\nAtomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);\n`,
};

test.each([
  ["the editor closes", (client) => client.stop()],
  ["the server is killed", (client) => (client.server.kill("SIGKILL"), client.exited)],
  [
    "plugins are turned off",
    (client) => client.notify("workspace/didChangeConfiguration", { settings: { "plugins.enabled": false } }),
  ],
])("built-in findings do not wait for stuck plugins, whose processes end when %s", async (_, end) => {
  const files = { "main.bard": story("Hello."), ...STUCK };
  const { client, open, type, path, read } = await serve(files, trusted({ "plugins.timeLimit": 1000 }));
  const pids = () => ["py.pid", "js.pid"].map((name) => existsSync(path(name)) && Number(read(name))).filter(Boolean);
  await open("main.bard");
  await expect.poll(pids, PATIENTLY).toHaveLength(2);
  expect(await type("main.bard", story("+ [Go] -> Nowhere"))).toMatchObject([{ code: "E001" }]);
  expect(pids().filter(isRunning)).toHaveLength(2);
  await end(client);
  await expect.poll(() => pids().filter(isRunning), PATIENTLY).toEqual([]);
});

const TELLTALES = {
  "main.bard": story("+ [Go] -> Nowhere"),
  "linter/a.py": 'open("python ran", "w")\n',
  "linter/b.js":
    'require("fs").writeFileSync("script ran", "");\nexport default require("storylint").defineRule({ code: "G", check() {} });\n',
};

test.each([
  ["untrusted", {}, (client) => client.notify(SET_TRUSTED, { trusted: true })],
  [
    "off",
    trusted({ "plugins.enabled": false }),
    (client) => client.notify("workspace/didChangeConfiguration", { settings: { "plugins.enabled": true } }),
  ],
  [
    "outside",
    { ...trusted(), folders: [] },
    (client, uri) =>
      client.notify("workspace/didChangeWorkspaceFolders", { event: { added: [{ uri, name: "" }], removed: [] } }),
  ],
])("while their state is '%s' no plugin runs, and they start once it is not", async (state, params, allow) => {
  const server = await serve(TELLTALES, params);
  const ran = async () => {
    await server.client.request("workspace/executeCommand", { command: LINT_WORKSPACE });
    return ["python ran", "script ran"].filter((name) => existsSync(server.path(name)));
  };
  expect(await server.open("main.bard")).toMatchObject([{ code: "E001" }]);
  expect(await ran()).toEqual([]);
  expect(await stateOf(server)).toBe(state);
  allow(server.client, server.uri("."));
  expect(await ran()).toHaveLength(2);
  expect(await stateOf(server)).toBe("active");
});

test("with no Python there is one finding, and the status says so", async () => {
  const server = await serve(
    { ...projectOf(KINDS[0]), "linter/more.py": "" },
    trusted({ "python.path": "nowhere/python" }),
  );
  await server.expectProblems("linter/items.py:1 P000");
  expect(await stateOf(server)).toBe("no-python");
});

test("a new rule starts to report", async () => {
  const { client, uri, expectProblems } = await serve({ "acts/main.bard": story("TODO") }, trusted());
  const args = [uri("acts/main.bard"), "No notes"];
  const created = await client.request("workspace/executeCommand", { command: NEW_RULE, arguments: args });
  expect(created).toBe(uri("linter/no-notes.ts"));
  await expectProblems("acts/main.bard:2 GW001");
});
