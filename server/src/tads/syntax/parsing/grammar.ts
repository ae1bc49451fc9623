import type { Declaration, GrammarItem, Name, ObjectDeclaration } from "../ast";
import { parseString } from "./embeddings";
import { parseExpression } from "./expressions";
import { builtName, nameOf } from "./names";
import { parseObjectBody, parseSuperclasses } from "./objects";
import type { Parser } from "./parser";
import type { Token } from "../reading/tokens";

const EMPTY_HINT = "If that is meant, write '()' for the empty choice.";

export function parseGrammar(p: Parser, first: Token, modifier: ObjectDeclaration["modifier"]): Declaration {
  const { file } = p;
  p.advance();
  const production = p.name("a production's name");
  if (!modifier && p.accept(";"))
    return {
      kind: "extern",
      file,
      start: p.startFrom(first),
      end: p.endFrom(first),
      of: "production",
      name: production,
    };

  // Any token may be a tag, a number too.
  const tag = p.accept("(") ? nameOf(p.advance(), file) : undefined;
  if (tag) p.expect(")");
  if (modifier && !tag) p.fail(`'${modifier} grammar' needs the rule's tag in brackets`, { where: production });
  p.expect(":");
  const modifies = modifier === "modify";
  if (p.at(":") && !modifies)
    p.doubt(11204, p.token, "This rule has no words, so it matches an empty command", EMPTY_HINT);
  const items = parseItems(p);
  const body = parseObjectBody(p, first, modifies ? [] : parseSuperclasses(p), modifies);
  const name = tag && builtName(`${production.text}(${tag.text})`, tag, first.macro ?? "grammar");
  return {
    kind: "object",
    ...body,
    name,
    modifier,
    isClass: true,
    transient: false,
    depth: 0,
    grammar: { production, tag, items },
  };
}

/** Reads a rule's alternatives, and the colon after them. */
function parseItems(p: Parser): GrammarItem[] {
  const items: GrammarItem[] = [];
  const add = (symbols: GrammarItem["symbol"][]): void => {
    const target = p.accept("->") ? p.name("a property's name") : undefined;
    for (const symbol of symbols) items.push({ symbol, target });
  };
  for (let groups = 0; ;) {
    const before = p.previous;
    if (p.at("string")) add([parseString(p)]);
    else if (p.at("name")) {
      add([p.name("a production")]);
    } else if (p.accept("<")) {
      const names: Name[] = [];
      while (p.at("name")) names.push(p.name("a part of speech"));
      p.expect(">");
      add(names);
    } else if (p.accept("[")) {
      if (!/^[:|(]$/.test(before.type)) p.doubt(11150, p.previous, "'[badness]' comes after a word", "Put it first.");
      if (p.atWord("badness")) p.advance();
      else p.expected("'badness'");
      parseExpression(p);
      p.expect("]");
    } else if (p.accept("(")) groups++;
    else if (groups > 0 && p.accept(")")) groups--;
    else if (p.accept("*")) {
      if (!p.at("|") && !p.at(":") && !p.at(")"))
        p.fail("'*' takes the rest of the command, so nothing may follow it", { where: p.previous });
    } else if (!p.accept("|")) {
      if (before.type === "|" && groups === 0 && p.at(":"))
        p.doubt(11203, before, "This rule ends with '|', so it also matches an empty command", EMPTY_HINT);
      p.expect(groups > 0 ? ")" : ":");
      return items;
    }
  }
}
