import { once } from "node:events";
import { expect, test } from "vitest";
import { isRunning } from "../../test/processes";
import { describeEnding, startChild } from "./child";

test("tells how a program ended", async () => {
  const { ended } = startChild(process.execPath, ["-e", "process.exit(3)"]);
  expect(describeEnding(await ended)).toBe("exited with status 3");
});

test("tells that a program could not be started", async () => {
  expect(describeEnding(await startChild("/no/such/program", []).ended)).toMatch(/could not be started.*ENOENT/);
});

test("kills a program that never yields, along with what it started", async () => {
  const script = `
    const { pid } = require("child_process").spawn(process.execPath, ["-e", "setInterval(() => {}, 1000)"]);
    require("fs").writeSync(1, String(pid));
    for (;;);`;
  const child = startChild(process.execPath, ["-e", script]);
  const grandchild = Number(await once(child.process.stdout, "data"));
  expect(isRunning(grandchild)).toBe(true);
  child.kill();
  await child.ended;
  await expect.poll(() => isRunning(grandchild), { timeout: 30_000 }).toBe(false);
});
