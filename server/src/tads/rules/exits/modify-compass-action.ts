import { searchChunks } from "../../world/members";
import { defineRule, example } from "../define";

const REFUSAL = "    verifyAction() { reportFailure('Not now. '); exit; }";

export const modifyCompassAction = defineRule({
  code: "W259",
  name: "modify-compass-action",
  severity: "warning",
  help: {
    finds:
      "A `modify` of `NorthAction`, `PushNorthAction` or their like in adv3, where the game never starts that action itself.",
    why: "These classes are only for `replaceAction(North)` and its kin. A direction that the player types goes through `TravelAction`, so the change has no effect.",
    wrong: example("modify NorthAction", REFUSAL, ";"),
    right: example("modify TravelAction", REFUSAL, ";"),
  },
  check({ story: { world }, report }) {
    if (world.library !== "adv3") return;
    for (const { name, properties } of modifiedActions(world)) {
      const action = world.object(name.text);
      const direction = action?.inLibrary ? world.objectIn(action.ownIn(0, "getDirection")?.node) : undefined;
      const [general] = action?.superclasses ?? [];
      if (!direction || !general || !properties.some((property) => general.get(property.name.text))) continue;
      if (world.usesOf(name.text).some((use) => !TESTS.has(use.name.macro ?? ""))) continue;
      report(name, `Typed directions never go through '${name.text}', so this has no effect`, {
        hint: `Modify '${general.id}', and test there whether getDirection() == ${direction.id}.`,
      });
    }
  },
});

const TESTS = new Set(["gActionIs", "gActionIn"]);

const modifiedActions = searchChunks(({ declarations }) =>
  declarations.flatMap((node) =>
    node.kind === "object" && node.modifier && node.name?.text.endsWith("Action")
      ? [{ name: node.name, properties: node.properties }]
      : [],
  ),
);
