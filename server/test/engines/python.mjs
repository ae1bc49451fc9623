#!/usr/bin/env node
// A scripted engine that stands in for a Python with Bardic. It answers the requests of storylint_live.py,
// storylint_player.py and storylint_force.py, for stories with passages, includes, choices, jumps, inputs,
// `~ name = value` and `{value}`.
import { appendFileSync, readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { createInterface } from "node:readline";

const [script, entry] = process.argv.slice(2);
const send = (message) => process.stdout.write(`${JSON.stringify(message)}\n`);
if (process.env.SCRIPTED_LOG) appendFileSync(process.env.SCRIPTED_LOG, `python ${process.pid}\n`);

let story;
let play;

function compile(unsaved = {}) {
  const passages = new Map();
  let [start, passage] = [];
  const read = (path) =>
    (unsaved[path] ?? readFileSync(path, "utf8")).split(/\r?\n/).forEach((line, at) => {
      const [, word, rest] = /^(::|@\w+) ?(.*)/.exec(line) ?? [];
      if (word === "@include") read(resolve(dirname(path), rest));
      else if (word === "@start") start = rest;
      else if (word === "::") passages.set(rest, (passage = []));
      else if (word && word !== "@input" && passage)
        throw new Error(`✗ Unknown Directive\n in ${path}\n on line ${at + 1}:\n  Unknown directive: ${word}`);
      else if (!line.startsWith("#")) passage?.push(line);
    });
  try {
    read(entry);
    story = { passages, start: start ?? "Start" };
    return { type: "ready" };
  } catch ({ message }) {
    return { type: "refused", reason: message };
  }
}

/** The expressions that the tests use mean the same in JavaScript. */
function valueOf(code) {
  const roll = (dice) => 1 + ((play.dice = (play.dice * 48271 + 11) % 2147483647) % Number(dice.split("d")[1]));
  const scope = { True: true, False: false, roll, ...play.state };
  const value = new Function(...Object.keys(scope), `return ${code}`)(...Object.values(scope));
  if (value === Infinity) throw new Error("division by zero");
  return value;
}

function enter(name, turn) {
  const seen = [];
  const site = (part, kind, text) => {
    const nth = seen.filter((each) => each === kind + text).length;
    seen.push(kind + text);
    return { passage: name, part, section: 0, kind, text, nth };
  };
  const fill = (text) => text.replace(/\{(.*?)\}/g, (_, code) => valueOf(code));
  const lines = story.passages.get(name);
  const shown = { passage: name, section: 0, choices: [], fields: [], answers: {}, drawn: [], takesArguments: false };
  const text = [];
  turn.entered.push(name);
  play.shut = [];
  for (const line of lines) {
    const [, code, variable, value] = /^~ ((\w+) = (.*))/.exec(line) ?? [];
    const [, condition, label, target] = /^\+ (?:\{(.*?)\} )?\[(.*)\] -> (.+)/.exec(line) ?? [];
    const [, field] = /^@input name="(\w+)"/.exec(line) ?? [];
    if (line.startsWith("~ while True")) for (;;);
    if (line.startsWith("-> ")) return enter(line.slice(3), turn);
    if (code) {
      const at = site("execute", "statement", code);
      try {
        play.state[variable] = valueOf(value);
      } catch ({ message }) {
        turn.faults.push({ effect: "raised", site: at, line: 1, error: "ZeroDivisionError", message, cause: null });
        return null;
      }
    } else if (target) {
      const at = site("choices", "choice", target);
      (!condition || valueOf(condition) ? shown.choices : play.shut).push({ site: at, text: fill(label) });
    } else if (field) {
      shown.fields.push({ name: field, label: field[0].toUpperCase() + field.slice(1), placeholder: "" });
      shown.answers[field] = "Alex";
    } else text.push(fill(line));
  }
  const state = Object.entries(play.state).flatMap(([key, each]) =>
    key === "_inputs"
      ? []
      : [[key, typeof each === "string" ? `'${each}'` : String(each).replace(/^[tf]/, (first) => first.toUpperCase())]],
  );
  return { ...shown, text: text.join("\n").trim(), state, hasWayOn: lines.some((line) => line.startsWith("+ ")) };
}

/** Each gives the passage to enter. */
const MOVES = {
  start(seed) {
    play = { dice: seed, state: { _inputs: {} } };
    return story.start;
  },
  fill_in(inputs, index) {
    Object.assign(play.state._inputs, inputs);
    return index === null ? play.shown.passage : play.shown.choices[index].site.text;
  },
  choose: (index) => MOVES.fill_in(play.shown.answers, index),
  submit: () => MOVES.fill_in(play.shown.answers, null),
  enter: (name) => name,
  choose_shut: (index) => play.shut[index].site.text,
};
const saves = new Map();

if (!script.endsWith("storylint_live.py")) send(compile());
for await (const line of createInterface({ input: process.stdin })) {
  const words = JSON.parse(line);
  const [request, ...args] = words[0] === "attempt" ? words.slice(1) : words;
  const turn = { type: "turn", entered: [], faults: [], shown: null };
  if (request === "save") saves.set(args[0], structuredClone(play));
  if (request === "restore") play = structuredClone(saves.get(args[0]));
  if (request === "load") send(compile(...args));
  else if (!MOVES[request]) send(turn);
  else {
    const shown = enter(MOVES[request](...args), turn);
    play.shown = shown;
    const force = script.endsWith("storylint_force.py")
      ? { shut: play.shut, branches: [], wentPast: false }
      : undefined;
    send({ ...turn, shown, force });
  }
}
