import { SHOW_WAYS_IN } from "@storylint/shared/protocol";
import { describe, expect, onTestFinished, test } from "vitest";
import { ErrorCodes } from "vscode-languageserver/node";
import { CAPABILITIES, LanguageClient, uriOf } from "../../../../bench/language-client";
import { COMMAND } from "../../../test/command";
import { makeFolder } from "../../../test/folder";
import { serve } from "../../../test/server";

const TEXT = ":: Start\nA *hall*.\n+ [Go] -> Ennd\n+ [Stop] -> End\n\n:: End\nGoodbye.\n";
const STORY = { "main.bard": TEXT };
const LENS = { codeLens: { waysIn: true } };

function bareClient() {
  const client = new LanguageClient(COMMAND);
  onTestFinished(() => void client.server.kill());
  return client;
}

test("requests are refused before initialize and after shutdown, and notifications dropped", async () => {
  const client = bareClient();
  const symbols = () => client.request("workspace/symbol", { query: "" });
  client.open("untitled:early", TEXT, "bard");
  await expect(symbols()).rejects.toMatchObject({ code: ErrorCodes.ServerNotInitialized });
  await client.initialize([]);
  expect(await symbols()).toEqual([]);
  await expect(client.initialize([])).rejects.toMatchObject({ code: ErrorCodes.InvalidRequest });
  await client.request("shutdown");
  await expect(symbols()).rejects.toMatchObject({ code: ErrorCodes.InvalidRequest });
  client.notify("exit", {});
  expect(await client.exited).toBe(0);
});

test("rootUri counts beside an empty list of folders, and closed files are named in its spelling", async () => {
  const { path } = makeFolder({ "José's tale (1)/main.bard": TEXT });
  const client = bareClient();
  const rootUri = uriOf(path("José's tale (1)")).replace("%C3%A9", "%c3%a9");
  await client.initialize([], { rootUri });
  await expect.poll(() => [...client.diagnostics.keys()]).toEqual([`${rootUri}/main.bard`]);
});

test("a file that is opened under another spelling keeps its squiggles", async () => {
  const { client, uri, expectProblems } = await serve({ "l'été (1).bard": TEXT });
  await expectProblems("l'été (1).bard:3 E001");
  const sent = [];
  client.onPublish(({ diagnostics }) => sent.push(diagnostics.length));
  const spelt = uri("l'été (1).bard").replace("(", "%28");
  await client.diagnosticsFor(spelt, client.open(spelt, TEXT));
  await client.request("textDocument/hover", { textDocument: { uri: spelt }, position: { line: 2, character: 11 } });
  expect(sent.at(-1)).toBeGreaterThan(0);
  await expectProblems("l'été (1).bard:3 E001");
});

test.each([
  ["tale.txt", "bard", TEXT, "E001"],
  ["game.tads", "tads3", "#include <adv3.h>\n#include <en_us.h>\nhall: Room 'Hall' north = = ;\n", "E20"],
])("%s is read as its languageId says", async (name, language, text, code) => {
  const { client, uri, problems, expectProblems } = await serve({ [name]: text });
  client.open(uri(name), text, language);
  await expect.poll(problems).toContainEqual(expect.stringContaining(`${name}:3 ${code}`));
  client.close(uri(name));
  await expectProblems();
});

test("a byte-order mark in the client's text counts as a column", async () => {
  const { client, open, uri } = await serve(STORY);
  await open("main.bard", `\ufeff${TEXT}`);
  const at = { textDocument: { uri: uri("main.bard") }, position: { line: 0, character: 9 } };
  const { range } = await client.request("textDocument/prepareRename", at);
  expect([range.start.character, range.end.character]).toEqual([4, 9]);
});

describe("settings", () => {
  const lenses = async ({ client, uri }, name = "main.bard") =>
    client.request("textDocument/codeLens", { textDocument: { uri: uri(name) } });

  test.each([{ pylsp: { plugins: {} } }, { settings: LENS, trusted: false }, null, {}])(
    "outlive a change to %j",
    async (settings) => {
      const server = await serve(STORY, { initializationOptions: { settings: LENS } });
      server.client.notify("workspace/didChangeConfiguration", { settings });
      expect(await lenses(server)).toHaveLength(2);
    },
  );

  test("are asked for by folder, and again after each change", async () => {
    const { path } = makeFolder({ "a/main.bard": TEXT, "b/main.bard": TEXT });
    const server = { client: bareClient(), uri: (name) => uriOf(path(name)) };
    let chosen = "a";
    server.client.connection.onRequest("workspace/configuration", ({ items }) =>
      items.map(({ scopeUri, section }) => (scopeUri === server.uri(chosen) && section === "storylint" ? LENS : null)),
    );
    await server.client.initialize([path("a"), path("b")], { capabilities: { workspace: { configuration: true } } });
    const counts = async () => [
      (await lenses(server, "a/main.bard")).length,
      (await lenses(server, "b/main.bard")).length,
    ];
    await expect.poll(counts).toEqual([2, 0]);
    chosen = "b";
    server.client.notify("workspace/didChangeConfiguration", { settings: null });
    await expect.poll(counts).toEqual([0, 2]);
  });

  test("a lens has a command that the client or the server has", async () => {
    const initializationOptions = { settings: LENS };
    const other = await serve(STORY, { initializationOptions });
    for (const { command } of await lenses(other))
      expect(other.capabilities.executeCommandProvider.commands).toContain(command.command);
    const ours = await serve(STORY, {
      initializationOptions,
      capabilities: { experimental: { storylint: [SHOW_WAYS_IN] } },
    });
    expect((await lenses(ours))[1].command.command).toBe(SHOW_WAYS_IN);
  });
});

describe("capabilities", () => {
  const actionsIn = ({ client, at }) => {
    const { textDocument, position } = at("main.bard", "Ennd");
    return client.request("textDocument/codeAction", {
      textDocument,
      range: { start: position, end: position },
      context: { diagnostics: [] },
    });
  };

  test("a client that declares none gets plain text, old kinds, no related places and no literals", async () => {
    const server = await serve({ "main.bard": `${TEXT}\n:: End\nAgain.\n` }, { capabilities: {} });
    const { client, at, open, capabilities } = server;
    const diagnostics = await open("main.bard");
    expect(diagnostics.length).toBeGreaterThan(1);
    expect(diagnostics.filter(({ relatedInformation }) => relatedInformation)).toEqual([]);
    const hover = async (needle) => (await client.request("textDocument/hover", at("main.bard", needle))).contents;
    expect(await hover("Start")).toEqual({
      kind: "plaintext",
      value: expect.stringMatching(/^:: Start\n[^]*A \*hall\*\./),
    });
    expect((await hover("Ennd")).value).toMatch(/^E001 missing-passage\n[^*]*\nWrong\n\n:: /);
    expect(await actionsIn(server)).toEqual([]);
    expect(capabilities).toMatchObject({ renameProvider: true, codeActionProvider: true });
  });

  test("one that takes only commands gets its fix through applyEdit", async () => {
    const server = await serve(STORY, { capabilities: { workspace: { applyEdit: true } } });
    const edits = [];
    server.client.connection.onRequest("workspace/applyEdit", ({ edit }) => (edits.push(edit), { applied: true }));
    const [command] = await actionsIn(server);
    await server.client.request("workspace/executeCommand", command);
    expect(edits).toMatchObject([{ changes: { [server.uri("main.bard")]: [{ newText: "End" }] } }]);
    await server.open("main.bard", `\n${TEXT}`);
    await expect(server.client.request("workspace/executeCommand", command)).rejects.toThrow("has changed");
  });

  test("one that takes documentChanges gets the version that an edit is for", async () => {
    const server = await serve(STORY, {
      capabilities: { ...CAPABILITIES, workspace: { workspaceEdit: { documentChanges: true } } },
    });
    const versionOfFix = async () => (await actionsIn(server))[0].edit.documentChanges[0].textDocument.version;
    expect(await versionOfFix()).toBeNull();
    await server.open("main.bard");
    expect(await versionOfFix()).toBe(1);
  });
});
