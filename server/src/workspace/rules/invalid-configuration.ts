import type { RuleInfo } from "../../core/rule";

export const invalidConfiguration: RuleInfo = {
  code: "E310",
  name: "invalid-configuration",
  severity: "error",
  help: {
    finds:
      "A mistake in `storylint.json`: broken JSON, an unknown setting, rule or option, or a value of the wrong kind.",
    why: "That part of the file is left out, so the story is not checked the way you asked. The rest still counts.",
    wrong:
      '--- storylint.json\n{ "rules": { "missing-pasage": "warning" } }\n--- main.bard\n:: Start\nHello.\n+ [Leave] -> End\n\n:: End\nGoodbye.\n',
    right:
      '--- storylint.json\n{ "rules": { "missing-passage": "warning" } }\n--- main.bard\n:: Start\nHello.\n+ [Leave] -> End\n\n:: End\nGoodbye.\n',
  },
};
