import { deepEqual, equal } from "node:assert/strict";
import { existsSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { uriOf } from "../bench/language-client";
import { BROKEN, CELLAR, folderOf, main, serve } from "./helpers";

/** As VS Code writes it. */
const editorsUri = (path: string) => uriOf(path).replace(/\/([A-Z]):/, (_, drive) => `/${drive.toLowerCase()}%3A`);

test("edits in the editor reach a file that is included in other letters", async (t) => {
  const path = folderOf({ "main.bard": main("Cellar.bard"), "cellar.bard": CELLAR });
  const { client, expectProblems } = await serve(t, path());
  await expectProblems("main.bard:1 W199");
  const uri = editorsUri(path("cellar.bard"));
  client.open(uri, BROKEN);
  await expectProblems("cellar.bard:3 E001", "main.bard:1 W199");
  const { changes } = await client.request("textDocument/rename", {
    textDocument: { uri },
    position: { line: 0, character: 4 },
    newName: "Vault",
  });
  deepEqual(Object.keys(changes).sort(), [uriOf(path("main.bard")), uri].sort());
});

test("renaming a file to other letters rewrites its include", async (t) => {
  const path = folderOf({ "main.bard": main("cellar.bard"), "cellar.bard": CELLAR });
  const { client } = await serve(t, path());
  const files = [{ oldUri: editorsUri(path("cellar.bard")), newUri: editorsUri(path("Cellar.bard")) }];
  const { changes } = await client.request("workspace/willRenameFiles", { files });
  equal(changes[uriOf(path("main.bard"))][0].newText, "Cellar.bard");
});

test("changes on disk are followed with no folder held open", async (t) => {
  // Wine does not lock a watched folder, so the server is made to tell of any watch.
  const spy = folderOf({
    "spy.cjs": `require("fs").watch = () => require("fs").writeFileSync(__dirname + "/watched", "");`,
  });
  const path = folderOf({ "main.bard": main("parts/deep/cellar.bard"), "parts/deep/cellar.bard": BROKEN });
  const env = { ...process.env, NODE_OPTIONS: `--require ${JSON.stringify(spy("spy.cjs"))}` };
  const { expectProblems } = await serve(t, path(), {}, env);
  await expectProblems("cellar.bard:3 E001");
  writeFileSync(path("parts/deep/cellar.bard"), `\n${BROKEN}`);
  await expectProblems("cellar.bard:4 E001");
  renameSync(path("parts"), path("moved"));
  writeFileSync(path("main.bard"), main("moved/deep/Cellar.bard"));
  await expectProblems("cellar.bard:4 E001", "main.bard:1 W199");
  equal(existsSync(spy("watched")), false);
});

for (const [where, root] of Object.entries({ "a drive": process.env.TEST_DRIVE, "a share": process.env.TEST_SHARE }))
  test(`the root of ${where} as the workspace`, { skip: !root }, async (t) => {
    const files = { "main.bard": main("cellar.bard"), "cellar.bard": BROKEN };
    const path = folderOf(files, root);
    const { client, expectProblems } = await serve(t, path());
    t.after(() => Object.keys(files).forEach((name) => rmSync(path(name))));
    await expectProblems("cellar.bard:3 E001");
    writeFileSync(path("cellar.bard"), CELLAR);
    await expectProblems();
    client.open(editorsUri(path("cellar.bard")), `\n${BROKEN}`);
    await expectProblems("cellar.bard:4 E001");
  });
