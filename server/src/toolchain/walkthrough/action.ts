/** One thing that a player does: what follows the `>` of a script. */
export type Action =
  /** A command, or the `nth` of the choices with this text, counted from 1. */
  | { readonly kind: "text"; readonly text: string; readonly nth: number }
  /** Fills in a Bardic `@input`. The next choice or `submit` sends it. */
  | { readonly kind: "input"; readonly name: string; readonly value: string }
  /** A Bardic form's own button, which shows the passage again. */
  | { readonly kind: "submit" }
  /** One character, or a name in brackets as TADS 3 has it, such as `[enter]`. */
  | { readonly kind: "key"; readonly key: string }
  /** Puts the player in a passage or room, with no way there. */
  | { readonly kind: "force"; readonly place: string };

export const oneLine = (text: string): string => text.replace(/\s+/g, " ").trim();

export const textAction = (text: string, nth = 1): Action => ({ kind: "text", text, nth });

/** Only these exact forms are ours. Any other text is the game's, even if it starts with `@`. */
export function parseAction(written: string): Action {
  const text = written.trim();
  const [, name, value] = /^@input\s+([^:]+):(.*)$/s.exec(text) ?? [];
  if (name) return { kind: "input", name: name.trim(), value: (value ?? "").trim() };
  if (text === "@submit") return { kind: "submit" };
  const [, word, rest = ""] = /^@(key|force|[1-9]\d{0,5})\s+(.+)$/s.exec(text) ?? [];
  if (word === "key") return { kind: "key", key: rest };
  if (word === "force") return { kind: "force", place: rest };
  return word ? textAction(rest, Number(word)) : textAction(text);
}

export function formatAction(action: Action): string {
  if (action.kind === "input") return `@input ${action.name}: ${action.value.replace(/[\r\n]+/g, " ")}`.trim();
  if (action.kind === "submit") return "@submit";
  if (action.kind === "key") return `@key ${action.key}`;
  if (action.kind === "force") return `@force ${action.place}`;
  const text = oneLine(action.text);
  const readBack = parseAction(text);
  return action.nth === 1 && readBack.kind === "text" && readBack.text === text ? text : `@${action.nth} ${text}`;
}

/** The index of the choice that an action names, or -1. Spacing makes no difference. */
export function findChoice(choices: readonly string[], { text, nth }: { text: string; nth: number }): number {
  const wanted = oneLine(text);
  return choices.flatMap((choice, at) => (oneLine(choice) === wanted ? [at] : []))[nth - 1] ?? -1;
}

/** The action that names the choice at `index`. */
export function choiceAction(choices: readonly string[], index: number): Action {
  const text = oneLine(choices[index] ?? "");
  return textAction(text, choices.slice(0, index + 1).filter((choice) => oneLine(choice) === text).length);
}
