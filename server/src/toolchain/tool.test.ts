import { expect, onTestFinished, test } from "vitest";
import { isRunning } from "../../test/processes";
import { Runaway, Tool, ToolProblem } from "./tool";

function run(script: string, signal = new AbortController().signal) {
  const tool = new Tool(process.execPath, ["-e", script], { cwd: ".", signal });
  onTestFinished(() => tool.close());
  return tool;
}

async function linesOf(tool: Tool, seconds = 100) {
  const lines = [];
  for await (const line of tool.lines(seconds)) lines.push(line);
  return lines;
}

const TELL_ID_AND_HANG = 'require("fs").writeSync(1, process.pid + "\\n"); for (;;);';

test("gives lines without their ends, the last one too", async () => {
  expect(await linesOf(run('process.stdout.write("one\\r\\ntwo\\nthree")'))).toEqual(["one", "two", "three"]);
});

test("keeps the lines that one answer did not take for the next", async () => {
  const tool = run('console.log("a\\nb\\nc")');
  for await (const line of tool.lines(100)) if (line === "a") break;
  expect(await linesOf(tool)).toEqual(["b", "c"]);
});

test("stops a program at the time limit", async () => {
  const tool = run(TELL_ID_AND_HANG);
  const { value: id } = await tool.lines(100).next();
  await expect(linesOf(tool, 0.05)).rejects.toEqual(new Runaway("ran past the time limit of 0.05 s"));
  expect(isRunning(Number(id))).toBe(false);
});

test("stops a program that prints without end", async () => {
  const tool = run('const text = "x".repeat(1e5) + "\\n"; (function more() { process.stdout.write(text, more); })()');
  await expect(linesOf(tool)).rejects.toEqual(new Runaway("printed without end"));
});

test("cancelling ends the program, and rejects with the reason", async () => {
  const stopper = new AbortController();
  const tool = run(TELL_ID_AND_HANG, stopper.signal);
  const { value: id } = await tool.lines(100).next();
  const rest = linesOf(tool);
  stopper.abort(new Error("Enough"));
  await expect(rest).rejects.toThrow("Enough");
  expect(isRunning(Number(id))).toBe(false);
});

test("a program that cannot start is the author's problem, not ours", async () => {
  const tool = new Tool("/no/such/program", [], { cwd: ".", signal: new AbortController().signal });
  await expect(linesOf(tool)).rejects.toBeInstanceOf(ToolProblem);
});

test("a program's last words are its status and its last complaint", async () => {
  const tool = run('console.error("first\\nout of ink"); process.exit(4)');
  await linesOf(tool);
  expect(tool.lastWords).toMatch(/exited with status 4: out of ink$/);
});
