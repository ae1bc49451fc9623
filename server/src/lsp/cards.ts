import type { Card } from "../core/guide";
import type { LanguageId } from "../core/story";
import { codeBlock, plainText } from "./markdown";

const EDITOR_LANGUAGES: Readonly<Record<LanguageId, string>> = { bardic: "bard", tads3: "tads3" };

const MOST_VALUES = 12;
const LONGEST_TEXT = 1200;
const LONGEST_VALUE = 100;

export function cardAsMarkdown({ code, text, facts }: Card, language: LanguageId): string {
  const rows = facts.flatMap(([label, values]) => {
    const shown = values.slice(0, MOST_VALUES).map((value) => shorten(value.replace(/\s+/g, " "), LONGEST_VALUE));
    const more = values.length > MOST_VALUES ? ` and ${values.length - MOST_VALUES} more` : "";
    return values.length > 0 ? [`**${label}:** ${plainText(shown.join(", ") + more)}`] : [];
  });
  const declaration = codeBlock(shorten(code, LONGEST_TEXT), EDITOR_LANGUAGES[language]);
  return [declaration, text && plainText(shorten(text, LONGEST_TEXT)), rows.join("  \n")].filter(Boolean).join("\n\n");
}

function shorten(text: string, longest: number): string {
  return text.length > longest ? `${text.slice(0, longest).replace(/[\ud800-\udbff]$/, "")}…` : text;
}
