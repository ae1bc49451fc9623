export interface SplitWord {
  /** As the library enters it in the dictionary. */
  readonly text: string;
  /** adv3Lite's prepositions are `weakTokens`: the library gives both one flag. */
  readonly part: "noun" | "adjective" | "plural" | "weakTokens" | "adjApostS" | "literalAdjective";
  /** In adv3Lite: 0 for the name, 1 for the adjectives and 2 for the nouns. */
  readonly section?: number;
  /** The German library files its nouns by gender, and none of them under `noun`. */
  readonly gendered?: boolean;
  readonly start: number;
  readonly end: number;
}

/** What the marks on one word of a section make of it. Each translation of adv3 has its own. */
type Marks = (text: string, section: SplitWord["part"]) => Pick<SplitWord, "text" | "part" | "gendered">;

const englishMarks: Marks = (text, part) => {
  if (text.startsWith('"')) return { text: unquoted(text), part: "literalAdjective" };
  return text.endsWith("'s") ? { text: text.slice(0, -2), part: "adjApostS" } : { text, part };
};

const germanMarks: Marks = (written, section) => {
  const { text, part } = englishMarks(written.replace(/\[-n\]$/, ""), section);
  const bare = part === section ? text.replace(/\[[mfnp]\]$/, "") : text;
  return bare !== text || part === "noun" ? { text: bare, part: "noun", gendered: true } : { text, part };
};

const swedishMarks: Marks = (text, part) => ({ text: text.startsWith('"') ? unquoted(text) : text, part });

const unquoted = (text: string): string => text.slice(1, text.endsWith('"') ? -1 : undefined);

/** By `LANGUAGE`, where a translation differs from English. */
export const TRANSLATED_MARKS: ReadonlyMap<string, Marks> = new Map([
  ["de_de", germanMarks],
  ["sv_se", swedishMarks],
]);

/** `'adjective adjective noun/noun*plural plural'`, quirks and all. */
export function splitAdv3(vocabulary: string, markedAs: Marks = englishMarks): SplitWord[] {
  const words: SplitWord[] = [];
  const piece = /("[^"]*"?|[^\s*/]*)([^]?)\s*/y;
  let section: SplitWord["part"] = "adjective";
  while (piece.lastIndex < vocabulary.length) {
    const start = piece.lastIndex;
    const [, written = "", after] = piece.exec(vocabulary) ?? [];
    if (written && section === "adjective" && after !== " ") section = "noun";
    if (written && written !== "-") {
      const end = start + written.length;
      let text = written;
      if (text.startsWith("(") && text.endsWith(")")) {
        text = text.slice(1, -1);
        words.push({ text, part: "weakTokens", start, end });
      }
      const word = { ...markedAs(text, section), start, end };
      words.push(word);
      if (word.text.endsWith(".")) words.push({ ...word, text: word.text.slice(0, -1) });
    }
    if (after === "*") section = "plural";
    else if (after === "/") section = "noun";
  }
  return words;
}

const ARTICLE = /^(?:an?|some|the|\(\))$/;
const PREPOSITION = /^(?:to|of|from|with|for)$|\[prep\]$/;
const TAG = /\[(n|pn|adj|pl|prep|weak)\]/;
const TAGGED: Readonly<Record<string, SplitWord["part"]>> = {
  n: "noun",
  pn: "noun",
  adj: "adjective",
  pl: "plural",
  prep: "weakTokens",
  weak: "weakTokens",
};

/** `'name; adjectives; nouns; pronouns'` */
export function splitAdv3Lite(vocabulary: string): SplitWord[] {
  const words: SplitWord[] = [];
  let offset = 0;
  for (const [section, source] of vocabulary.split(";", 3).entries()) {
    const pieces = [...source.matchAll(/[^ ]+/g)];
    let named = false;
    let inBrackets = false;
    for (const [at, { 0: written, index }] of pieces.entries()) {
      const before = pieces[at - 1]?.[0];
      const after = pieces[at + 1]?.[0];
      if (section === 0 && ARTICLE.test(written) && (before === undefined || PREPOSITION.test(before))) continue;
      // Of several words in one pair of brackets, only the last is weak.
      inBrackets ||= written.includes("(");
      const weak = inBrackets && written.endsWith(")");
      if (weak) inBrackets = false;
      let part: SplitWord["part"] = section === 2 ? "noun" : "adjective";
      if (weak || written.endsWith("[weak]") || (section === 0 && PREPOSITION.test(written))) part = "weakTokens";
      else if (section === 0 && !named && (after === undefined || PREPOSITION.test(after)))
        [part, named] = ["noun", true];
      part = TAGGED[TAG.exec(written)?.[1] ?? ""] ?? part;

      const plurals = /\{([^{}]+)\}/.exec(written);
      const text = written
        .replace(TAG, "")
        .replace(plurals?.[0] ?? "", "")
        .replace(section > 0 && at === 0 ? /^-|[()]|[=~]$/g : /[()]|[=~]$/g, "")
        .toLowerCase();
      if (text === "" || (section === 0 && text === "+")) continue;
      const place = { section, start: offset + index, end: offset + index + written.length };
      words.push({ text, part, ...place });
      for (const plural of plurals?.[1]?.toLowerCase().split(",") ?? [])
        words.push({ text: plural.startsWith("-") ? text + plural.slice(1) : plural, part: "plural", ...place });
    }
    offset += source.length + 1;
  }
  return words;
}
