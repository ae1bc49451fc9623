import type { Parameter } from "../ast";
import { parseAssignment } from "./expressions";
import type { Parser } from "./parser";

/** Reads parameters up to and past `closer`, which is `:` in a short function. Only a function's may have types. */
export function parseParameters(p: Parser, closer: ")" | ":", allowTypes = false): Parameter[] {
  const parameters: Parameter[] = [];
  for (let more = !p.at(closer); more; more = p.accept(",")) {
    const parameter = p.at("...") || p.at("[") ? parseRest(p) : parseNamed(p, closer, allowTypes);
    parameters.push(parameter);
    if (parameter.form === "rest") break;
  }
  p.expect(
    closer,
    closer === ":" ? "A short function starts with its parameters and a colon, as in {x: x + 1}." : undefined,
  );
  return parameters;
}

function parseRest(p: Parser): Parameter {
  const first = p.advance();
  const name = first.type === "[" && !p.at("]") ? p.name("a parameter's name") : undefined;
  if (first.type === "[") p.expect("]");
  const { file } = p;
  return {
    file,
    start: p.startFrom(first),
    end: p.endFrom(first),
    name,
    form: "rest",
    optional: false,
    type: undefined,
    initial: undefined,
  };
}

function parseNamed(p: Parser, closer: ")" | ":", allowTypes: boolean): Parameter {
  const first = p.token;
  const type = allowTypes && p.peek().type === "name" ? p.name("a class") : undefined;
  const name = p.name("a parameter's name");
  const named = p.at(":") && (closer === ")" || p.peek().type === "," || p.peek().type === ":");
  if (named) p.advance();
  const initial = p.accept("=") ? parseAssignment(p) : undefined;
  const optional = initial !== undefined || p.accept("?");
  const form = named ? "named" : "positional";
  return { file: p.file, start: p.startFrom(first), end: p.endFrom(first), name, form, optional, type, initial };
}
