import type { StoryOptions, StoryRoot } from "../../core/language";
import type { LanguageId } from "../../core/story";
import type { Storage } from "../../core/text";
import type { Reported } from "../messages";

/** The descriptor through which the server and the host talk, which leaves standard output to plugins. */
export const CHANNEL = 3;

/** The host reads the story for itself, so a keystroke costs the server no more than sending one file. */
export interface ScriptRequest {
  readonly language: LanguageId;
  readonly root: StoryRoot;
  readonly options: StoryOptions;
  /** The files and folders that have changed since the host asked for them. */
  readonly changed: readonly string[];
}

export interface FileAnswer {
  /** Not the path asked for, where that leads through a link. */
  readonly path: string;
  readonly text: string;
  readonly storage: Storage;
}

export interface Range {
  readonly path: string;
  readonly start: number;
  readonly end: number;
}

export interface ScriptFinding extends Reported {
  readonly name: string | undefined;
  readonly range: Range;
  readonly fixes: readonly {
    readonly title: string;
    readonly safe: boolean;
    readonly edits: readonly { readonly range: Range; readonly text: string }[];
  }[];
  readonly related: readonly { readonly range: Range; readonly message: string }[];
}
