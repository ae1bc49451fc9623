/** The stories that `storylint new` writes, from the folders of these names in server/starters/. */
export const STARTERS = {
  bardic: { label: "Bardic", summary: "The reader picks from choices", main: "main.bard" },
  adv3: {
    label: "TADS 3 with adv3",
    summary: "The player types commands; the library that comes with TADS",
    main: "game.t",
  },
  adv3lite: {
    label: "TADS 3 with adv3Lite",
    summary: "The player types commands; a simpler library, installed apart",
    main: "game.t",
  },
} as const;

export type Starter = keyof typeof STARTERS;

export const isStarter = (name: unknown): name is Starter => typeof name === "string" && Object.hasOwn(STARTERS, name);

/** The server command that writes one. Takes a folder's URI and a `Starter`, and gives the URI of its main file. */
export const NEW_STORY = "storylint.newStory";
