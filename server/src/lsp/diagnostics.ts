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
  #sent = new Map<string, Sent>();

  constructor(
    private readonly connection: Connection,
    private readonly documents: Documents,
  ) {}

  publish(findings: ReadonlyMap<string, readonly Finding[]>, again = false): void {
    const before = this.#sent;
    this.#sent = new Map();
    // Open documents go first: the author is looking at one of them.
    const views = [...new Set([...this.documents.openPaths, ...findings.keys()])].flatMap((path) =>
      this.documents.viewsOf(path).map((view) => ({ ...view, own: findings.get(path) ?? [] })),
    );
    // Clearing comes first, since the editor may take a URI that is no longer used for another spelling of one that is.
    const used = new Set(views.map(({ uri }) => uri));
    for (const [uri, { json }] of before)
      if (!used.has(uri) && json !== "[]") void this.connection.sendDiagnostics({ uri, diagnostics: [] });
    for (const { uri, version, own } of views) {
      const known = before.get(uri);
      if (!again && known && known.version === version && sameItems(known.findings, own, surelyLookAlike)) {
        this.#sent.set(uri, known);
        continue;
      }
      const diagnostics = own.map((finding) => toDiagnostic(finding, this.documents));
      const json = JSON.stringify(diagnostics);
      this.#sent.set(uri, { version, findings: own, json });
      if (again || known?.json !== json || known.version !== version)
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
