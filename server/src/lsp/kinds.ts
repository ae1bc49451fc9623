import { CompletionItemKind as Item, SymbolKind as Icon } from "vscode-languageserver/node";
import type { Offer, SymbolKind } from "../core/guide";

const ICONS: Readonly<Record<SymbolKind, readonly [Icon, Item]>> = {
  passage: [Icon.Function, Item.Function],
  variable: [Icon.Variable, Item.Variable],
  room: [Icon.Module, Item.Module],
  object: [Icon.Object, Item.Value],
  class: [Icon.Class, Item.Class],
  property: [Icon.Property, Item.Property],
  method: [Icon.Method, Item.Method],
  function: [Icon.Function, Item.Function],
  enum: [Icon.EnumMember, Item.EnumMember],
  macro: [Icon.Constant, Item.Constant],
  "reveal-key": [Icon.Key, Item.Reference],
  "unique-id": [Icon.Key, Item.Reference],
  file: [Icon.File, Item.File],
};

/** An editor that lists no kinds knows only those of LSP's first version. One that lists some copes with any. */
type Known = { readonly valueSet?: readonly number[] } | undefined;

export function toSymbolKind(kind: SymbolKind, known: Known): Icon {
  const [icon] = ICONS[kind];
  return known?.valueSet || icon <= Icon.Array ? icon : Icon.Constant;
}

export function toItemKind(kind: Offer["kind"], known: Known): Item {
  if (kind === "keyword") return Item.Keyword;
  if (kind === "snippet") return Item.Snippet;
  if (kind === "folder") return known?.valueSet ? Item.Folder : Item.File;
  const [, item] = ICONS[kind];
  return known?.valueSet || item <= Item.Reference ? item : Item.Value;
}
