import type { Files } from "../../core/files";
import { basename, isAbsolute, resolvePath } from "../../core/paths";
import { SourceFile, type Span, trimmedLine } from "../../core/text";
import type { TadsStory } from "../../tads/story";
import { readFromDisk } from "../../workspace/disk";
import type { Frame } from "./events";
import type { Copies } from "./makefile";

/** Finds the files and lines that t3make and a running game speak of. */
export class Sources {
  readonly #saved = new Map<string, SourceFile | undefined>();

  constructor(
    readonly story: TadsStory,
    private readonly files: Files,
    /** Where these were built, and not the saved files. */
    private readonly copies?: Copies,
  ) {}

  /** Where the file is not the author's, `own` is false. Lines count in the text that was built. */
  lineAt(name: string, line: number): { readonly span: Span; readonly own: boolean } | undefined {
    if (!this.#saved.has(name)) this.#saved.set(name, this.#builtVersionOf(this.#find(name)));
    const file = this.#saved.get(name);
    if (!file) return undefined;
    // A mistake at the end of a file is given a line past its last.
    const last = file.positionAt(file.text.trimEnd().length).line + 1;
    return {
      span: trimmedLine(file, Math.min(line, last)),
      own: this.story.files.some(({ path }) => path === file.path),
    };
  }

  /** The innermost line of the author's own. */
  ownLineIn(frames: readonly Frame[]): Span | undefined {
    return frames.map(({ file, line }) => this.lineAt(file, line)).find((place) => place?.own)?.span;
  }

  /** The name of one of the author's objects or classes. */
  definitionOf(name: string): Span | undefined {
    const span = name ? this.story.world.object(name)?.span : undefined;
    return span && this.story.files.includes(span.file) ? span : undefined;
  }

  #builtVersionOf(file: SourceFile | undefined): SourceFile | undefined {
    return this.copies ? (this.story.files.find(({ path }) => path === file?.path) ?? file) : savedVersionOf(file);
  }

  #find(name: string): SourceFile | undefined {
    if (basename(name).startsWith("storylint_") || !isAbsolute(name.replaceAll("\\", "/"))) return undefined;
    const path = this.copies?.originalOf(resolvePath("/", name)) ?? resolvePath("/", name);
    // t3make prints only what the console's character set has: 'é' may come out as 'e' or '?'.
    const isMisspelt = (file: SourceFile): boolean =>
      new RegExp(`^${file.path.replace(/[^\w/ -]/g, (mark) => (mark < "\x80" ? `\\${mark}` : ".{0,4}"))}$`).test(path);
    return this.files.read(path) ?? this.story.files.find(isMisspelt);
  }
}

function savedVersionOf(file: SourceFile | undefined): SourceFile | undefined {
  const saved = file && readFromDisk(file.path);
  return saved && saved.text !== file.text ? new SourceFile(file.path, saved.text, saved.storage) : file;
}
