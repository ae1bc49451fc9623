import type { Connection } from "vscode-languageserver/node";
import type { Finding } from "../core/finding";
import { toDiagnostic } from "./convert";
import type { Documents } from "./documents";

interface Sent {
  readonly version: number | undefined;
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
    for (const path of new Set([...this.documents.openPaths, ...findings.keys()])) {
      const uri = this.documents.uriOf(path);
      const version = this.documents.versionOf(path);
      const diagnostics = (findings.get(path) ?? []).map((finding) => toDiagnostic(finding, this.documents));
      const json = JSON.stringify(diagnostics);
      const known = before.get(uri);
      before.delete(uri);
      this.#sent.set(uri, { version, json });
      if (again || known?.json !== json || known.version !== version)
        void this.connection.sendDiagnostics({ uri, version, diagnostics });
    }
    for (const [uri, { json }] of before)
      if (json !== "[]") void this.connection.sendDiagnostics({ uri, diagnostics: [] });
  }
}
