import type { Change } from "../core/change";
import type { Files } from "../core/files";
import type { Edit } from "../core/finding";
import type { Graph } from "../core/graph";
import type { Guide } from "../core/guide";
import type { StoryOptions } from "../core/language";
import type { Occurrence } from "../core/occurrence";
import type { ProseSection } from "../core/prose/text";
import type { Comment, Draft, MapHints, Story, Summary } from "../core/story";
import type { SourceFile, Span } from "../core/text";
import { namesIn, proseOf } from "./prose";
import { commentNear, commentsIn } from "./world/comments";
import { compileStory, startOf } from "./world/model";
import { buildGraph } from "./world/graph";
import { definitionsOfVariable, occurrencesOf } from "./world/occurrences";
import { PythonProject } from "./python/project";
import { summarize } from "./world/summary";
import { draftOf, isWording } from "./syntax/draft";
import { expand, type IncludeFault, includesOf, misspeltIncludesOf } from "./syntax/includes";
import { asCompiled, partOf } from "./syntax/parts";
import type { Passage, Syntax } from "./syntax/tree";

export class BardicStory implements Story {
  readonly language = "bardic";
  readonly files: readonly SourceFile[];
  /** The story's text in the order in which Bardic reads it. */
  readonly parts: readonly Syntax[];
  /** The first passage of each name. */
  readonly passages: ReadonlyMap<string, Passage>;
  /** The passages that repeat an earlier one's name. */
  readonly duplicates: readonly Passage[];
  /** The name of the passage that the player sees first. There may be no such passage. */
  readonly start: string | undefined;
  readonly includeFaults: readonly IncludeFault[];
  /** Every file was read. Until then, nothing can be called missing or unreachable. */
  readonly complete: boolean;
  readonly python: PythonProject;
  #graph: Graph | undefined;

  constructor(
    readonly entry: SourceFile,
    /** For what is read only when a rule asks. */
    readonly disk: Files,
    readonly options: StoryOptions,
    private readonly guideOf: (story: BardicStory) => Promise<Guide>,
    cutOff = false,
  ) {
    const expansion = expand(entry, disk);
    this.python = new PythonProject(entry.path, disk);
    this.files = expansion.files;
    this.parts = expansion.groups.map(partOf);
    this.start = startOf(this.parts);
    this.includeFaults = expansion.faults;
    this.complete =
      !cutOff &&
      expansion.faults.every(({ kind }) => kind === "cycle" || kind === "repeat") &&
      this.files.every((file) => file.storage.unreadable === undefined && misspeltIncludesOf(file).length === 0);

    const passages = new Map<string, Passage>();
    const duplicates: Passage[] = [];
    for (const part of this.parts) {
      for (const passage of part.passages) {
        if (passages.has(passage.name.text)) duplicates.push(passage);
        else passages.set(passage.name.text, passage);
      }
    }
    this.passages = passages;
    this.duplicates = duplicates;
  }

  get graph(): Graph {
    return (this.#graph ??= buildGraph(this.parts, this.start, this.options.entries));
  }

  prose(): readonly ProseSection[] {
    return proseOf(this.parts);
  }

  ownWords(): readonly string[] {
    return namesIn(this.parts);
  }

  draft(change: Change): Draft<Syntax> | undefined {
    return draftOf(change, this.parts);
  }

  isWording(span: Span): boolean {
    return isWording(span, this.partsIn(span.file));
  }

  summary(): Summary {
    return summarize(this.files, this.parts);
  }

  mapHints(): MapHints {
    return {
      title: this.parts.flatMap(({ metadata }) => metadata).findLast(([key]) => key.text === "title")?.[1].text,
    };
  }

  model(): unknown {
    return compileStory(asCompiled(this.parts));
  }

  /** The parts that hold some of the file's text. */
  partsIn(file: SourceFile): Syntax[] {
    return this.parts.filter((part) => part.files.has(file));
  }

  occurrencesIn(file: SourceFile): readonly Occurrence[] {
    const found = this.partsIn(file).flatMap((part) => occurrencesOf(part).filter(({ span }) => span.file === file));
    for (const { path, written } of includesOf(file))
      if (path !== undefined)
        found.push({ name: this.disk.read(path)?.path ?? path, kind: "file", role: "use", span: written });
    return found.sort((a, b) => a.span.start - b.span.start);
  }

  definitionsOf(occurrence: Occurrence): readonly Span[] {
    const { kind, name } = occurrence;
    if (kind === "file")
      return this.files.filter(({ path }) => path === name).map((file) => ({ file, start: 0, end: 0 }));
    if (kind === "variable") return definitionsOfVariable(this.parts, occurrence);
    const passages = [this.passages.get(name) ?? [], this.duplicates.filter((other) => other.name.text === name)];
    return kind === "passage" ? passages.flat().map((passage) => passage.name) : [];
  }

  guide(): Promise<Guide> {
    return this.guideOf(this);
  }

  commentsIn(file: SourceFile): readonly Comment[] {
    return commentsIn(this.partsIn(file), file);
  }

  commentNear(span: Span, text: string): Edit | undefined {
    return commentNear(this.partsIn(span.file), span, text);
  }
}
