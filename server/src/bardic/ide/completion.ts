import type { Files } from "../../core/files";
import { type Completion, type OfferGroup, offersOf, pathOffers, snippetOffers, wordAround } from "../../core/guide";
import { dirname, extensionOf, resolvePath } from "../../core/paths";
import type { SourceFile } from "../../core/text";
import type { BardicStory } from "../story";
import { parametersOf, passageCard } from "./cards";
import { passagesIn } from "./layout";
import { bracketsOpenIn, type Place, placeAt } from "./place";
import { attributeOffers, nameOffers } from "./python-offers";
import { lastOperandOf, scopeNear } from "./values";

const DIRECTIVES = snippetOffers({
  "@if": ["Show only when a condition holds", "@if ${1:condition}:\n\t$0\n@endif"],
  "@elif": ["Another condition", "@elif ${1:condition}:"],
  "@else": ["When no condition holds", "@else:"],
  "@endif": ["End an @if", "@endif"],
  "@for": ["Repeat for each item", "@for ${1:item} in ${2:items}:\n\t$0\n@endfor"],
  "@endfor": ["End a @for", "@endfor"],
  "@py": ["Several lines of Python", "@py:\n$0\n@endpy"],
  "@endpy": ["End a @py", "@endpy"],
  "@include": ["Read another file here", "@include $0"],
  "@start": ["The passage that the player sees first", "@start $0"],
  "@join": ["Where the choices above meet again", "@join"],
  "@hook": ["Run a passage after every turn", "@hook turn_end $0"],
  "@unhook": ["Stop running it", "@unhook turn_end $0"],
  "@input": ["Ask the player to type", '@input name="${1:answer}" label="${2:Your answer}"'],
  "@render": ["Hand data to the host program", "@render ${1:name}($0)"],
  "@metadata": ["The story's title and author", "@metadata\n\ttitle: ${1:Title}\n\tauthor: ${2:Author}"],
});

const SHAPES = snippetOffers({
  ":: Passage": ["A new passage", ":: ${1:Name}\n$0"],
  "+ [Choice]": ["A choice that stays", "+ [${1:Text}] -> $0"],
  "* [One-time choice]": ["A choice that can be taken once", "* [${1:Text}] -> $0"],
  "+ {condition} [Choice]": ["A choice with a condition", "+ {${1:condition}} [${2:Text}] -> $0"],
  "+ [Reply] -> @join": ["A choice that answers in place", "+ [${1:Text}] -> @join\n    ${2:What happens.}"],
  "{condition ? this | that}": ["Text that depends on a condition", "{${1:condition} ? ${2:this} | ${3:that}}"],
});

const NAME = /[\p{L}\p{N}_]/u;
const PASSAGE_NAME = /[\w.@]/;

export function completionAt(
  story: BardicStory,
  file: SourceFile,
  offset: number,
  files: Files,
): Completion | undefined {
  const place = placeAt(story, file, offset);
  const word = (letter: RegExp): Completion["span"] => wordAround(file, offset, letter);
  switch (place?.kind) {
    case "line-start": {
      const isAlone = /^[ \t]*(?:[\r\n]|$)/.test(file.text.slice(offset, offset + 200));
      const span = { file, start: offset - place.typed.length, end: offset };
      return isAlone ? { span, groups: [SHAPES, DIRECTIVES], expected: false } : undefined;
    }
    case "directive":
      return { span: word(/[\w@]/), groups: [DIRECTIVES], expected: true };
    case "event":
      return { span: word(NAME), groups: [offersOf(["turn_end"], "keyword", "After every turn")], expected: true };
    case "include": {
      const folder = resolvePath(dirname(file.path), place.typed.replace(/[^/]*$/, ""));
      const wanted = (path: string): boolean => extensionOf(path) === ".bard" && path !== file.path;
      return { span: word(/[^\s/]/), groups: pathOffers(files, folder, wanted), expected: true };
    }
    case "target": {
      const span = word(PASSAGE_NAME);
      const groups = [passageOffers(story, file, place.of !== "name" && file.text[span.end] !== "(")];
      if (place.of === "choice") groups.push(offersOf(["@join"], "keyword", "Go on below"));
      if (place.of !== "name") groups.push(offersOf(["@prev"], "keyword", "Go back"));
      // Straight after the arrow, the author is about to type its space.
      return { span, groups, expected: file.text[offset - 1] !== ">" };
    }
    case "python":
      return inPython(story, file, offset, place);
    default:
      return undefined;
  }
}

/** Those of the same file first. */
function passageOffers(story: BardicStory, file: SourceFile, withArguments: boolean): OfferGroup {
  const near = passagesIn(story, file).map(({ name }) => name.text);
  return {
    names: [...near, ...story.passages.keys()].filter((name) => name !== ""),
    describe(name) {
      const passage = story.passages.get(name);
      const parameters = passage ? parametersOf(passage) : [];
      const needed = passage?.parameters.filter((each) => !each.default && /^\w+$/.test(each.name.text)) ?? [];
      const places = needed.map((parameter, at) => `\${${at + 1}:${parameter.name.text}}`);
      return {
        kind: "passage",
        detail: parameters.length > 0 ? `(${parameters.join(", ")})` : undefined,
        snippet: withArguments && places.length > 0 ? `${name}(${places.join(", ")})` : undefined,
        card: () => passageCard(story, name),
      };
    },
  };
}

function inPython(
  story: BardicStory,
  file: SourceFile,
  offset: number,
  { code, callee, passage }: Place & { kind: "python" },
): Completion | undefined {
  const open = bracketsOpenIn(code);
  const inner = open.at(-1);
  if (inner && `"'#`.includes(inner.mark)) {
    if (inner.mark === "#" || !/\b_visits\s*(?:\[|\.get\()\s*$/.test(code.slice(0, inner.at))) return undefined;
    return {
      span: wordAround(file, offset, PASSAGE_NAME),
      groups: [passageOffers(story, file, false)],
      expected: true,
    };
  }

  const span = wordAround(file, offset, NAME);
  const before = code.slice(0, code.length - (offset - span.start));
  if (/\d/.test(file.text.charAt(span.start)) || /(?:^|\s)(?:def|class|for|as|import|from) +$/.test(before))
    return undefined;
  if (before.endsWith(".")) {
    const owner = lastOperandOf(before.slice(0, -1));
    if (/^(?:\d|$)/.test(owner)) return undefined;
    return { span, groups: attributeOffers(story, owner, scopeNear(story, passage, file, offset)), expected: true };
  }
  const parameters =
    open.length === 0 && /(?:^|,)\s*$/.test(before) ? story.passages.get(callee ?? "")?.parameters : [];
  const keywords = offersOf(parameters?.map(({ name }) => `${name.text}=`) ?? [], "property", "parameter");
  return {
    span,
    groups: [...nameOffers(story, passage), keywords],
    expected: code === "" && file.text[offset - 1] === "{",
  };
}
