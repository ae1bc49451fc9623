import { renameSync, symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { serve } from "../../test/server";

const MAIN = "@include parts/cellar.bard\n\n:: Start\nA hall.\n+ [Down] -> Cellar\n";
const CELLAR = ":: Cellar\nDark.\n+ [Up] -> Start\n+ [Sleep] -> End\n\n:: End\nGood night.\n";
const BROKEN = CELLAR.replace("-> Start", "-> Strat");
const STORY = { "main.bard": MAIN, "parts/cellar.bard": CELLAR };
const BROKEN_STORY = { ...STORY, "parts/cellar.bard": BROKEN };
const alone = (target: string) => `:: Start\nHi.\n+ [Go] -> ${target}\n+ [Stop] -> End\n\n:: End\nBye.\n`;

describe("typing", () => {
  test("unsaved text is checked, and closing returns to the saved text", async () => {
    const { client, open, type, uri, expectProblems } = await serve(STORY);
    expect(await open("parts/cellar.bard")).toEqual([]);
    expect(await type("parts/cellar.bard", BROKEN)).toEqual([
      {
        code: "E001",
        message: "Missing passage 'Strat'. Did you mean 'Start'?",
        range: { start: { line: 2, character: 10 }, end: { line: 2, character: 15 } },
        severity: 1,
        source: "storylint",
      },
    ]);
    client.close(uri("parts/cellar.bard"));
    await expectProblems();
  });

  test("an edit in one file is felt in a closed one", async () => {
    const { open, type, problems, expectProblems } = await serve(STORY);
    await open("parts/cellar.bard");
    await type("parts/cellar.bard", CELLAR.replace(":: Cellar", ":: Vault"));
    await expect.poll(problems).toContain("main.bard:5 E001");
    await type("parts/cellar.bard", CELLAR);
    await expectProblems();
  });

  test("columns are UTF-16 units, and a range edit may follow an emoji and CRLF", async () => {
    const text = ":: Start\r\nHi.\r\n+ [🕯️ é] -> End\r\n\r\n:: End\r\nBye.\r\n";
    const { client, open, uri } = await serve({ "main.bard": text });
    await open("main.bard");
    const character = "+ [🕯️ é] -> ".length;
    const at = { line: 2, character };
    const found = await client.diagnosticsFor(
      uri("main.bard"),
      client.change(uri("main.bard"), "x", { start: at, end: at }),
    );
    expect(found.find(({ code }) => code === "E001").range).toEqual({
      start: at,
      end: { line: 2, character: character + 4 },
    });
  });

  test("a burst of edits ends on the last version, and other files' findings are not sent again", async () => {
    const { client, open, uri, expectProblems } = await serve({ "a.bard": alone("Nowhere"), "b.bard": alone("End") });
    await open("b.bard");
    await expectProblems("a.bard:3 E001");
    const sent = [];
    client.onPublish((published) => sent.push(published));
    let version = 0;
    for (let count = 0; count < 200; count++) version = client.change(uri("b.bard"), alone(`Place${count}`));
    const [last] = await client.diagnosticsFor(uri("b.bard"), version);
    expect(last.message).toContain("'Place199'");
    expect(new Set(sent.map(({ uri }) => uri))).toEqual(new Set([uri("b.bard")]));
    expect(sent.map(({ version }) => version)).toEqual(sent.map(({ version }) => version).sort((a, b) => a - b));
  });

  test("an untitled document is a story of its own", async () => {
    const { client, expectProblems } = await serve(STORY);
    client.open("untitled:Untitled-1", alone("Cellar"), "bard");
    await expectProblems("untitled:Untitled-1:3 E001");
    client.close("untitled:Untitled-1");
    await expectProblems();
  });

  test("an old version from Git does not stand in for the file", async () => {
    const { client, open, uri, problems } = await serve(STORY);
    client.open(uri("parts/cellar.bard").replace("file:", "git:"), BROKEN, "bard");
    await open("main.bard");
    expect(problems()).toEqual([]);
  });

  test("a fragment opened with no folder is judged as part of its story", async () => {
    const { open } = await serve(BROKEN_STORY, { folders: [] });
    expect((await open("parts/cellar.bard")).map(({ message }) => message)).toEqual([expect.stringMatching("Strat")]);
  });

  test("findings go to the URI as the editor spells it", async () => {
    const { client, uri, read, expectProblems } = await serve({ "my tale é.bard": alone("Nowhere") });
    const spelt = uri("my tale é.bard").replace("tale", "%74ale");
    expect(await client.diagnosticsFor(spelt, client.open(spelt, read("my tale é.bard")))).not.toEqual([]);
    await expectProblems("my tale é.bard:3 E001");
  });
});

describe("on disk", () => {
  test("closed files are followed as they change, go and come back", async () => {
    const { write, remove, problems, expectProblems } = await serve(BROKEN_STORY);
    await expectProblems("parts/cellar.bard:3 E001");
    write("parts/cellar.bard", CELLAR);
    await expectProblems();
    remove("parts");
    await expect.poll(problems, { timeout: 60_000 }).toContainEqual(expect.stringMatching(/^main\.bard:1 E/));
    write("parts/cellar.bard", BROKEN);
    await expectProblems("parts/cellar.bard:3 E001");
    write("parts/cellar.bard", CELLAR);
    await expectProblems();
  });

  test("findings move with their folder and vanish with it", async () => {
    const { path, write, remove, expectProblems } = await serve({});
    write("a/b/tale.bard", alone("Nowhere"));
    await expectProblems("a/b/tale.bard:3 E001");
    renameSync(path("a"), path("c"));
    await expectProblems("c/b/tale.bard:3 E001");
    remove("c");
    await expectProblems();
  });

  test("storylint.json counts as soon as it is saved", async () => {
    const { write, remove, expectProblems } = await serve(BROKEN_STORY);
    await expectProblems("parts/cellar.bard:3 E001");
    write("storylint.json", '{ "rules": { "E001": "off", "E01": "off" } }');
    await expectProblems("storylint.json:1 E310");
    remove("storylint.json");
    await expectProblems("parts/cellar.bard:3 E001");
  });

  test("a branch switch that changes 300 files at once", async () => {
    const numbers = Array.from({ length: 300 }, (_, number) => number);
    const part = (number: number, extra: string) => `:: P${number}\nText.\n+ [On] -> P${(number + 1) % 300}\n${extra}`;
    const branch = (folder: string, extra: (number: number) => string) => ({
      ...Object.fromEntries(numbers.map((n) => [`${folder}/${n % 7}/p${n}.bard`, part(n, extra(n))])),
      "main.bard": `${numbers.map((n) => `@include ${folder}/${n % 7}/p${n}.bard\n`).join("")}\n${alone("P0")}`,
    });
    const leave = "+ [Stop] -> End\n";
    const { write, remove, expectProblems } = await serve(branch("old", (n) => leave + (n ? "" : "+ [X] -> Lost\n")));
    await expectProblems("old/0/p0.bard:5 E001");

    remove("old");
    for (const [name, text] of Object.entries(branch("new", () => `${leave}+ [X] -> Gone\n`))) write(name, text);
    await expectProblems(...numbers.map((n) => `new/${n % 7}/p${n}.bard:5 E001`));

    for (const [name, text] of Object.entries(branch("new", () => leave))) write(name, text);
    await expectProblems();
  });

  test("a file reached through a link, or a loop of links, is one file", async () => {
    const { path, open, expectProblems } = await serve({ "tales/a.bard": alone("Nowhere") });
    symlinkSync(path("."), path("tales/loop"));
    symlinkSync(path("tales/a.bard"), path("b.bard"));
    await open("b.bard");
    await expectProblems("b.bard:3 E001");
  });
});

test("folders of a multi-root workspace come and go", async () => {
  const fixture = { "a/x.bard": alone("Nowhere"), "b/y.bard": alone("Nowhere") };
  const { client, uri, write, expectProblems } = await serve(fixture, { folders: ["a"] });
  const change = (added: string[], removed: string[]) => {
    const folders = (names: string[]) => names.map((name) => ({ uri: uri(name), name }));
    client.notify("workspace/didChangeWorkspaceFolders", {
      event: { added: folders(added), removed: folders(removed) },
    });
  };
  await expectProblems("a/x.bard:3 E001");
  change(["b"], []);
  await expectProblems("a/x.bard:3 E001", "b/y.bard:3 E001");
  change([], ["a"]);
  await expectProblems("b/y.bard:3 E001");
  write("b/y.bard", alone("End"));
  await expectProblems();
});
