#!/usr/bin/env node
// A scripted interpreter that stands in for frob, and speaks as our drivers do. It knows rooms and their exits, things
// that can be taken, and a `roomBeforeAction` on one line that divides by zero, loops for ever or waits for a key.
import { appendFileSync, readFileSync } from "node:fs";
import { createInterface } from "node:readline";

if (process.argv.includes("--help")) process.exit(0);
if (process.env.SCRIPTED_LOG) appendFileSync(process.env.SCRIPTED_LOG, `frob ${process.pid}\n`);
const { sources, live } = JSON.parse(readFileSync(process.argv.at(-1), "utf8"));
const input = createInterface({ input: process.stdin })[Symbol.asyncIterator]();

const encoded = (field) =>
  [...Buffer.from(String(field))].map((byte) => `%${byte.toString(16).padStart(2, "0")}`).join("");
const send = (...fields) => console.log(`~#~${fields.map(encoded).join(",")};`);
const say = (text) => (live ? send("text", text) : console.log(text.replace(/<.*?>/g, "")));

const rooms = new Map();
for (const { path, text } of sources) {
  let room;
  for (const [at, line] of text.split("\n").entries()) {
    const [, id, name, desc] = /^(\w+): Room '(.*?)' "(.*?)"/.exec(line) ?? [];
    if (id) rooms.set(id, (room = { id, name, desc, exits: new Map(), things: [] }));
    for (const [, way, to] of line.matchAll(/\b(north|south|east|west|up|down) = (\w+)/g)) room.exits.set(way, to);
    room?.things.push(...(/^\+ .*Thing '.*?' '(.*?)'/.exec(line)?.slice(1) ?? []));
    const [, action, code] = /roomBeforeAction.*gActionIs\((\w+)\)(.*)/.exec(line) ?? [];
    if (action) room.script = { command: action.toLowerCase(), code, frame: [path, at + 1, room.id] };
  }
}

let here = rooms.get(/location = (\w+)/.exec(sources.map(({ text }) => text).join())[1]);
const held = [];
let turns = 0;
const look = () => say(`<b>${here.name}</b>\n${here.desc}`);

async function ask(...event) {
  if (live && event[0] !== "start") send("state", here.name, "", ...held);
  send(...event);
  const { value, done } = await input.next();
  return done ? process.exit(0) : value.replace(/^\d+:/, "");
}

async function run({ code, frame }) {
  if (code.includes("/ zero")) send("fault", "RuntimeError", "division by zero", ...frame);
  if (code.includes("for (;;)")) for (;;);
  const [, before, after] = /"(.*?)".*getKey.*?"(.*?)"/.exec(code) ?? [];
  if (!before) return;
  say(before);
  await ask("key");
  say(after);
}

await ask("start");
look();
for (;;) {
  say("\v&gt;");
  const command = await ask("command", here.id, turns++ > 0 ? "true" : "");
  const [verb, noun] = command.split(" ");
  const next = rooms.get(verb === "@force" ? noun : here.exits.get(verb));
  if (here.script?.command === verb) await run(here.script);
  else if (verb === "take" && here.things.includes(noun)) {
    held.push(...here.things.splice(here.things.indexOf(noun), 1));
    say("Taken. ");
  } else if (next || verb === "look") {
    here = next ?? here;
    look();
  } else say("Nothing happens. ");
}
