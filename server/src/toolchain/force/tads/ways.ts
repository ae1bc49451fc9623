/** The direct or the indirect object. */
export type Role = "D" | "I";

/** In a way to type an action, as storylint_survey.t writes it: `{dobjMatch:singleNoun}`. */
export const SLOT = /\{(\w*):(\w*)\}/g;

/** One way to type an action, with the roles of the things in it, such as `D,I`. */
export interface Way {
  readonly text: string;
  readonly roles: string;
}

/** Those whose slots can all be filled. One that starts as the action's name does is the most familiar. */
export function waysOf(action: string, texts: readonly string[]): Way[] {
  const isNamed = ({ text }: Way): number => Number(text.startsWith(/^.[a-z]*/.exec(action)?.[0].toLowerCase() ?? ""));
  return texts
    .flatMap((text) => {
      const kinds = [...text.matchAll(SLOT)].map(([, target = "", production = ""]) => slotOf(target, production));
      const roles = kinds.filter((kind) => kind === "D" || kind === "I").sort();
      return kinds.includes(undefined) ? [] : { text, roles: roles.join() };
    })
    .sort((a, b) => isNamed(b) - isNamed(a));
}

export function slotOf(target: string, production: string): Role | "topic" | "value" | "direction" | undefined {
  if (/topic/i.test(production)) return "topic";
  if (/literal|number/i.test(production)) return "value";
  if (/dir/i.test(target)) return "direction";
  return target === "dobjMatch" ? "D" : target === "iobjMatch" ? "I" : undefined;
}
