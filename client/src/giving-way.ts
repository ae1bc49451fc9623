import type { FindingsOnly } from "@storylint/shared/protocol";
import { commands, type ExtensionContext, extensions, Position, Uri, window, workspace } from "vscode";
import type { Middleware, SymbolInformation, TextDocumentPositionParams } from "vscode-languageclient";
import { changeSetting } from "./settings";

interface Neighbour {
  readonly id: string;
  readonly name: string;
  readonly language: string;
  readonly files: RegExp;
  /** The requests that it answers too, and the same in words. */
  readonly methods: readonly string[];
  readonly features: string;
}

const about = (...names: string[]): string[] => names.map((name) => `textDocument/${name}`);

const NEIGHBOURS: readonly Neighbour[] = [
  {
    id: "toerob.vscode-tads3tools",
    name: "tads3tools",
    language: "tads3",
    files: /\.[th]$/i,
    methods: [
      ...about("definition", "references", "documentSymbol", "documentLink", "prepareCallHierarchy"),
      ...about("completion", "signatureHelp", "hover"),
      "workspace/symbol",
    ],
    features: "definitions, references, the outline, hovers and completion in TADS 3 files",
  },
  {
    id: "katelouie.bardic",
    name: "Bardic's own extension",
    language: "bard",
    files: /\.bard$/i,
    methods: about("foldingRange"),
    features: "folding",
  },
];

/** How to ask every extension. tads3tools has no answers until the game has compiled, and F12 should work even so. */
const ASKS: Readonly<Record<string, string>> = {
  "textDocument/definition": "vscode.executeDefinitionProvider",
  "textDocument/references": "vscode.executeReferenceProvider",
};

/** Leaves to the extensions that authors already have what those do, since VS Code would show both answers. */
export function givingWay({ globalState }: ExtensionContext): Middleware {
  const failed = new Set<Neighbour>();
  const asking = new Set<string>();

  /** The question comes back to us too, and that one we leave to the others. */
  async function othersAnswer(
    command: string,
    { textDocument, position }: TextDocumentPositionParams,
  ): Promise<boolean> {
    const question = [command, textDocument.uri, position.line, position.character].join(" ");
    if (asking.has(question)) return true;
    asking.add(question);
    try {
      const place = [Uri.parse(textDocument.uri), new Position(position.line, position.character)];
      return (await commands.executeCommand<unknown[]>(command, ...place)).length > 0;
    } finally {
      asking.delete(question);
    }
  }

  /** One that is still starting counts, or else the first outline would be double for good. */
  async function isActive(neighbour: Neighbour): Promise<boolean> {
    const extension = extensions.getExtension(neighbour.id);
    if (!extension || failed.has(neighbour) || !workspace.getConfiguration("storylint").get("giveWay")) return false;
    const isStarting = workspace.textDocuments.some(({ languageId }) => languageId === neighbour.language);
    if (!extension.isActive && !isStarting) return false;
    // This starts nothing new, and only tells how the start ends. VS Code calls one that failed active too.
    const outcome = extension.activate().then(undefined, () => failed.add(neighbour));
    if (extension.isActive) await outcome;
    return !failed.has(neighbour);
  }

  async function tellOnce({ id, name, features }: Neighbour): Promise<void> {
    const key = `gaveWayTo.${id}`;
    if (globalState.get(key)) return;
    void globalState.update(key, true);
    const message = `Storylint leaves ${features} to ${name}, so that nothing is shown twice. Its findings stay.`;
    if (await window.showInformationMessage(message, "Use both")) await changeSetting("giveWay", false);
  }

  return {
    async sendRequest(type, params, token, next) {
      const method = typeof type === "string" ? type : type.method;
      const uri = (params as { textDocument?: { uri: string } } | undefined)?.textDocument?.uri;
      const neighbour = NEIGHBOURS.find(
        (each) => each.methods.includes(method) && (uri === undefined || each.files.test(uri)),
      );
      if (!neighbour || !(await isActive(neighbour))) return next(type, params, token);
      const ask = ASKS[method];
      if (ask && !(await othersAnswer(ask, params as TextDocumentPositionParams))) return next(type, params, token);
      void tellOnce(neighbour);
      if (method === "textDocument/hover") {
        const only: FindingsOnly = { findingsOnly: true };
        return next(type, { ...params, ...only } as typeof params, token);
      }
      const symbols = uri === undefined ? ((await next(type, params, token)) as SymbolInformation[] | null) : null;
      return (symbols?.filter(({ location }) => !neighbour.files.test(location.uri)) ?? null) as never;
    },
  };
}
