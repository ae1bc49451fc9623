import { SemanticTokensBuilder } from "vscode-languageserver/node";
import type { Colouring } from "../../core/guide";
import { colouringsIn } from "../../ide/layout";
import { toPosition } from "../convert";
import type { Feature } from "../session";

// Only standard types, which every theme colours. The modifiers `place` and `inactive` let an author tell more apart.
const TYPES = ["variable", "class", "function", "enumMember", "macro", "property", "comment"] as const;
const MODIFIERS = ["readonly", "place", "inactive"] as const;

type Look = readonly [(typeof TYPES)[number], ...(typeof MODIFIERS)[number][]];

const LOOKS: Partial<Record<Colouring["kind"], Look>> = {
  passage: ["function", "place"],
  room: ["variable", "readonly", "place"],
  object: ["variable"],
  class: ["class"],
  function: ["function"],
  enum: ["enumMember"],
  macro: ["macro"],
  "reveal-key": ["property"],
  "unique-id": ["property"],
  inactive: ["comment", "inactive"],
};

export const semanticTokens: Feature = (session) => {
  const tokens = session.connection.languages.semanticTokens;
  tokens.on(
    session.answerAbout(async (story, file) => {
      const builder = new SemanticTokensBuilder();
      for (const { span, kind } of await colouringsIn(story, file)) {
        const look = LOOKS[kind];
        if (!look) continue;
        const [type, ...modifiers] = look;
        const { line, character } = toPosition(file, span.start);
        const bits = modifiers.reduce((all, modifier) => all | (1 << MODIFIERS.indexOf(modifier)), 0);
        builder.push(line, character, span.end - span.start, TYPES.indexOf(type), bits);
      }
      return { data: builder.build().data };
    }),
  );
  // The editor asks again only when the file's own text changes, but a header or a library can change its colours too.
  if (session.client.workspace?.semanticTokens?.refreshSupport)
    for (const event of ["disk", "configured"] as const) session.on(event, () => tokens.refresh());
  return { semanticTokensProvider: { legend: { tokenTypes: [...TYPES], tokenModifiers: [...MODIFIERS] }, full: true } };
};
