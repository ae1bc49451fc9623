import type { Duplex, Readable } from "node:stream";
import type { FolderEntry } from "../../core/files";
import type { Finding } from "../../core/finding";
import type { SourceFile, Span } from "../../core/text";
import { startChild } from "../../toolchain/child";
import { assetPath } from "../../toolchain/assets";
import type { Pipes } from "../host-process";
import type { Question, RunRequest } from "../messages";
import type { Job, Session } from "../session";
import { CHANNEL, type FileAnswer, type Range, type ScriptFinding, type ScriptRequest } from "./messages";

const MEMORY_MB = 2048;

/** Runs JavaScript and TypeScript plugins in a second copy of the Node, or the editor, that runs the server. */
export class ScriptSession implements Session<ScriptFinding> {
  readonly pipes: Pipes;
  /** What the host has been given. */
  readonly #files = new Map<string, SourceFile | undefined>();
  readonly #folders = new Map<string, readonly FolderEntry[] | undefined>();

  constructor(root: string) {
    const child = startChild(
      process.execPath,
      [`--max-old-space-size=${MEMORY_MB}`, assetPath("plugin-host.mjs"), root],
      {
        cwd: root,
        env: { ...process.env, ELECTRON_RUN_AS_NODE: "1" },
        stdio: ["ignore", "pipe", "pipe", "pipe"],
      },
    );
    const { stdio } = child.process;
    const channel = stdio[CHANNEL] as Duplex;
    this.pipes = { child, requests: channel, replies: channel, output: [stdio[1], stdio[2]] as Readable[] };
  }

  request({ story, root, options, files }: Job, run: RunRequest): [ScriptRequest & RunRequest] {
    const changed = [
      ...[...this.#files].filter(([path, file]) => files.read(path) !== file),
      ...[...this.#folders].filter(([path, entries]) => files.list(path) !== entries),
    ].map(([path]) => path);
    for (const path of changed) {
      this.#files.delete(path);
      this.#folders.delete(path);
    }
    return [{ ...run, language: story.language, root, options, changed }];
  }

  answer({ files }: Job, { about, path }: Question): FileAnswer | readonly FolderEntry[] | undefined {
    if (about === "folder") return this.#folders.set(path, files.list(path)).get(path);
    const file = files.read(path);
    this.#files.set(path, file);
    // The host keeps the version that it has of a file until it is told of the change.
    if (file && !this.#files.has(file.path)) this.#files.set(file.path, file);
    return file && { path: file.path, text: file.text, storage: file.storage };
  }

  place({ story }: Job, findings: readonly ScriptFinding[]): Finding[] {
    const spanOf = ({ path, start, end }: Range): Span | undefined => {
      const file = this.#files.get(path);
      return file && { file, start, end };
    };
    // What has no file is in the built-in outline of a TADS library.
    const placed = <T extends { range: Range }>(items: readonly T[]): (Omit<T, "range"> & { span: Span })[] =>
      items.flatMap(({ range, ...rest }) => [spanOf(range) ?? []].flat().map((span) => ({ ...rest, span })));
    return findings.map(({ range, fixes, related, help, ...rest }) => ({
      ...rest,
      ...(help && { help }),
      span: spanOf(range) ?? story.entry.lineSpan(0),
      fixes: fixes
        .filter(({ edits }) => edits.every(({ range }) => spanOf(range)))
        .map((fix) => ({ ...fix, edits: placed(fix.edits) })),
      related: placed(related),
    }));
  }
}
