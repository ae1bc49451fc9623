import type { Expression } from "../ast";
import type { Parser } from "./parser";

export function parseNumber(p: Parser): Expression {
  const { token } = p;
  const { text, start, end } = token;
  const value = /^0[0-7]+$/.test(text) ? parseInt(text, 8) : Number(text) || 0;
  if (/^0\d*[89]/.test(text))
    p.fail(`'${text}' starts with 0, so it may only have the digits 0 to 7`, { hint: "Leave the first 0 out." });
  // Octal and hexadecimal numbers may fill the sign's bit too.
  const limit = text.startsWith("0") ? 2 ** 32 : 2 ** 31 + Number(p.previous.type === "-");
  if (value >= limit && /^(?:\d+$|0x)/i.test(text)) {
    const hint = "If that is meant, write it in decimal and end it with '.0'.";
    p.doubt(10065, token, `'${text}' is too large for a whole number, so it becomes a BigNumber`, hint);
  }
  p.advance();
  return { kind: "number", file: p.file, start, end, value };
}
