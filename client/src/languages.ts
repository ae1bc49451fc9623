import type { TextDocument } from "vscode";

/** The language ids that the server reads. */
export const LANGUAGES = ["bard", "tads3", "tads3-makefile"];

export const isStoryFile = (document: TextDocument): boolean =>
  LANGUAGES.includes(document.languageId) && ["file", "untitled"].includes(document.uri.scheme);
