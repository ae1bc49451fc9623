import type { FindingsOnly } from "@storylint/shared/protocol";
import { type ExtensionContext, extensions, window, workspace } from "vscode";
import type { Middleware, SymbolInformation } from "vscode-languageclient";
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

/** Leaves to the extensions that authors already have what those do, since VS Code would show both answers. */
export function givingWay({ globalState }: ExtensionContext): Middleware {
  const failed = new Set<Neighbour>();

  /** One that is still starting counts, or else the first outline would be double for good. */
  function isActive(neighbour: Neighbour): boolean {
    const extension = extensions.getExtension(neighbour.id);
    if (!extension || failed.has(neighbour) || !workspace.getConfiguration("storylint").get("giveWay")) return false;
    if (extension.isActive) return true;
    // An open file of its language has started it already, and this only tells how that ends.
    if (!workspace.textDocuments.some(({ languageId }) => languageId === neighbour.language)) return false;
    extension.activate().then(undefined, () => failed.add(neighbour));
    return true;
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
        (each) => each.methods.includes(method) && (uri === undefined || each.files.test(uri)) && isActive(each),
      );
      if (!neighbour) return next(type, params, token);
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
