import { PLAYTEST } from "@storylint/shared/toolchain";
import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { storylint } from "../../../test/command";
import { makeFolder } from "../../../test/folder";
import { serve } from "../../../test/server";

const STORY = ":: Start\nA well.\n";

test("a Python without Bardic gets one message that says what to install", () => {
  const { root } = makeFolder(STORY);
  expect(spawnSync("python3", ["-m", "venv", "--without-pip", ".venv"], { cwd: root }).status).toBe(0);
  const { status, stdout, stderr } = storylint(root, "playtest", ".");
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(/^.*pip install bardic.*\n$/);
});

test("a missing Python gets one message", () => {
  const { status, stderr } = storylint(makeFolder(STORY).root, "playtest", ".", "--python", "/no/python");
  expect(status).toBe(2);
  expect(stderr).toMatch(/^.*needs Python and Bardic.*\/no\/python.*\n$/);
});

test("an untrusted workspace is not played", async () => {
  const { client, uri } = await serve(STORY);
  const playing = client.request("workspace/executeCommand", { command: PLAYTEST, arguments: [uri("main.bard")] });
  await expect(playing).rejects.toThrow("trusted workspace");
});

test("a transcript never replaces a story file", () => {
  const { root, read } = makeFolder(STORY);
  expect(storylint(root, "playtest", ".", "--transcript", "main.bard").status).toBe(2);
  expect(read("main.bard")).toContain("A well");
});
