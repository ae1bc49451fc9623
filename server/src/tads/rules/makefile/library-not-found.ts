import { defineProjectRule, makefileExample, USUAL_LINES } from "./project-rule";

const MAKEFILE = [...USUAL_LINES, "-lib weather/weather", "-source story"];

export const libraryNotFound = defineProjectRule({
  code: "I218",
  name: "library-not-found",
  severity: "info",
  help: {
    finds: "An add-on library or extension that the game uses, but that is nowhere on this machine.",
    why: "The game builds only where it is installed. Any name could be defined in it, so unknown names and unreachable rooms go unreported. If it is installed, name its folder in the `storylint.tads.libraries` setting, with `--library`, or under `tads.libraries` in `storylint.json`.",
    wrong: makefileExample(MAKEFILE, "story.t"),
    right: `${makefileExample(MAKEFILE, "story.t", "weather/rain.t")}--- weather/weather.tl\nsource: rain\n`,
  },
});
