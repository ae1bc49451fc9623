import { expect, test } from "vitest";
import { serve } from "../../test/server";

const STORY = `
  :: Start
  + [Buy] -> Shop(1)
  @include shop.bard
  @include missing.bard
  --- shop.bard
  :: Shop(item, price=2)
  See [this](command:evil) <img src=x> https://example.com \`\`\`
  -> Start
`;

const MODERN = {
  textDocument: {
    completion: { completionItem: { snippetSupport: true, insertReplaceSupport: true } },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    signatureHelp: { signatureInformation: { parameterInformation: { labelOffsetSupport: true } } },
  },
};

const range = (line, start, end) => ({ start: { line, character: start }, end: { line, character: end } });

test("references and rename come from unsaved text, and a refusal gives its reason", async () => {
  const { client, open, at, uri } = await serve(STORY);
  const text = "\n:: Start\n-> Shop(1)\n@include shop.bard\n";
  await open("main.bard", text);
  const place = at("main.bard", "Shop", text);
  const [use, definition] = [range(2, 3, 7), range(0, 3, 7)];

  expect(await client.request("textDocument/references", { ...place, context: { includeDeclaration: false } })).toEqual(
    [{ uri: uri("main.bard"), range: use }],
  );
  expect(await client.request("textDocument/prepareRename", place)).toEqual({ range: use, placeholder: "Shop" });
  expect(await client.request("textDocument/rename", { ...place, newName: "Inn" })).toEqual({
    changes: {
      [uri("main.bard")]: [{ range: use, newText: "Inn" }],
      [uri("shop.bard")]: [{ range: definition, newText: "Inn" }],
    },
  });
  await expect(client.request("textDocument/rename", { ...place, newName: "Start" })).rejects.toThrow(
    "already a passage",
  );

  const [item] = await client.request("textDocument/prepareCallHierarchy", place);
  expect(await client.request("callHierarchy/incomingCalls", { item })).toMatchObject([
    { from: { name: "Start" }, fromRanges: [use] },
  ]);
  const files = [{ oldUri: uri("shop.bard"), newUri: uri("town/shop.bard") }];
  expect((await client.request("workspace/willRenameFiles", { files })).changes).toEqual({
    [uri("main.bard")]: [{ range: range(3, 9, 18), newText: "town/shop.bard" }],
  });
});

test("an author's text stays text in a hover and in an offer", async () => {
  const { client, at } = await serve(STORY);
  const place = at("main.bard", "Shop");
  const { contents } = await client.request("textDocument/hover", place);
  expect(contents.value).toContain(String.raw`\[this\]\(command\:evil) \<img src\=x\> https\:\/\/example.com \`\`\``);
  const { items } = await client.request("textDocument/completion", place);
  const { documentation } = await client.request(
    "completionItem/resolve",
    items.find(({ label }) => label === "Shop"),
  );
  expect(contents.value).toContain(documentation.value);
});

test.each([
  [MODERN, { newText: "Shop(${1:item})", replace: range(1, 3, 6) }, [11, 18], "range"],
  [{}, { newText: "Shop(item)", range: range(1, 3, 6) }, "price=2", "location"],
])("offers, signatures and outlines suit the editor (%#)", async (capabilities, textEdit, label, key) => {
  const { client, open, uri } = await serve(STORY, { capabilities });
  await open("main.bard", ":: Start\n-> Sho\n-> Shop(1, \n@include shop.bard\n");
  const textDocument = { uri: uri("main.bard") };
  const ask = (what, line?, character?) =>
    client.request(`textDocument/${what}`, { textDocument, position: { line, character } });

  expect((await ask("completion", 1, 6)).items).toMatchObject([{ label: "Shop", textEdit }]);
  const { signatures, activeParameter } = await ask("signatureHelp", 2, 11);
  expect([signatures[0].label, signatures[0].parameters[activeParameter].label]).toEqual([
    "Shop(item, price=2)",
    label,
  ]);
  expect((await ask("documentSymbol"))[0]).toHaveProperty(key);
});

test("folds, links, symbols, and a code lens once it is turned on", async () => {
  const { client, uri } = await serve(STORY);
  const ask = (what) => client.request(`textDocument/${what}`, { textDocument: { uri: uri("main.bard") } });
  expect(await ask("foldingRange")).toEqual([{ startLine: 0, endLine: 1 }]);
  expect(await ask("documentLink")).toEqual([{ range: range(2, 9, 18), target: uri("shop.bard") }]);
  expect(await client.request("workspace/symbol", { query: "sho" })).toMatchObject([{ name: "Shop" }]);

  expect(await ask("codeLens")).toEqual([]);
  client.notify("workspace/didChangeConfiguration", { settings: { codeLens: { waysIn: true } } });
  expect(await ask("codeLens")).toMatchObject([{ command: { title: "1 way in · the start" } }]);
});

test("semantic tokens mark rooms and skipped code", async () => {
  const { client, uri, capabilities } = await serve({
    "hall.t": "#include <adv3.h>\nhall: Room;\n#if 0\nold\n#endif\n",
  });
  const { data } = await client.request("textDocument/semanticTokens/full", { textDocument: { uri: uri("hall.t") } });
  const type = (name) => capabilities.semanticTokensProvider.legend.tokenTypes.indexOf(name);
  expect(data).toEqual(
    [
      [1, 0, 4, type("variable"), 0b011],
      [0, 6, 4, type("class"), 0],
      [2, 0, 3, type("comment"), 0b100],
    ].flat(),
  );
});
