import { describe, expect, test } from "vitest";
import { fixed } from "../../../../test/check";
import { cases, check, inHall } from "../../../../test/tads";

describe("the order of classes", () => {
  cases({
    "a lock after its container": inHall("+ OpenableContainer, «W245:Lockable» 'chest' 'chest';"),
    "in a class": inHall("class Safe: OpenableContainer, «W245:Lockable»;"),
    "NameAsOther after Thing": inHall("+ Thing, «W245:NameAsOther» targetObj = me;"),
    "a mix-in of the game's own": inHall("class Hefty: object weight = 9;", "+ Thing, «W245:Hefty» 'anvil' 'anvil';"),
    "a component of a complex container": inHall(
      "+ ComplexContainer 'box' 'box' subContainer: ComplexComponent, OpenableContainer { };",
    ),
    "a room part with a special description": inHall('+ Fixture, «W245:RoomPartItem» specialDesc = "A fan. ";'),
    "a room part with none": inHall("+ Fixture, RoomPartItem 'fan' 'fan';"),
    "NameAsOther with another property": inHall("+ NameAsOther, Thing «W246:targetObject» = me;"),
  });

  test("the mix-in is moved to the front", () => {
    const [finding] = check(inHall("+ OpenableContainer, «W245:Lockable» 'chest' 'chest';"));
    expect(fixed(finding)).toContain("+ Lockable, OpenableContainer 'chest'");
  });
});
