import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

const folders = (...names) => names.map((name) => `**/${name}/**`);
const lsp = { group: ["vscode-language*", "vscode-jsonrpc*"], message: "Only lsp/ and client/ know LSP." };
const vscode = { regex: "^vscode$", message: "Only client/ knows VS Code." };
const frontDoors = { group: folders("lsp", "cli"), message: "Front doors import the engine, not the reverse." };
const io = {
  regex: "^(node:)?(fs|child_process|worker_threads|net|http|https|os)(/|$)|^chokidar$",
  message: "Files reach this folder through the Files interface.",
};
const outer = ["workspace", "plugins", "ide", "map", "toolchain", "play-page", "starter", "launcher", "lsp", "cli"];
const siblings = (...names) => ({
  regex: `^(\\.\\./)+(${[...outer, ...names].join("|")})/`,
  message: "See the invariants in docs/architecture.md.",
});
const restrict = (files, ...patterns) => ({
  files,
  ignores: ["**/*.test.ts"],
  rules: { "no-restricted-imports": ["error", { patterns }] },
});

/** A language's stages. None imports one from a later row, or the other of the last row, but for its types. */
const STAGES = [["syntax", "python"], ["project", "outline", "world"], ["infer", "prose"], ["story"], ["rules", "ide"]];
const languageRules = (language, other) => {
  const always = [lsp, vscode, io, siblings(other)];
  const stageRule = (stage, row) => {
    const later = [...STAGES.slice(row + 1), STAGES.at(-1)].flat().filter((name) => name !== stage);
    const message = `${stage} comes first. See the stages in docs/architecture.md.`;
    const regex = `^(\\.\\.?/)+(${later.join("|")})(/|$)`;
    const files = ["/**", ".ts"].map((ending) => `server/src/${language}/${stage}${ending}`);
    return restrict(files, ...always, { regex, message, allowTypeImports: true });
  };
  return [
    restrict([`server/src/${language}/**`], ...always),
    ...STAGES.flatMap((stages, row) => stages.map((stage) => stageRule(stage, row))),
  ];
};

export default defineConfig(
  { ignores: ["**/dist/", "test-fixtures/"] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    languageOptions: { globals: globals.node },
    rules: { eqeqeq: "error", "@typescript-eslint/consistent-type-imports": "error" },
  },
  {
    files: ["server/src/**", "shared/src/**"],
    rules: {
      "no-restricted-syntax": [
        "error",
        {
          selector: "ExportNamedDeclaration > VariableDeclaration[kind='let']",
          message: "Chunks copy each other's exports once. See server/src/launcher/chunks.ts.",
        },
      ],
    },
  },
  {
    files: ["*/src/**/*.ts"],
    ignores: ["**/*.test.ts"],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-floating-promises": "error",
      "@typescript-eslint/no-unsafe-argument": "error",
      "@typescript-eslint/no-unsafe-assignment": "error",
      "@typescript-eslint/no-unsafe-member-access": "error",
      "@typescript-eslint/no-unsafe-return": "error",
    },
  },
  restrict(["server/src/**", "shared/src/**"], lsp, vscode, frontDoors),
  restrict(["server/src/lsp/**"], vscode),
  restrict(["server/src/cli/**"], lsp, vscode),
  restrict(["server/src/core/**"], lsp, vscode, io, siblings("bardic", "tads")),
  languageRules("bardic", "tads"),
  languageRules("tads", "bardic"),
);
