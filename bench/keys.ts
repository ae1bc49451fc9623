import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { TextDocument } from "vscode-languageserver-textdocument";
import { STATUS, STATUS_CHANGED } from "../shared/src/protocol";
import { type LanguageClient, uriOf } from "./language-client";
import { spread } from "./statistics";
import { startServer, stopServer, type Subject } from "./subject";

const TARGET = /(?:\] -> |^\s*(?:north|south|east|west|up|down) = )([\w.]+)(?=\r?$)/gm;

/** The first keys are left out, and after these few the server is still no warmer than an author finds it. */
const [FIRST_KEY, LAST_KEY] = [6, 45];

/** The longest gap between two keys of someone who does not wait for the findings. */
const LONGEST_GAP_MS = 300;

export interface Keys {
  /** Milliseconds from sending a key that mistypes a target to receiving its finding. */
  readonly first: number[];
  /** From that key to the end of the last wave. */
  readonly last: number[];
}

/**
 * On a server just started, mistypes targets picked evenly from all the story, and puts each right again. A `hasty`
 * client sends the whole text with each key, and does not wait for the last wave, so its keys run into the waves.
 */
export async function measureKeys(subject: Subject, files: readonly string[], hasty: boolean): Promise<Keys> {
  const client = await startServer(subject);
  const targets = files.flatMap((path) => {
    const document = TextDocument.create(uriOf(path), "", 0, readFileSync(path, "utf8").replace(/^\ufeff/, ""));
    return Array.from(document.getText().matchAll(TARGET), ({ 0: all, 1: name, index }) => ({
      document,
      name,
      end: index + all.length,
    }));
  });
  await client.request(STATUS);
  const keys: Keys = { first: [], last: [] };
  const opened = new Set<TextDocument>();

  for (let turn = 0, key = 0; key < LAST_KEY; turn++) {
    const target = targets[Math.floor(spread(turn) * targets.length)];
    if (!target || turn > 4 * LAST_KEY) throw new Error("The story has too few targets to mistype.");
    const { document, name, end } = target;
    const { uri } = document;
    const text = document.getText();
    if (!opened.has(document)) await client.diagnosticsFor(uri, client.open(uri, text));
    opened.add(document);
    const gap = (at: number): Promise<void> => (hasty ? sleep(spread(at) * LONGEST_GAP_MS) : lastWave(client));
    const at = document.positionAt(end);
    const mistyped = hasty ? `${text.slice(0, end)}q${text.slice(end)}` : "q";

    const start = performance.now();
    const version = client.change(uri, mistyped, hasty ? undefined : { start: at, end: at });
    const found = await findingAbout(`'${name}q'`, version, uri, client);
    const counts = found && ++key >= FIRST_KEY;
    if (counts) keys.first.push(performance.now() - start);
    if (found) await gap(2 * turn);
    if (counts && !hasty) keys.last.push(performance.now() - start);

    if (hasty) client.change(uri, text);
    else client.change(uri, "", { start: at, end: { ...at, character: at.character + 1 } });
    await gap(2 * turn + 1);
  }
  await stopServer(client);
  return keys;
}

function lastWave({ connection }: LanguageClient): Promise<void> {
  return new Promise((done) => connection.onNotification(STATUS_CHANGED, () => done()));
}

/** False where no wave brings it, as for a target in a comment. */
function findingAbout(quoted: string, version: number, uri: string, client: LanguageClient): Promise<boolean> {
  return new Promise((resolve) => {
    const finish = (found: boolean): void => {
      stop();
      resolve(found);
    };
    const stop = client.onPublish((published) => {
      if (published.uri !== uri || published.version !== version) return;
      if (published.diagnostics.some(({ message }) => JSON.stringify(message).includes(quoted))) finish(true);
      else void lastWave(client).then(() => finish(false));
    });
  });
}
