/** A message is searched no further, which bounds the work on a very long one. */
const LONGEST_MESSAGE = 2000;

/** A quote opens where a word could start and closes where one could end, so `'The Fool's Errand'` is one text. */
const QUOTED = /(?<![\p{L}\p{N}_])(?:(['"`])(.+?)\1|‘(.+?)’|“(.+?)”)(?![\p{L}\p{N}_])/gu;

export interface Quoted {
  readonly text: string;
  /** The message up to its opening quote. */
  readonly before: string;
}

export function quotedIn(message: string): Quoted[] {
  return [...message.slice(0, LONGEST_MESSAGE).matchAll(QUOTED)].map((match) => ({
    text: match[2] ?? match[3] ?? match[4] ?? "",
    before: message.slice(0, match.index),
  }));
}

/** The texts offered by "Did you mean 'a' or 'b'?". */
export function suggestionsIn(hint: string): string[] {
  const start = hint.search(/did you mean\b/i);
  if (start < 0) return [];
  const offered: string[] = [];
  for (const { text, before } of quotedIn(hint.slice(start))) {
    const lead = offered.length === 0 ? /^did you mean:? $/i : /['"`’”](,|,? or) $/;
    if (!lead.test(before)) break;
    offered.push(text);
  }
  return offered;
}

/** The words of a message that stand where an unquoted passage name would: after "passage" or "in", or before a colon. */
export function bareNamesIn(message: string): string[] {
  const pattern = /(?<=\b(?:passage|in):? )([\p{L}\p{N}_.]+)|^\[?([\p{L}\p{N}_.]+)[:\]]/giu;
  return [...message.slice(0, LONGEST_MESSAGE).matchAll(pattern)].map((match) =>
    (match[1] ?? match[2] ?? "").replace(/\.$/, ""),
  );
}
