import { defineProjectRule, makefileExample, USUAL_LINES } from "./project-rule";

export const missingResource = defineProjectRule({
  code: "I220",
  name: "missing-resource",
  severity: "info",
  help: {
    finds: "A file or folder after `-res` that does not exist.",
    why: 'A release build stops with "cannot open resource file", unless an earlier step has made it. A debug build bundles no resources, and so does not notice.',
    wrong: makefileExample([...USUAL_LINES, "-source story", "-res cover.txt"], "story.t"),
    right: makefileExample([...USUAL_LINES, "-source story", "-res cover.txt"], "story.t", "cover.txt"),
  },
});
