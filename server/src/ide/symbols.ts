import type { NamedThing } from "../core/guide";
import type { Story } from "../core/story";
import { bestMatches } from "./matching";
import { distinctBySpan } from "./references";

const MOST_SYMBOLS = 200;

/** The stories' own things that fit the query, then the libraries'. */
export async function symbolsMatching(stories: readonly Story[], query: string): Promise<NamedThing[]> {
  const guides = await Promise.all(stories.map((story) => story.guide()));
  const typed = query.replace(/\s+/g, "");
  const find = (whose: "story" | "library"): NamedThing[] => {
    const all = guides.flatMap((guide) => guide.symbols(whose));
    const best = bestMatches(all, ({ name }) => name, typed).slice(0, MOST_SYMBOLS * guides.length);
    return distinctBySpan(best, ({ span }) => span);
  };
  const own = find("story");
  return (own.length >= MOST_SYMBOLS || typed === "" ? own : [...own, ...find("library")]).slice(0, MOST_SYMBOLS);
}
