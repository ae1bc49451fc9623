import { textOf } from "../../../core/text";
import { constantString, type NameUse } from "../../world";
import { defineRule, example } from "../define";
import { grammarRulesIn } from "./grammar-rules";

const hop = (words: string): string => example(`VerbRule(Hop) ${words} : JumpAction verbPhrase = 'hop/hopping';`);

export const grammarWordWithSpace = defineRule({
  code: "W290",
  name: "grammar-word-with-space",
  severity: "warning",
  help: {
    finds: "A quoted word of a `VerbRule` or another grammar rule that has a space in it.",
    why: "The command is cut into words before it is matched, and each quoted word must match one of them. The player is told that the game does not understand.",
    wrong: hop("'hop about'"),
    right: hop("'hop' 'about'"),
  },
  check({ story: { world }, report }) {
    // A tokenizer of the game's own may keep several words together.
    if (world.library === "none" || world.object("cmdTokenizer")?.definitions.some(({ inLibrary }) => !inLibrary))
      return;
    if (world.instancesOf("Tokenizer").length > 0 || world.usesOf("cmdTokenizer").some(changesRules)) return;
    const inMacros = new Set<string>();
    for (const { grammar } of grammarRulesIn(world)) {
      for (const { symbol, target } of grammar.items) {
        const word = constantString(symbol);
        if (word === undefined || !/\s/.test(word) || word.trim() === "") continue;
        if (!textOf(symbol).startsWith("'") && inMacros.size === inMacros.add(word).size) continue;
        const text = textOf(symbol)
          .replace(/^'\s*|\s*'$/g, "'")
          .replace(/\s+/g, "' '");
        const isPlain = !target && text.startsWith("'");
        report(symbol, `'${word}' has a space in it, so no command matches it`, {
          hint: isPlain ? `Write ${text}.` : "Quote each word by itself.",
          fixes: isPlain ? [{ title: `Write ${text}`, safe: false, edits: [{ span: symbol, text }] }] : [],
        });
      }
    }
  },
});

const changesRules = ({ name: { file, end } }: NameUse): boolean =>
  /^\.\w*[rR]ule/.test(file.text.slice(end, end + 30));
