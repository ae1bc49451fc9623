import type { Language } from "../core/language";
import { extensionOf } from "../core/paths";
import type { LanguageId } from "../core/story";

// A language is loaded only when the workspace has a file of it.
const LOADERS: Readonly<Record<LanguageId, () => Promise<Language>>> = {
  bardic: async () => (await import("../bardic/language")).bardic,
  tads3: async () => (await import("../tads/language")).tads,
};

const BY_EXTENSION: Readonly<Record<string, LanguageId>> = { ".bard": "bardic", ".t": "tads3", ".t3m": "tads3" };

export const LANGUAGE_IDS = Object.keys(LOADERS) as LanguageId[];

const loading = new Map<LanguageId, Promise<Language>>();

export function loadLanguage(id: LanguageId): Promise<Language> {
  const language = loading.get(id) ?? LOADERS[id]();
  loading.set(id, language);
  return language;
}

/** The language of a file that can be, or can start, a story. */
export function languageOf(path: string): LanguageId | undefined {
  return BY_EXTENSION[extensionOf(path)];
}
