import { URI } from "vscode-uri";
import { extensionOf, resolvePath } from "../core/paths";
import type { LanguageId } from "../core/story";

/** No such folder exists, so an untitled document has no neighbours to be confused with. */
const UNTITLED = "/(untitled)";

const EXTENSIONS: Readonly<Record<string, string>> = { bard: ".bard", tads3: ".t" };

/** The engine's path for a `file:` URI, however its drive letter and special characters are written. */
export function pathOfUri(uri: string): string | undefined {
  const parsed = parse(uri);
  if (parsed?.scheme !== "file") return undefined;
  // A server's name has no letter case. Some editors put the drive in its place.
  const host = parsed.authority.toLowerCase().replace(/^localhost$/, "");
  return resolvePath("/", (host ? `//${host}${parsed.path}` : parsed.path).replace(/^\/+(?=[a-z]:)/i, ""));
}

/** Also makes up a path for an untitled document. Other schemes, such as old versions from Git, have none. */
export function pathOfDocument(uri: string, languageId: string): string | undefined {
  const parsed = parse(uri);
  if (parsed?.scheme !== "untitled") return pathOfUri(uri);
  const name = parsed.path.replace(/[/\\:]/g, "_");
  const extension = EXTENSIONS[languageId] ?? "";
  return `${UNTITLED}/${name}/${name}${extensionOf(name) === extension ? "" : extension}`;
}

/** The language of a file that the editor has as a story's, whatever its ending. Headers and lists make no story. */
export function declaredLanguage(path: string, languageId: string): LanguageId | undefined {
  if (languageId === "bard") return "bardic";
  return languageId === "tads3" && ![".h", ".tl"].includes(extensionOf(path)) ? "tads3" : undefined;
}

export function uriOfPath(path: string): string {
  return URI.file(path).toString();
}

function parse(uri: string): URI | undefined {
  try {
    return URI.parse(uri, true);
  } catch {
    return undefined;
  }
}
