import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { TextDocument } from "vscode-languageserver-textdocument";
import { uriOf } from "./language-client";
import { spread, timed } from "./statistics";
import { startServer, stopServer, type Subject } from "./subject";

/** Typed key by key, so most of the keystrokes leave a name, a quote or a bracket half done. */
const TYPED = ["ing", " and so", "s", " {x}", " 'a'", ' "a"', "\nnew"];

export const REQUESTS = ["hover", "definition", "completion"] as const;

export interface Typing {
  /** Milliseconds from sending each `didChange` to receiving that version's first diagnostics. */
  readonly keystrokes: number[];
  readonly requests: Record<(typeof REQUESTS)[number], number[]>;
  /** The server's resident megabytes, after each word. */
  readonly memory: number[];
}

/** Types at the ends of words picked evenly from all the story's text, and asks about each word. Saves nothing. */
export async function measureTyping(subject: Subject, files: readonly string[], edits: number): Promise<Typing> {
  const client = await startServer(subject);
  const documents = files
    .filter((path) => !/\.(t3m|tl)$/i.test(path))
    .map((path) => TextDocument.create(uriOf(path), "", 0, readFileSync(path, "utf8").replace(/^\ufeff/, "")));
  const words = documents.flatMap((document) =>
    Array.from(document.getText().matchAll(/\w{3,}/g), (word) => ({ document, end: word.index + word[0].length })),
  );
  const typing: Typing = { keystrokes: [], requests: { hover: [], definition: [], completion: [] }, memory: [] };
  const opened = new Set<TextDocument>();

  for (let turn = 0; typing.keystrokes.length < edits; turn++) {
    const word = words[Math.floor(spread(turn) * words.length)];
    if (!word) throw new Error("The story has no text to type in.");
    const { document, end } = word;
    const { uri } = document;
    if (!opened.has(document)) await client.diagnosticsFor(uri, client.open(uri, document.getText()));
    opened.add(document);

    const start = document.positionAt(end);
    let cursor = start;
    const press = async (text: string, from = cursor): Promise<void> => {
      const range = { start: from, end: cursor };
      typing.keystrokes.push(await timed(() => client.diagnosticsFor(uri, client.change(uri, text, range))));
    };
    for (const key of TYPED[turn % TYPED.length] ?? "") {
      await press(key);
      cursor = key === "\n" ? { line: cursor.line + 1, character: 0 } : { ...cursor, character: cursor.character + 1 };
    }
    await press("", start);

    // The first request after an edit may do work for the others, so they take turns at being first.
    const first = turn % REQUESTS.length;
    const params = { textDocument: { uri }, position: document.positionAt(end - 1) };
    for (const name of [...REQUESTS.slice(first), ...REQUESTS.slice(0, first)])
      typing.requests[name].push(await timed(() => client.request(`textDocument/${name}`, params)));
    // Asking for fixes has every wave run.
    await client.request("textDocument/codeAction", {
      ...params,
      range: { start, end: start },
      context: { diagnostics: [] },
    });
    typing.memory.push(residentMegabytes(client.server.pid));
  }
  await stopServer(client);
  return typing;
}

function residentMegabytes(pid: number | undefined): number {
  if (process.platform === "win32") return NaN;
  return Number(execFileSync("ps", ["-o", "rss=", "-p", String(pid)], { encoding: "utf8" })) / 1024;
}
