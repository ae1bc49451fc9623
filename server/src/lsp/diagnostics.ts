import type { Connection } from "vscode-languageserver/node";
import { sameItems } from "../core/collections";
import type { Finding } from "../core/finding";
import type { Span } from "../core/text";
import { toDiagnostic } from "./convert";
import type { Documents } from "./documents";

interface Sent {
  readonly version: number | undefined;
  readonly findings: readonly Finding[];
  readonly json: string;
}

/** Pushes each file's findings, where they or the open document's version differ from what the editor has. */
export class DiagnosticsPublisher {
  readonly #sent = new Map<string, Sent>();
  #again = false;

  constructor(
    private readonly connection: Connection,
    private readonly documents: Documents,
  ) {}

  /** Has the next `publish` send every file, whatever the editor should already have. */
  repeat(): void {
    this.#again = true;
  }

  publish(findings: ReadonlyMap<string, readonly Finding[]>): void {
    // Open documents go first: the author is looking at one of them.
    const paths = [...new Set([...this.documents.openPaths, ...findings.keys()])];
    // Clearing comes first, since the editor may take a URI that is no longer used for another spelling of one that is.
    const used = new Set(paths.flatMap((path) => this.documents.viewsOf(path).map(({ uri }) => uri)));
    for (const [uri, { json }] of this.#sent) {
      if (!used.has(uri) && json !== "[]") void this.connection.sendDiagnostics({ uri, diagnostics: [] });
      if (!used.has(uri) || this.#again) this.#sent.delete(uri);
    }
    this.#again = false;
    for (const path of paths) this.publishFile(path, findings.get(path) ?? []);
  }

  publishFile(path: string, findings: readonly Finding[]): void {
    for (const { uri, version } of this.documents.viewsOf(path)) {
      const known = this.#sent.get(uri);
      if (known && known.version === version && sameItems(known.findings, findings, surelyLookAlike)) {
        // An older finding would keep the whole of its older story alive.
        this.#sent.set(uri, { ...known, findings });
        continue;
      }
      const diagnostics = findings.map((finding) => toDiagnostic(finding, this.documents));
      const json = JSON.stringify(diagnostics);
      this.#sent.set(uri, { version, findings, json });
      if (known?.json !== json || known.version !== version)
        void this.connection.sendDiagnostics({ uri, version, diagnostics });
    }
  }
}

/** A related place is sent with its file's URI, whose spelling changes when the editor opens that file. */
function surelyLookAlike(a: Finding, b: Finding): boolean {
  const staysInFile = ({ span, related }: Finding): boolean => related.every((other) => other.span.file === span.file);
  if (a === b) return staysInFile(a);
  const sameWords = a.code === b.code && a.severity === b.severity && a.message === b.message && a.hint === b.hint;
  return sameWords && sameSpan(a.span, b.span) && a.related.length + b.related.length === 0;
}

const sameSpan = (a: Span, b: Span): boolean => a.file === b.file && a.start === b.start && a.end === b.end;
