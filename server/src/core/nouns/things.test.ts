import { expect, test } from "vitest";
import { NO_CONFIG } from "../../workspace/config/config";
import { proofingFor } from "../../workspace/proofing";
import { subjectOf, thingsIn } from "./things";

const table = proofingFor(NO_CONFIG).english.grammar();

test.each([
  "A marble «fountain» splashes beside two «statues».",
  "A rope «ladder» leads up, and stone «steps» lead down.",
  "The «chimney» towers over a rusty, abandoned «tractor».",
  "«Moss» covers the «boulders».",
  "Tall «candles» along the «altar» flicker in the gloom.",
  "In the corner stands a «harp» with a «shawl» draped over it.",
  "There is a «safe» here, and a «sign» hangs above it.",
  "Your hat is on the keeper's «bench».",
  "A «sofa» made of leather faces the «hearth».",
  "You climb onto the «wagon» and watch the «horses».",
  "A «gate» to the north leads out, and a «path» to the south runs downhill.",
  "A «portrait» of a stern old man hangs above the «whiteboard».",
  "Two «columns» stand by the «lift», among «leaves» and «branches».",
  "Deep «footprints» in the «snow» lead off to the west.",
  // Words that are no things here
  "The first thing you notice is that it is warm and cozy.",
  "You are friends with the «cat», and stop that train of thought.",
  // Similes
  "The «lamp» is as big as a barrel and shaped like a pumpkin.",
  "A «beetle» the size of a dog crawls about as if on wheels.",
  // Negations
  "There are no windows, doors or chairs, only a «mattress».",
  "It isn't a throne. There used to be a chandelier, but now there is a «hook».",
  // Directions, abstractions, sounds and quotations
  "To the north, the silence and the darkness hold a sense of danger.",
  "You hear a bell, and the smell of bread drifts in.",
  "A «plaque» says “Beware of the dog”.",
])("%s", (marked) => {
  const nouns = thingsIn(marked.replace(/[«»]/g, ""), table).map(({ noun }) => noun);
  expect(nouns).toEqual(Array.from(marked.matchAll(/«(.+?)»/g), ([, noun]) => noun.toLowerCase()));
});

test.each([
  ["A sofa runs along one wall.", "singular"],
  ["You are at the end of a dimly lit, round concrete pipe.", "singular"],
  ["It is covered in moss.", "mass"],
])("the last thing in %s is %s", (text, number) => {
  expect(thingsIn(text, table).at(-1).number).toBe(number);
});

test.each([
  ["Old Chapel", "chapel"],
  ["In a Swamp", "swamp"],
  ["Tower (upper floor)", "tower"],
  ["Foot of the Ladder", "foot"],
  ["By the Fountain", undefined],
])("the title %s names the %s", (title, subject) => {
  expect(subjectOf(title, table)).toBe(subject);
});
