import type { WorldObject } from "../../world/object";
import type { World } from "../../world/world";

/** The parts of a name such as `verifyDobjTake`, which is what `verify` in `dobjFor(Take)` becomes. */
export interface Handler {
  readonly phase: string;
  readonly role: string;
  readonly action: string;
}

const HANDLER = /^(\w+?)([DIA]obj)([A-Za-z]\w*)$/;
const ADV3_PHASES = ["preCond", "remap", "verify", "check", "action"];
const LITE_PHASES = [...ADV3_PHASES, "report"];

export function handlerOf(name: string): Handler | undefined {
  const [, phase, role, action] = (name.includes("obj") && HANDLER.exec(name)) || [];
  return phase && role && action ? { phase, role, action } : undefined;
}

export function phasesOf({ library }: World): readonly string[] {
  return library === "adv3Lite" ? LITE_PHASES : ADV3_PHASES;
}

/** adv3 calls the action `Take` by the name `TakeAction`. */
export function actionNamed(world: World, action: string): WorldObject | undefined {
  return world.object(world.library === "adv3" ? `${action}Action` : action);
}
