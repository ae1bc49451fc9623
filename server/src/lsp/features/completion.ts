import {
  type CompletionItem,
  CompletionTriggerKind,
  InsertTextFormat,
  InsertTextMode,
} from "vscode-languageserver/node";
import type { LanguageId } from "../../core/story";
import type { Span } from "../../core/text";
import { type NamedOffer, offersAt } from "../../ide/completion";
import { cardAsMarkdown } from "../cards";
import { toRange } from "../convert";
import { toItemKind } from "../kinds";
import { toMarkup } from "../markdown";
import type { Feature } from "../session";

export const completion: Feature = (session) => {
  const { connection } = session;
  const can = session.client.textDocument?.completion?.completionItem;
  /** An offer is described in full only when the author stops on it. */
  let last: { offers: readonly NamedOffer[]; language: LanguageId } | undefined;

  function toItem(
    { name, kind, detail, snippet }: NamedOffer,
    rank: number,
    word: Span,
    offset: number,
  ): CompletionItem {
    const newText = snippet === undefined ? name : can?.snippetSupport ? snippet : withoutPlaces(snippet);
    const [insert, replace] = [toRange({ ...word, end: offset }), toRange(word)];
    return {
      label: name,
      kind: toItemKind(kind, session.client.textDocument?.completion?.completionItemKind),
      ...(can?.labelDetailsSupport ? { labelDetails: { description: detail } } : { detail }),
      sortText: String(rank).padStart(3, "0"),
      textEdit: can?.insertReplaceSupport ? { newText, insert, replace } : { newText, range: insert },
      ...(newText === snippet && {
        insertTextFormat: InsertTextFormat.Snippet,
        ...(can?.insertTextModeSupport?.valueSet.includes(InsertTextMode.adjustIndentation) && {
          insertTextMode: InsertTextMode.adjustIndentation,
        }),
      }),
    };
  }

  connection.onCompletion(
    session.answer(async (params) => {
      const [cursor] = session.cursorsAt(params);
      const unasked = params.context?.triggerKind === CompletionTriggerKind.TriggerCharacter;
      const found = cursor && (await offersAt(cursor, session.workspace.files, unasked));
      if (!found) return null;
      const { span, offers, cut } = found;
      last = { offers, language: cursor.story.language };
      return { isIncomplete: cut, items: offers.map((offer, rank) => toItem(offer, rank, span, cursor.offset)) };
    }),
  );
  connection.onCompletionResolve(async (item, cancelled) => {
    const describe = session.answer(() => {
      const card = last?.offers.find(({ name }) => name === item.label)?.card?.();
      return last && card && toMarkup(cardAsMarkdown(card, last.language), can?.documentationFormat);
    });
    return { ...item, documentation: (await describe(undefined, cancelled)) ?? undefined };
  });

  connection.onSignatureHelp(
    session.answer(async (params) => {
      const [cursor] = session.cursorsAt(params);
      const signature = cursor && (await cursor.story.guide()).signatureAt(cursor.file, cursor.offset);
      if (!signature) return null;
      const { name, parameters, active, text } = signature;
      let end = name.length - 1;
      const places = parameters.map(({ length }): [number, number] => [(end += 2), (end += length)]);
      const byOffsets = session.client.textDocument?.signatureHelp?.signatureInformation?.parameterInformation;
      const labels = byOffsets?.labelOffsetSupport ? places : parameters;
      const label = `${name}(${parameters.join(", ")})`;
      return {
        signatures: [{ label, documentation: text, parameters: labels.map((label) => ({ label })) }],
        activeSignature: 0,
        activeParameter: active,
      };
    }),
  );

  return {
    completionProvider: { triggerCharacters: [..." @.{(/\"'<>#"], resolveProvider: true },
    signatureHelpProvider: { triggerCharacters: ["(", ","] },
  };
};

/** A snippet as plain text, for an editor that cannot fill one in. */
function withoutPlaces(snippet: string): string {
  return snippet.replace(/\$\{\d+:([^}]*)\}|\$\d+/g, "$1");
}
