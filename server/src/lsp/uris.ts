import { URI } from "vscode-uri";
import { extensionOf, resolvePath } from "../core/paths";

/** No such folder exists, so an untitled document has no neighbours to be confused with. */
const UNTITLED = "/(untitled)";

const EXTENSIONS: Readonly<Record<string, string>> = { bard: ".bard", tads3: ".t" };

/** The engine's path for a `file:` URI, however its drive letter and special characters are written. */
export function pathOfUri(uri: string): string | undefined {
  const parsed = parse(uri);
  if (parsed?.scheme !== "file") return undefined;
  const path = parsed.authority ? `//${parsed.authority}${parsed.path}` : parsed.path.replace(/^\/(?=[a-z]:)/i, "");
  return resolvePath("/", path);
}

/** Also makes up a path for an untitled document. Other schemes, such as old versions from Git, have none. */
export function pathOfDocument(uri: string, languageId: string): string | undefined {
  const parsed = parse(uri);
  if (parsed?.scheme !== "untitled") return pathOfUri(uri);
  const name = parsed.path.replace(/[/\\:]/g, "_");
  const extension = EXTENSIONS[languageId] ?? "";
  return `${UNTITLED}/${name}/${name}${extensionOf(name) === extension ? "" : extension}`;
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
