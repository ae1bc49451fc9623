import type { Guide } from "../core/guide";
import type { Language } from "../core/language";
import { groundwork } from "./infer/groundwork";
import { adoptStrays, findRoots } from "./project/roots";
import { RULES } from "./rules";
import { BardicStory } from "./story";

export const bardic: Language<BardicStory> = {
  id: "bardic",
  rules: RULES,
  groundwork,
  findRoots,
  adoptStrays,
  // What did not change is cached with its file, so a reader has nothing of its own to keep.
  open: (root) => ({
    read(files, options) {
      const entry = files.read(root.entry);
      return entry && new BardicStory(entry, files, options, guideOf, root.cutOff);
    },
  }),
};

const guideOf = async (story: BardicStory): Promise<Guide> => (await import("./ide")).bardicGuide(story);
