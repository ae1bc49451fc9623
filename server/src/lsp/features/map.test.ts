import { MAP_REQUESTS } from "@storylint/shared/map";
import { expect, test } from "vitest";
import { serve } from "../../../test/server";

const STORY = ":: Start\nHello.\n+ [On] -> Ending\n\n:: Ending\nGoodbye.\n";

test("the map is sent again only when places or links change, and after the diagnostics", async () => {
  const { client, uri, open, problems } = await serve(STORY);
  await open("main.bard");
  const first = await client.request(MAP_REQUESTS.map, { uri: uri("main.bard") });
  expect(first.map.places.map(({ id }) => id)).toEqual(["Start", "Ending"]);
  const again = () => client.request(MAP_REQUESTS.map, { uri: first.story, story: first.story, known: first.version });

  client.change(uri("main.bard"), STORY.replace("Hello.", "Hello.\n\nMore prose."));
  expect(await again()).toEqual({ story: first.story, version: first.version });
  client.change(uri("main.bard"), STORY.replace("Hello.", "+ [Off] -> Gone"));
  expect((await again()).map.places.at(-1)).toMatchObject({ id: "Gone", marks: ["missing"] });
  expect(problems()).toEqual(["main.bard:2 E001"]);
});

test("places and positions lead to one another", async () => {
  const { client, uri, at } = await serve(STORY.replace("Hello.", "+ [Off] -> Gone"));
  const story = uri("main.bard");
  const lineOf = async (place) => (await client.request(MAP_REQUESTS.locate, { story, place }))?.range.start.line;
  expect(await Promise.all(["Ending", "Gone", "Unheard"].map(lineOf))).toEqual([4, 1, undefined]);
  expect(
    await client.request(MAP_REQUESTS.placeAt, { uri: story, position: at("main.bard", "Goodbye").position }),
  ).toBe("Ending");
  expect(await client.request(MAP_REQUESTS.map, { uri: uri("notes.txt") })).toBeNull();
});
