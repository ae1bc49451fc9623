// Plays t3make.exe, t3run.exe or a Python, by the name of its program, as far as their behaviour on Windows is known.
import { spawn } from "node:child_process";
import { appendFileSync, existsSync, readFileSync, writeFileSync, writeSync } from "node:fs";
import { basename } from "node:path";
import { createInterface } from "node:readline";

const args = process.argv.slice(2);
const name = basename(process.execPath, ".exe");
const say = (line: string): number => writeSync(1, `${line}\r\n`);
const note = (entry: object): void => appendFileSync(process.env.STAND_IN_LOG ?? "", `${JSON.stringify(entry)}\n`);

function fail(message: string): never {
  say(message);
  process.exit(1);
}

/** A makefile is read as ANSI, and its paths are mangled. Those on the command line are not. */
function t3make(): void {
  const valuesOf = (words: string[], option: string): string[] => words.filter((_, at) => words[at - 1] === option);
  const listed = valuesOf(args, "-f").flatMap((path) => readFileSync(path, "latin1").match(/"[^"]*"|\S+/g) ?? []);
  const mangled = listed.map((word) => word.replaceAll('"', "").replace(/[*+?=[\]\\&|<>]/g, "_"));
  const words = [...args, ...mangled];
  for (const source of valuesOf(words, "-source")) {
    if (!existsSync(source)) fail(`error 102: unable to open source file "${source}"`);
    const line = readFileSync(source, "utf8").split("\n").indexOf("// refused") + 1;
    // The console has a code page of its own.
    if (line > 0) fail(`"${source.replace(/\P{ASCII}/gu, "?")}"(${line}): error 11000: refused here`);
  }
  writeFileSync(valuesOf(words, "-o")[0] ?? "", "T3-image");
}

async function t3run(): Promise<void> {
  const unknown = args.slice(0, -1).find((flag) => !/^(?:-plain|-cs|utf8|-s\d\d|-ns\d\d)$/.test(flag));
  if (unknown || !existsSync(args.at(-1) ?? "")) fail("usage: t3run [options] <image-file-name> [arguments]");
  say("~#~start;");
  for await (const line of createInterface({ input: process.stdin })) say(`${line}\r\n~#~command,hall,1;`);
}

function python(): void {
  if (!process.env.STAND_IN_HANGS) {
    writeSync(2, "No module named bardic\r\n");
    process.exit(1);
  }
  if (args[0] !== "child") spawn(process.execPath, ["child"], { detached: true, stdio: "ignore" });
  setTimeout(() => {}, 120_000);
}

note({ program: process.execPath, args, pid: process.pid });
void (name === "t3make" ? t3make() : name === "t3run" ? t3run() : python());
