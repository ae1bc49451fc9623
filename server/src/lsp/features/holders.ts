import type { CallHierarchyItem } from "vscode-languageserver/node";
import type { NamedThing } from "../../core/guide";
import { basename } from "../../core/paths";
import type { Cursor } from "../../ide/cursor";
import { heldAt, holdersAt, type Relation, thingAt } from "../../ide/holders";
import { distinctBySpan } from "../../ide/references";
import { toLocation, toRange } from "../convert";
import { toSymbolKind } from "../kinds";
import type { Feature } from "../session";

/** A list of references cannot say what holds each, but a call hierarchy can. */
export const holders: Feature = (session) => {
  const { callHierarchy } = session.connection.languages;

  function toItem({ name, kind, span }: NamedThing): CallHierarchyItem {
    const { uri, range } = toLocation(span, session.documents);
    return {
      name,
      kind: toSymbolKind(kind, session.client.textDocument?.documentSymbol?.symbolKind),
      detail: basename(span.file.path),
      uri,
      range,
      selectionRange: range,
    };
  }

  async function related(item: CallHierarchyItem, find: (cursor: Cursor) => Promise<Relation[]>): Promise<Relation[]> {
    const cursors = session.cursorsAt({ textDocument: item, position: item.selectionRange.start });
    return distinctBySpan((await Promise.all(cursors.map(find))).flat(), ({ thing, spans }) => spans[0] ?? thing.span);
  }

  callHierarchy.onPrepare(
    session.answer((params) => {
      const [thing] = session.cursorsAt(params).flatMap((cursor) => thingAt(cursor) ?? []);
      return thing ? [toItem(thing)] : null;
    }),
  );
  callHierarchy.onIncomingCalls(
    session.answer(async ({ item }) =>
      (await related(item, holdersAt)).map(({ thing, spans }) => ({
        from: toItem(thing),
        fromRanges: spans.map(toRange),
      })),
    ),
  );
  callHierarchy.onOutgoingCalls(
    session.answer(async ({ item }) =>
      (await related(item, heldAt)).map(({ thing, spans }) => ({ to: toItem(thing), fromRanges: spans.map(toRange) })),
    ),
  );
  return { callHierarchyProvider: true };
};
