import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { makeFolder } from "../../test/folder";
import { startChild } from "../toolchain/child";
import { HostProcess } from "./host-process";

test("keeps what reaches the output's pipe while the last answer is being read", async () => {
  const { root } = makeFolder();
  const script = `
    const fs = require("fs");
    fs.writeSync(1, '{"type":"read","path":"cards.json"}\\n{"type":"done","checks":1}\\n');
    while (!fs.existsSync("reading"));
    fs.writeSync(2, "just in time");
    fs.writeFileSync("printed", "");
    setInterval(() => {}, 1000);`;
  const child = startChild(process.execPath, ["-e", script], { cwd: root });
  const { stdin, stdout, stderr } = child.process;
  const host = new HostProcess({ child, requests: stdin, replies: stdout, output: [stderr] });
  onTestFinished(() => host.stop());

  const end = await host.run([], {
    timeLimit: 10,
    touched() {
      writeFileSync(join(root, "reading"), "");
      while (!existsSync(join(root, "printed")));
    },
  });
  expect(end).toEqual({ checks: 1, output: "just in time" });
});
