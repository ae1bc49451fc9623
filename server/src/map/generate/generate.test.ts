import { expect, test } from "vitest";
import { expectPrintable, openBardic, openTads } from "../../../test/map";
import { mapOf } from "../story-map";
import { GENERATED_LANGUAGES, generateStory } from "./generate";

const SHAPES = [{ width: 1 }, { width: 4, grid: true }, { width: 9, seed: 2 }, { width: 20, height: 12, seed: 3 }];

test.each(GENERATED_LANGUAGES.flatMap((language) => SHAPES.map((shape) => ({ language, ...shape }))))(
  "$language, $width wide, lints clean and maps as it was planned",
  (options) => {
    const { language, width, height = width } = options;
    const fixture = [...generateStory(options)].map(([name, text]) => `--- ${name}\n${text}`).join("");
    const { story, findings } = (language === "bardic" ? openBardic : openTads)(fixture);
    expect(findings.filter(({ severity }) => severity !== "info").map(({ message }) => message)).toEqual([]);
    const map = mapOf(story);
    expect(map.places).toHaveLength(width * height);
    const [{ boxes }] = expectPrintable(map);
    if (language === "bardic") return;
    const cells = new Map(boxes.map(({ id, cell }) => [id, cell]));
    expect(map.places.map(({ id }) => cells.get(id))).toEqual(
      map.places.map((_, at) => ({ x: at % width, y: Math.floor(at / width) })),
    );
  },
);
