import type { DocumentSymbol, DocumentSymbolClientCapabilities, SymbolInformation } from "vscode-languageserver/node";
import type { NamedThing, OutlineEntry } from "../../core/guide";
import { foldsIn } from "../../ide/layout";
import { linksIn } from "../../ide/links";
import { symbolsMatching } from "../../ide/symbols";
import { toLocation, toRange } from "../convert";
import { toSymbolKind } from "../kinds";
import type { Feature } from "../session";

/** The outline, workspace symbols, folding and links. */
export const structure: Feature = (session) => {
  const { connection, documents, workspace, client } = session;
  const outline = client.textDocument?.documentSymbol;

  function toInformation({ name, kind, span }: NamedThing, containerName?: string, can = outline): SymbolInformation {
    return { name, kind: toSymbolKind(kind, can?.symbolKind), location: toLocation(span, documents), containerName };
  }

  function flatten(entries: readonly OutlineEntry[], container?: string): SymbolInformation[] {
    return entries.flatMap((entry) => [toInformation(entry, container), ...flatten(entry.children, entry.name)]);
  }

  connection.onDocumentSymbol(
    session.answerAbout(async (story, file) => {
      const entries = (await story.guide()).outlineOf(file);
      return outline?.hierarchicalDocumentSymbolSupport
        ? entries.map((entry) => toSymbol(entry, outline))
        : flatten(entries);
    }),
  );
  connection.onWorkspaceSymbol(
    session.answer(async ({ query }) => {
      const stories = workspace.projects.map(({ story }) => story);
      return (await symbolsMatching(stories, query)).map((thing) =>
        toInformation(thing, thing.detail, client.workspace?.symbol ?? {}),
      );
    }),
  );
  connection.onFoldingRanges(
    session.answerAbout(async (story, file) =>
      (await foldsIn(story, file)).map(({ first, last, kind }) => ({ startLine: first, endLine: last, kind })),
    ),
  );
  connection.onDocumentLinks(
    session.answerAbout((story, file) => {
      const links = linksIn(story, file).filter(({ path }) => workspace.files.read(path));
      return links.map(({ span, path }) => ({ range: toRange(span), target: documents.uriOf(path) }));
    }),
  );
  return {
    documentSymbolProvider: outline?.labelSupport ? { label: "Storylint" } : true,
    workspaceSymbolProvider: true,
    foldingRangeProvider: true,
    documentLinkProvider: {},
  };
};

function toSymbol(
  { name, kind, detail, span, whole, children }: OutlineEntry,
  can: DocumentSymbolClientCapabilities,
): DocumentSymbol {
  // An editor rejects the whole outline if one name lies outside its entry, as a macro can bring about.
  const range = toRange({ ...whole, start: Math.min(whole.start, span.start), end: Math.max(whole.end, span.end) });
  return {
    name,
    detail,
    kind: toSymbolKind(kind, can.symbolKind),
    range,
    selectionRange: toRange(span),
    children: children.map((child) => toSymbol(child, can)),
  };
}
