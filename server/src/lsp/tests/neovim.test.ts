import { spawnSync } from "node:child_process";
import { chmodSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { COMMAND } from "../../../test/command";
import { makeFolder } from "../../../test/folder";

const HAS_NEOVIM = process.platform !== "win32" && !spawnSync("nvim", ["--version"]).error;

/** Opens a file that already has squiggles, and counts them once the server has answered about it. */
const STEPS = `
  local function count() return #vim.diagnostic.get(0, { severity = vim.diagnostic.severity.ERROR }) end
  vim.cmd("edit main.bard")
  vim.wait(60000, function() return #vim.diagnostic.get() >= 2 end)
  vim.cmd("edit l'été.bard")
  local params = { textDocument = vim.lsp.util.make_text_document_params(), position = { line = 2, character = 11 } }
  vim.lsp.buf_request_sync(0, "textDocument/hover", params, 60000)
  io.stdout:write(count())
  vim.cmd("qall!")
`;

test.skipIf(!HAS_NEOVIM)("Neovim, started as the manual says, keeps its squiggles in an awkward folder", () => {
  const manual = readFileSync(new URL("../../../../docs/editors.md", import.meta.url), "utf8");
  const { path } = makeFolder({
    "init.lua": /```lua\n([^]*?)```/.exec(manual)[1],
    "steps.lua": STEPS,
    "bin/storylint": `#!/bin/sh\nexec "${process.execPath}" "${COMMAND}" "$@"\n`,
    "José's tale (1)/main.bard": "@include l'été.bard\n\n:: Start\nHi.\n+ [Go] -> Summer\n+ [Stay] -> Nowhere\n",
    "José's tale (1)/l'été.bard": ":: Summer\nWarm.\n+ [Go] -> Strat\n+ [Stay] -> End\n\n:: End\nGoodbye.\n",
  });
  chmodSync(path("bin/storylint"), 0o755);
  const env = {
    ...process.env,
    PATH: `${path("bin")}:${process.env.PATH}`,
    XDG_CACHE_HOME: path(".cache"),
    XDG_STATE_HOME: path(".state"),
  };
  const args = ["--headless", "-n", "-i", "NONE", "-u", path("init.lua"), "-c", `luafile ${path("steps.lua")}`];
  const { stdout } = spawnSync("nvim", args, { cwd: path("José's tale (1)"), env, encoding: "utf8", timeout: 110_000 });
  expect(stdout).toBe("1");
});
