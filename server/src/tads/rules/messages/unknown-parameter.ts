import { memoize } from "../../../core/collections";
import type { Details } from "../../../core/rule";
import { didYouMean } from "../../../core/suggest";
import { textOf } from "../../../core/text";
import type { World } from "../../world";
import { isWrittenElsewhere } from "../conversation/written-elsewhere";
import { defineRule, example } from "../define";
import { reportOnce } from "../once";
import { messageObjectsIn } from "./message-objects";
import { isKnown, namesIn, type Parameter, parametersIn, readingOf, spanOfWord } from "./parameters";

const gong = (subject: string): string => example(`gong: Thing 'gong' 'gong' "${subject} {is} round. ";`);

export const unknownParameter = defineRule({
  code: "W291",
  name: "unknown-parameter",
  severity: "warning",
  needsEveryStory: true,
  reads: "prose",
  help: {
    finds:
      "A message parameter that the library in use cannot read: a name that it lacks, the other library's form, a missing verb or object, or the wrong bracket at one end.",
    why: "The player sees the braces and what is in them. In adv3Lite, a parameter that lacks a word stops the game with a run-time error.",
    wrong: gong("{The subj dobj}"),
    right: gong("{The dobj/he}"),
  },
  check({ story, report }) {
    const say = reportOnce(story, report);
    for (const parameter of parametersIn(story.world)) {
      const fault = faultIn(story.world, parameter);
      if (fault) say(parameter.span, ...fault);
    }
  },
});

type Fault = [message: string, details: Details] | undefined;

/** Anything else between braces is a pattern, a style sheet or a picture. */
const WORDS = /^ ?[a-z'][a-z'/!?]*(?: +[\w'/-]+){0,2} ?$/i;

function faultIn(world: World, parameter: Parameter): Fault {
  const { text, span, broken } = parameter;
  if (!WORDS.test(text)) return undefined;
  const { name, object, lacks } = readingOf(world, text);
  const written = textOf(span).replace(/\s+/g, " ");
  if (broken) {
    if (!isKnown(world, name) || (object !== undefined && !messageObjectsIn(world).has(object))) return undefined;
    const meant = `{${textOf(span).replace(/^[{([]|[})\]]$/g, "")}}`;
    const brace = broken === "end" ? "closing" : "opening";
    return [
      `'${written}' has no ${brace} brace, so the player sees it as it is`,
      { suggestions: lacks ? [] : [meant] },
    ];
  }
  if (isKnown(world, name)) {
    if (!lacks) return undefined;
    const hint = `Write it inside the braces, as in {${text} ${lacks === "verb" ? "ring" : "dobj"}}.`;
    return [`'${written}' needs its ${lacks}, so the game stops with a run-time error`, { hint }];
  }
  if (isGamesOwn(world, name)) return undefined;
  const suggestions = suggestionsFor(world, parameter, name, object);
  if (suggestions.length === 0 && !standsInMessage(world, parameter, name)) return undefined;
  const isVerb = world.library === "adv3Lite" && /^[a-z]+$/.test(text) && suggestions.length === 0;
  return [
    `'${written}' is not a parameter of ${world.library}, so the player sees the braces`,
    { suggestions, hint: isVerb ? `A regular verb is written as ${text.replace(/s$/, "")}{s/ed}.` : undefined },
  ];
}

/** The game may add parameters to the library's table, name a text for a message, or replace the braces itself. */
function isGamesOwn(world: World, name: string): boolean {
  if (messageObjectsIn(world).names.has(name) && !/^(?:[di]obj|actor)$/.test(name)) return true;
  const spellings = [name, name.split("/").reverse().join("/")].map((text) => text.replaceAll("'", "\\'"));
  const addsSome = ["paramList_", "paramTable_", "params", "paramTab", "verbParams"].some(
    (table) => world.symbols.properties.has(table) || world.usesOf(table).length > 0,
  );
  if (world.object("MessageToken") && /^\w+$/.test(name)) return true;
  if (addsSome && spellings.some((text) => isWrittenElsewhere(world, `'${text}'`, []))) return true;
  return isWrittenElsewhere(world, `'{${name}}'`, []);
}

/** With nothing like it in the library, it takes other signs to show that a parameter was meant. */
function standsInMessage(world: World, { node, text }: Parameter, name: string): boolean {
  if (name.includes("/") || / (?:[dic]obj|actor)\b/.test(text)) return true;
  const answers = stringsWithParameters(world);
  const isParameter = ([, other = ""]: string[]): boolean => isKnown(world, readingOf(world, other).name);
  if (!answers.has(node)) answers.set(node, [...node.raw.matchAll(/\{([^{}]*)\}/g)].some(isParameter));
  return answers.get(node) === true;
}

const stringsWithParameters = memoize<World, Map<Parameter["node"], boolean>>(() => new Map());

/** What each library calls the other's forms. */
const TO_ADV3: readonly (readonly [RegExp, string])[] = [
  [/^(the|an?|that) subj (\w+)$/i, "$1 $2/he"],
  [/^(the|an?|that|it) (\w+)$/i, "$1 $2/him"],
  [/^(?:he|she|they) (\w+)$/i, "it $1/he"],
  [/^(?:him|them) (\w+)$/i, "it $1/him"],
  [/^(?:i|we|you)$/i, "you/he"],
  [/^(?:me|us)$/i, "you/him"],
  [/^(?:my|our)$/i, "your/his"],
  [/^am$/i, "are"],
];
const TO_LITE: readonly (readonly [RegExp, string])[] = [
  [/^you(?:\/s?he)?$/i, "I"],
  [/^you\/h(?:im|er)$/i, "me"],
  [/^your(?:\/h(?:is|er))?$/i, "my"],
  [/^yourself(?:\/\w+)?$/i, "myself"],
  [/^it (\w+)\/s?he$/i, "he $1"],
  [/^it (\w+)\/h(?:im|er)$/i, "him $1"],
];

function suggestionsFor(world: World, parameter: Parameter, name: string, object: string | undefined): string[] {
  const { text, span } = parameter;
  const cased = (meant: string): string => (/^[A-Z]/.test(text) ? meant.replace(/^./, (c) => c.toUpperCase()) : meant);
  const [form, meant] = (world.library === "adv3" ? TO_ADV3 : TO_LITE).find(([form]) => form.test(text)) ?? [];
  if (form && meant) return [`{${cased(text.replace(form, meant))}}`];
  if (isKnown(world, readingOf(world, text.trim()).name)) return [`{${text.trim()}}`];
  // Short words are all a slip from one another.
  const close = name.length > 3 ? didYouMean(name, namesIn(world)).suggestions.slice(0, 2) : [];
  return close.flatMap((other) => {
    const [first = "", second] = other.replaceAll("'", "\\'").split("/");
    if (world.library === "adv3")
      return `{${cased(first)}${object === undefined ? "" : ` ${object}`}${second === undefined ? "" : `/${second}`}}`;
    const word = spanOfWord(parameter, name);
    return word ? `{${cased(first)}${span.file.text.slice(word.end, span.end)}` : [];
  });
}
