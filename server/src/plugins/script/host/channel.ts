import { readSync, writeSync } from "node:fs";
import type { HostMessage } from "../../messages";
import { CHANNEL, type ScriptFinding } from "../messages";

// Everything here blocks: the engine reads files synchronously, and a message must be out before a plugin can hang.

const NEWLINE = 10;
const buffer = Buffer.alloc(1 << 16);

export function writeAll(descriptor: number, data: string | Uint8Array): void {
  const bytes = typeof data === "string" ? Buffer.from(data) : data;
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
    }
  }
}

export function send(message: HostMessage<ScriptFinding>): void {
  writeAll(CHANNEL, `${JSON.stringify(message)}\n`);
}

/** The server's next line, or `undefined` once it has gone. It never sends a second line unasked. */
export function receive(): unknown {
  const chunks: Buffer[] = [];
  while (chunks.at(-1)?.at(-1) !== NEWLINE) {
    const count = readSync(CHANNEL, buffer);
    if (count === 0) return undefined;
    chunks.push(Buffer.from(buffer.subarray(0, count)));
  }
  return JSON.parse(Buffer.concat(chunks).toString());
}
