import type { FindingsOnly } from "@storylint/shared/protocol";
import type { HoverParams } from "vscode-languageserver/node";
import { toOffset, toRange } from "../convert";
import { toMarkup } from "../markdown";
import type { Feature, HoverPart } from "../session";

/** Joins what each of `session.hoverSources` has to say. */
export const hover: Feature = (session) => {
  session.connection.onHover(
    session.answer(async ({ textDocument, position, findingsOnly }: HoverParams & FindingsOnly) => {
      const parts: HoverPart[] = [];
      // The first source is the help for findings.
      for (const source of session.hoverSources.slice(0, findingsOnly ? 1 : undefined)) {
        const file = session.fileOf(textDocument.uri);
        try {
          if (file) parts.push(...(await source(file, toOffset(file, position))));
        } catch (error) {
          session.log("making a hover", error);
        }
      }
      const [narrowest] = parts.map(({ span }) => span).sort((a, b) => a.end - a.start - (b.end - b.start));
      if (!narrowest) return null;
      const value = [...new Set(parts.map(({ markdown }) => markdown))].join("\n\n---\n\n");
      return {
        contents: toMarkup(value, session.client.textDocument?.hover?.contentFormat),
        range: toRange(narrowest),
      };
    }),
  );
  return { hoverProvider: true };
};
