import { NEW_STORY, STARTERS } from "@storylint/shared/starters";
import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { storylint } from "../../test/command";
import { makeFolder } from "../../test/folder";
import { serve } from "../../test/server";

test.each(Object.keys(STARTERS))("the %s starter has no warnings", (language) => {
  const { root } = makeFolder({});
  expect(storylint(root, "new", "my story", "--language", language)).toMatchObject({ status: 0, stderr: "" });
  expect(storylint(root, "lint", "--werror", "my story").status).toBe(0);
});

test("each TADS 3 game gets an IFID of its own", () => {
  const { root, read } = makeFolder({});
  const ifids = ["one", "two"].map((name) => {
    storylint(root, "new", name, "--language", "adv3");
    return /IFID = '([\dA-F]{8}(?:-[\dA-F]{4}){3}-[\dA-F]{12})'/.exec(read(`${name}/game.t`))[1];
  });
  expect(ifids[0]).not.toBe(ifids[1]);
});

test("nothing is written where one of the files is already there", () => {
  const { root, read } = makeFolder({ "walkthroughs/win.txt": "> mine\n" });
  const { status, stderr } = storylint(root, "new", ".");
  expect([status, stderr]).toEqual([2, expect.stringContaining("win.txt' already exists")]);
  expect([readdirSync(root), read("walkthroughs/win.txt")]).toEqual([["walkthroughs"], "> mine\n"]);
});

test("an editor gets the main file of the new story, and a refusal the second time", async () => {
  const { client, uri } = await serve({ "notes.txt": "" });
  const create = () =>
    client.request("workspace/executeCommand", { command: NEW_STORY, arguments: [uri("my story"), "bardic"] });
  expect(await create()).toBe(uri("my story/main.bard"));
  await expect(create()).rejects.toThrow("already exists");
});
