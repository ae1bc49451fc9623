import { printable } from "../layout/measure";

/** Markup that is safe to put in a page. Only this file makes it, so an author's text cannot pass for it. */
class Markup {
  constructor(private readonly source: string) {}

  toString(): string {
    return this.source;
  }
}
export type { Markup };

export type Child = Markup | string | false | undefined | readonly Child[];
type Attributes = Readonly<Record<string, string | number | undefined>>;

const escape = (text: string): string => text.replace(/[<>&"']/g, (sign) => `&#${sign.charCodeAt(0)};`);

export const rounded = (value: number): number => Math.round(value * 10) / 10;

function write(child: Child): string {
  if (typeof child === "string")
    return child
      .split("\n")
      .map((line) => escape(printable(line)))
      .join("\n");
  if (child instanceof Markup) return child.toString();
  return child ? child.map(write).join("") : "";
}

/** An element. Strings, as children or as attribute values, stay text. */
export function tag(name: string, attributes: Attributes, ...children: Child[]): Markup {
  let source = `<${name}`;
  for (const [key, value] of Object.entries(attributes))
    if (value !== undefined)
      source += ` ${key}="${typeof value === "number" ? rounded(value) : escape(printable(value))}"`;
  const end = name === "g" ? "\n" : "";
  return new Markup(children.length > 0 ? `${source}>${write(children)}</${name}>${end}` : `${source}/>`);
}
