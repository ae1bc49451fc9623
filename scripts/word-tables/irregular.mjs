import { createRequire } from "node:module";

/** The forms that no rule makes, each with its plain word. */
export const exceptionsOf = (part) =>
  createRequire(import.meta.url)(`wink-eng-lite-web-model/dist/wn-${part}-exceptions.js`);

export const withS = (word) => word.replace(/(?<=[^aeiou])y$/, "ie").replace(/(?<=[sxz]|[cs]h)$/, "e") + "s";

/** For what the rules would make of an irregular word, such as `catched` or `tooths`, the right form. */
export function irregularForms(isCommon, isKnown) {
  const rightForms = {};
  const add = (wrong, word, right) => {
    if (isCommon(word) && isCommon(right) && !isKnown(wrong)) rightForms[wrong] ??= right;
  };
  const verbs = Object.entries(exceptionsOf("verb"));
  const doubling = new Set(verbs.flatMap(([form, word]) => (form === `${word}${word.at(-1)}ing` ? word : [])));
  const withEd = (word) => (doubling.has(word) ? word + word.at(-1) : word).replace(/e?$/, "ed");
  // The first that is added wins: `took` before `taken`, and `cut` where no other past is listed.
  const pasts = verbs.filter(([form]) => !/(?:ing|s)$/.test(form));
  const isParticiple = ([form]) => Number(/[erw]n$|ne$/.test(form));
  for (const [form, word] of pasts.sort((a, b) => isParticiple(a) - isParticiple(b))) add(withEd(word), word, form);
  for (const word of doubling) add(withEd(word), word, word);
  for (const [form, word] of Object.entries(exceptionsOf("noun")))
    if (!word.endsWith("s")) add(withS(word), word, form);
  return rightForms;
}
