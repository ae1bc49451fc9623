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

export function toSymbolKind(kind: SymbolKind): Icon {
  return ICONS[kind][0];
}

export function toItemKind(kind: Offer["kind"]): Item {
  if (kind === "keyword") return Item.Keyword;
  if (kind === "snippet") return Item.Snippet;
  return kind === "folder" ? Item.Folder : ICONS[kind][1];
}
