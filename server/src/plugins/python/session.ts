import type { Readable, Writable } from "node:stream";
import { compileStory } from "../../bardic/world/model";
import type { BardicStory } from "../../bardic/story";
import { asCounted } from "../../bardic/syntax/parts";
import { memoize } from "../../core/collections";
import type { Finding } from "../../core/finding";
import { lineNumberOf } from "../../core/text";
import { startChild } from "../../toolchain/child";
import { findPython, pythonEnvironment } from "../../toolchain/programs";
import { assetPath } from "../../toolchain/assets";
import type { Pipes } from "../host-process";
import type { RunRequest } from "../messages";
import type { Job, Session } from "../session";
import { placeFindings, type PythonFinding } from "./place";

/** A session with the author's Python, or else why there can be none. */
export function startPython(root: string, setting: string): Session<PythonFinding> | string {
  const found = findPython(setting, root);
  return "path" in found ? new PythonSession(root, found.path) : found.problem;
}

let lastKey = 0;
/** A compiled passage stays the same object until its text changes, and so keeps its key. */
const keyOf = memoize<object, number>(() => ++lastKey);

class PythonSession implements Session<PythonFinding> {
  readonly pipes: Pipes;
  /** The keys of the passages that the host holds, for each story. */
  readonly #held = new Map<string, ReadonlySet<number>>();

  constructor(
    private readonly root: string,
    python: string,
  ) {
    const child = startChild(python, ["-u", assetPath("storylint_host.py"), root], {
      cwd: root,
      env: pythonEnvironment(),
    });
    const [requests, replies, output] = child.process.stdio as unknown as [Writable, Readable, Readable];
    this.pipes = { child, requests, replies, output: [output] };
  }

  *request({ story, findings }: Job, run: RunRequest): Generator<object> {
    // A block that is still being typed would otherwise swallow the rest of the story.
    const { passages, ...head } = compileStory((story as BardicStory).parts.map(asCounted));
    const isHeld = (key: number): boolean => [...this.#held.values()].some((held) => held.has(key));
    const keys = new Set<number>();
    const before = this.#held.get(story.entry.path) ?? keys;
    for (const passage of Object.values(passages as Record<string, object>)) {
      const key = keyOf(passage);
      if (!before.has(key) && !isHeld(key)) yield { key, passage };
      keys.add(key);
    }
    this.#held.set(story.entry.path, keys);

    const { files, places, links, words } = story.summary();
    yield {
      ...run,
      head,
      passages: [...keys],
      forget: [...before].filter((key) => !keys.has(key) && !isHeld(key)),
      counts: {
        file_count: files,
        include_count: files - 1,
        passage_count: places,
        choice_count: links,
        word_count: words,
      },
      diagnostics: findings.map(({ severity, code, message, hint, span }) => ({
        severity,
        code,
        message,
        hint,
        file: span.file.path,
        line: lineNumberOf(span),
      })),
    };
  }

  place({ story, files }: Job, findings: readonly PythonFinding[]): Finding[] {
    return placeFindings(findings, story as BardicStory, files, this.root);
  }
}
