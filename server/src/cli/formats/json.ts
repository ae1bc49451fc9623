import type { Finding } from "../../core/finding";
import { playMinutes } from "../../core/play-time";
import type { Summary } from "../../core/story";
import { shownPath } from "../terminal";
import { type LintReport, locationOf } from "./report";

/** `bardic lint`'s object, with more keys. For TADS 3, `passages` counts rooms and `choices` exits. */
export function formatJson({ stories, findings, counts }: LintReport): string {
  const sized = stories.map(({ story }) => ({ story, summary: story.summary() }));
  const sum = (key: keyof Summary): number => sized.reduce((total, { summary }) => total + summary[key], 0);
  const total = { files: sum("files"), places: sum("places"), links: sum("links"), words: sum("words") };
  const output = {
    summary: { ...sizeOf(total), ...counts },
    stories: sized.map(({ story, summary }) => ({
      file: shownPath(story.entry.path),
      language: story.language,
      ...sizeOf(summary),
      sources: story.files.map(({ path }) => shownPath(path)),
    })),
    diagnostics: findings.map(diagnosticOf),
  };
  return JSON.stringify(output, null, 2);
}

export function diagnosticOf({ severity, code, name, message, hint, help, span, fixes, related }: Finding): object {
  return {
    severity,
    code,
    name,
    message,
    hint,
    help,
    ...locationOf(span),
    related: related.map(({ message, span }) => ({ message, ...locationOf(span) })),
    fixes: fixes.map(({ title, safe, edits }) => ({
      title,
      safe,
      edits: edits.map(({ span, text }) => ({ ...locationOf(span), text })),
    })),
  };
}

function sizeOf(summary: Summary): Record<string, number> {
  const { files, places, links, words } = summary;
  return { files, passages: places, choices: links, words, play_time_minutes: playMinutes(summary) };
}
