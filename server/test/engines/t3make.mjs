#!/usr/bin/env node
// A scripted compiler that stands in for t3make. The game file that it writes is the sources, for frob.mjs to read.
import { appendFileSync, existsSync, readFileSync, writeFileSync } from "node:fs";

const args = process.argv.slice(2);
if (process.env.SCRIPTED_LOG) appendFileSync(process.env.SCRIPTED_LOG, `t3make ${process.pid}\n`);
const paths = args.filter((path, at) => args[at - 1] === "-source" && existsSync(path));
const sources = paths
  .filter((path) => !/storylint_\w+\.t$/.test(path))
  .map((path) => ({ path, text: readFileSync(path, "utf8") }));

for (const { path, text } of sources) {
  const at = text.split("\n").findIndex((line) => line.startsWith("#error"));
  if (at < 0) continue;
  console.log(`"${path}"(${at + 1}): error 10001: #error directive`);
  process.exit(1);
}
const live = paths.some((path) => path.endsWith("storylint_live.t"));
writeFileSync(args[args.indexOf("-o") + 1], JSON.stringify({ sources, live }));
