import type { Declaration, Name, TemplateMark, TemplateSlot } from "../ast";
import { textOf } from "./embeddings";
import { templateMarkAt } from "./objects";
import type { Parser } from "./parser";
import { nameOf } from "./names";
import { contentOf, type Token } from "../reading/tokens";
import { plainMacro } from "../reading/words";

/** `Class template …;`, `object template …;` or `string template <<…>> handler;` */
export function parseTemplate(p: Parser): Declaration {
  const first = p.advance();
  p.advance();
  if (first.text === "string") return parseStringTemplate(p, first);
  const slots: (TemplateSlot | "inherited")[] = [];
  do slots.push(p.accept("inherited") ? "inherited" : parseSlot(p));
  while (p.at("inherited") || templateMarkAt(p));
  const seen = new Set<string>();
  for (const slot of slots) {
    const names = new Map(
      slot === "inherited" ? [] : slot.alternatives.map(({ property }) => [property.text, property]),
    );
    for (const [text, where] of names)
      if (seen.size === seen.add(text).size) p.fail(`'${text}' is in this template twice`, { where });
  }
  p.expect(";");
  const owner = first.type === "name" ? nameOf(first, p.file) : undefined;
  return { kind: "template", file: p.file, start: p.startFrom(first), end: p.endFrom(first), owner, slots };
}

function parseSlot(p: Parser): TemplateSlot {
  const alternatives: { mark: TemplateMark; property: Name }[] = [];
  let optional = false;
  do {
    const mark = templateMarkAt(p);
    if (mark) alternatives.push({ mark, property: parseSlotProperty(p, mark) });
    else p.expected("a template item, such as 'name' or @location");
    if (p.accept("?")) optional = true;
  } while (p.accept("|"));
  return { alternatives, optional };
}

function parseSlotProperty(p: Parser, mark: TemplateMark): Name {
  if (mark === "'" || mark === '"') {
    const { token } = p;
    const text = contentOf(token);
    if (!p.at("string") || !/^[A-Za-z_]\w*$/.test(text)) p.fail("A template's string must hold just a property's name");
    p.advance();
    const { start, end } = textOf(p, token);
    return { ...nameOf(token, p.file), text, start, end };
  }
  p.advance();
  const property = p.name("a property's name");
  if (mark === "[") p.expect("]");
  return property;
}

function parseStringTemplate(p: Parser, first: Token): Declaration {
  const words: string[] = [];
  p.expect("<<");
  while (!p.at(">>") && !p.at(";") && !p.at("}") && !p.at("end")) words.push(p.advance().text);
  p.expect(">>");
  const handler = p.name("a function's name");
  if (!p.failed) {
    const { stringTemplates } = p.words;
    const earlier = p.words.macroOf(stringTemplates);
    p.words.define(stringTemplates, plainMacro((earlier ? `${earlier.body}\n` : "") + words.join(" ")), first.start);
  }
  p.expect(";");
  return { kind: "string-template", file: p.file, start: p.startFrom(first), end: p.endFrom(first), words, handler };
}
