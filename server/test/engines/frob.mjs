#!/usr/bin/env node
// A scripted interpreter that stands in for frob, and speaks as our drivers do. It knows rooms and their exits, things
// that can be taken, an opening that asks for a word, and a `roomBeforeAction` or a thing's `dobjFor` on one line that
// divides by zero, loops for ever or waits for a key.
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
/** The things that have a `dobjFor`. */
const handlers = [];
for (const { path, text } of sources) {
  let room;
  for (const [at, line] of text.split("\n").entries()) {
    const [, id, name, desc] = /^(\w+): Room '(.*?)' "(.*?)"/.exec(line) ?? [];
    if (id) rooms.set(id, (room = { id, name, desc, exits: new Map(), things: [] }));
    for (const [, way, to] of line.matchAll(/\b(north|south|east|west|up|down) = (\w+)/g)) room.exits.set(way, to);
    room?.things.push(...(/^\+ .*Thing '.*?' '(.*?)'/.exec(line)?.slice(1) ?? []));
    const [, noun, handled, body] = /^\+ (\w+): Thing .*dobjFor\((\w+)\)(.*)/.exec(line) ?? [];
    if (noun) handlers.push({ id: noun, room, action: handled, code: body, frame: [path, at + 1, noun] });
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

const objects = [undefined, ...rooms.values(), ...handlers];
const tell = (...fields) => send("facts", ...fields);
let marks = [];

/** Forcing's orders. Each gives the command to play, or the last fields of its answer. */
const ORDERS = {
  mark: (number) => (marks.push({ number, here }), []),
  back(number) {
    const at = marks.findIndex((mark) => mark.number === number);
    // Undo reaches back only so far.
    marks = marks.slice(0, at < marks.length - 2 ? 1 : at + 1);
    here = marks.at(-1).here;
    return [marks.at(-1).number];
  },
  survey() {
    for (const room of rooms.values()) tell("thing", objects.indexOf(room), room.id, "room", room.name, "true");
    for (const each of handlers) {
      tell(
        "thing",
        objects.indexOf(each),
        each.id,
        "portable",
        each.id,
        "true",
        each.id,
        "Thing",
        `actionDobj${each.action}`,
      );
      tell("verb", each.action, `${each.action.toLowerCase()} {dobjMatch:singleNoun}`);
    }
    return [];
  },
  exits() {
    for (const room of rooms.values())
      for (const [way, to] of room.exits) tell("exit", objects.indexOf(room), way, way, objects.indexOf(rooms.get(to)));
    return [];
  },
  here: () => handlers.filter(({ room }) => room === here).map((each) => objects.indexOf(each)),
  light: (command) => command,
  try: (first, _second, _entry, _list, verb) => `${verb} ${objects[first].id}`,
  enter(number, command) {
    tell("entered", (here = objects[number]).id);
    return command;
  },
};

async function askForCommand() {
  const prompt = () => ask("command", here.id, turns++ > 0 ? "true" : "");
  let line = await prompt();
  while (line.startsWith("~#~")) {
    const [name, ...args] = line.slice(3).split(" ");
    const result = ORDERS[name](...args);
    if (typeof result === "string") return result;
    if (name === "back") tell("done", ...result);
    line = await (name === "back" ? prompt() : ask("facts", "done", ...result));
  }
  return line;
}

await ask("start");
const [, question, word] =
  /showIntro.*?"(.*?)".*storylintInputLine\(\) != '(\w+)'/.exec(sources.map(({ text }) => text).join()) ?? [];
if (word)
  do say(question);
  while ((await ask("question", here.id, "")) !== word);
look();
for (;;) {
  say("\v&gt;");
  const [verb, noun] = (await askForCommand()).split(" ");
  const next = rooms.get(verb === "@force" ? noun : here.exits.get(verb));
  const handler = handlers.find(
    ({ id, action, room }) => room === here && id === noun && action.toLowerCase() === verb,
  );
  if (here.script?.command === verb) await run(here.script);
  else if (handler) await run(handler);
  else if (verb === "take" && here.things.includes(noun)) {
    held.push(...here.things.splice(here.things.indexOf(noun), 1));
    say("Taken. ");
  } else if (next || verb === "look") {
    here = next ?? here;
    look();
  } else say("Nothing happens. ");
}
