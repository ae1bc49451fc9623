import { bardic } from "../src/bardic/language";
import { testerFor } from "./check";

export const { check, open, cases } = testerFor(bardic);

/** A story whose first passage holds `body` and leads to an ending. `rest` follows it. */
export const story = (body: string, rest = "") =>
  `:: Start\n${body}\n+ [Leave] -> End\n\n:: End\nGoodbye.\n\n${rest}\n`;

/** `body` in a branch that the player sees. */
export const inBranch = (body: string) => `@if _turns >= 0:\n${body}\n@endif`;

export const inLoop = (body: string) => `@for item in [1, 2]:\n${body}\n@endfor`;
