import { spawn } from "node:child_process";
import { expect, test } from "vitest";
import { LSPErrorCodes } from "vscode-languageserver/node";
import { serve } from "../../test/server";

const STORY = { "main.bard": ":: Start\nHi.\n+ [Go] -> End\n\n:: End\nBye.\n" };

test("shutdown and exit end the server with status 0", async () => {
  const { client, open } = await serve(STORY);
  await open("main.bard");
  expect(await client.stop()).toBe(0);
});

test("exit without shutdown ends it with status 1", async () => {
  const { client } = await serve(STORY);
  client.notify("exit", {});
  expect(await client.exited).toBe(1);
});

test("it ends when the editor closes the pipe", async () => {
  const { client, open } = await serve(STORY);
  await open("main.bard");
  client.server.stdin.end();
  expect(await client.exited).toBe(1);
});

test("it ends when its parent dies, though the pipe stays open", async () => {
  const parent = spawn(process.execPath, ["-e", "process.stdin.resume()"]);
  const { client, open } = await serve(STORY, { processId: parent.pid });
  await open("main.bard");
  parent.kill("SIGKILL");
  expect(await client.exited).toBe(1);
});

test("a cancelled request is answered as cancelled, and the next one as usual", async () => {
  const { client, open, at } = await serve(STORY);
  await open("main.bard");
  const frame = (message: object) => {
    const body = JSON.stringify({ jsonrpc: "2.0", ...message });
    return `Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`;
  };
  let output = "";
  client.server.stdout.on("data", (chunk) => (output += chunk));
  // In one write, so that the cancellation is there before the request has its turn.
  client.server.stdin.write(
    frame({ id: "doomed", method: "textDocument/definition", params: at("main.bard", "End") }) +
      frame({ method: "$/cancelRequest", params: { id: "doomed" } }),
  );
  await expect.poll(() => output).toContain('"doomed"');
  expect(output).toContain(`"code":${LSPErrorCodes.RequestCancelled}`);
  expect(await client.request("textDocument/definition", at("main.bard", "End"))).toHaveLength(1);
});

test("requests about unknown files and places get empty answers", async () => {
  const { client, uri } = await serve(STORY);
  const position = { line: 999, character: 999 };
  for (const target of [uri("main.bard"), uri("gone.bard"), "mailto:nobody", "not a uri"]) {
    const params = { textDocument: { uri: target }, position };
    expect(await client.request("textDocument/hover", params)).toBeNull();
    expect(await client.request("textDocument/definition", params)).toEqual([]);
  }
});

test("a request that throws is logged and costs nothing else", async () => {
  const { client, at } = await serve(STORY);
  expect(await client.request("textDocument/definition", { textDocument: null })).toBeNull();
  await expect.poll(() => client.failures).toEqual([expect.stringContaining("Failed while answering a request")]);
  client.failures.length = 0;
  expect(await client.request("textDocument/definition", at("main.bard", "End"))).toHaveLength(1);
});
