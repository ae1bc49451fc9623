import { EDITOR_TEXT } from "@storylint/shared/protocol";
import { expect, test } from "vitest";
import { CAPABILITIES } from "../../../../bench/language-client";
import { serve } from "../../../test/server";

const MAIN = "@include cafe.bard\n\n:: Start\nHi.\n+ [Go] -> Cafe\n";
const CAFE = ":: Cafe\nA café.\n+ [Déjà vu] -> Start\n+ [Stay] -> End\n\n:: End\nGoodbye.\n";
const ANSI = Buffer.from(CAFE, "latin1");

async function story(cafe: string | Buffer, params = {}) {
  const server = await serve({ "main.bard": MAIN, "cafe.bard": cafe }, params);
  const messages = [];
  server.client.connection.onNotification("window/showMessage", ({ message }) => void messages.push(message));
  await server.open("main.bard");
  const rename = () =>
    server.client.request("textDocument/rename", { ...server.at("main.bard", "Start"), newName: "Hall" });
  return { ...server, messages, rename };
}

test.each([
  ["Windows-1252", ANSI],
  ["UTF-8 with one stray byte", Buffer.concat([Buffer.from(CAFE), Buffer.of(0x92)])],
  ["UTF-16 with no mark", Buffer.from(CAFE, "utf16le")],
])("a rename that reaches a closed file in %s is refused whole", async (_, bytes) => {
  await expect((await story(bytes)).rename()).rejects.toThrow(/'cafe\.bard'.*Reopen with Encoding/);
});

test.each([CAFE, Buffer.from(`\ufeff${CAFE}`, "utf16le")])(
  "one that every editor reads alike is renamed (%#)",
  async (bytes) => {
    const { rename, uri } = await story(bytes);
    expect(Object.keys((await rename()).changes)).toContain(uri("cafe.bard"));
  },
);

test("an editor that can say how it reads a file has the last word", async () => {
  const capabilities = { experimental: { storylint: [EDITOR_TEXT] } };
  const [ansi, utf8] = [await story(ANSI, { capabilities }), await story(CAFE, { capabilities })];
  ansi.client.connection.onRequest(EDITOR_TEXT, () => CAFE.replaceAll("\n", "\r\n"));
  utf8.client.connection.onRequest(EDITOR_TEXT, () => Buffer.from(CAFE).toString("latin1"));
  expect((await ansi.rename()).changes[ansi.uri("cafe.bard")]).toHaveLength(1);
  await expect(utf8.rename()).rejects.toThrow("'cafe.bard' (UTF-8)");
});

test.each([
  [ANSI, ANSI.toString()],
  [CAFE, Buffer.from(CAFE).toString("latin1")],
])("a misread open file is warned of once, and gets no edit until it is reopened (%#)", async (bytes, garbled) => {
  const { open, type, rename, messages, uri } = await story(bytes);
  const isWarned = (diagnostics) => diagnostics.some(({ code }) => code === "W302");
  expect(isWarned(await open("cafe.bard", garbled))).toBe(true);
  await type("cafe.bard", `${garbled}\n`);
  await expect(rename()).rejects.toThrow("'cafe.bard'");
  await expect.poll(() => messages).toEqual([expect.stringMatching(/'cafe\.bard' is saved as.*Reopen/)]);
  expect(isWarned(await type("cafe.bard", CAFE))).toBe(false);
  expect((await rename()).changes[uri("cafe.bard")]).toHaveLength(1);
});

test("a move that would edit such a file edits none, and says so", async () => {
  const { client, uri, write, messages, expectProblems } = await story(CAFE);
  client.close(uri("main.bard"));
  write("main.bard", Buffer.from(MAIN.replace("Hi", "Olé"), "latin1"));
  await expectProblems("main.bard:4 E109");
  const files = [{ oldUri: uri("cafe.bard"), newUri: uri("bar.bard") }];
  expect(await client.request("workspace/willRenameFiles", { files })).toBeNull();
  expect(messages).toEqual([expect.stringMatching(/not updated.*'main\.bard'/)]);
});

test("a fix for such a file is disabled, with the reason", async () => {
  const capabilities = structuredClone(CAPABILITIES);
  capabilities.textDocument.codeAction.disabledSupport = true;
  const { client, uri } = await story(Buffer.from(CAFE.replace("-> End", "-> Ennd"), "latin1"), { capabilities });
  const range = { start: { line: 3, character: 0 }, end: { line: 4, character: 0 } };
  const actions = await client.request("textDocument/codeAction", {
    textDocument: { uri: uri("cafe.bard") },
    range,
    context: { diagnostics: [] },
  });
  expect(actions[0].disabled.reason).toContain("'cafe.bard'");
  expect(actions.filter(({ edit }) => edit)).toEqual([]);
});
