import type { RelatedPlace } from "../../../core/finding";
import { openWays, receiversOf, valuesOf } from "../../infer";
import type { Node } from "../../syntax/ast";
import type { NameUse, World, WorldObject } from "../../world";
import { integerOf, isSetByCode } from "../../world/members";
import { defineRule, example } from "../define";

const game = (most: number): string =>
  example(
    `gameMain: GameMainDef initialPlayerChar = me maxScore = ${most};`,
    `me: Actor location = hall;`,
    `hall: Room 'Hall';`,
    `+ Thing 'gong' 'gong' dobjFor(Push) { action() { ring.awardPointsOnce(); } };`,
    `ring: Achievement +10 "ringing the gong";`,
  );

export const wrongMaxScore = defineRule({
  code: "W296",
  name: "wrong-max-score",
  severity: "warning",
  needsEveryStory: true,
  help: {
    finds:
      "A `maxScore` that is less than the points that the game awards, or more than it can ever award. Of awards that exclude one another in one method, the greatest counts.",
    why: "The player is told “10 of a possible 5 points”, or hunts for points that do not exist. With no `maxScore`, the library adds up the achievements itself.",
    wrong: game(5),
    right: game(10),
  },
  check({ story: { world, isWhole }, report }) {
    const value = world.object("gameMain")?.get("maxScore");
    const most = value?.inLibrary === false ? integerOf(value.node) : undefined;
    if (!value || most === undefined || !isWhole || isSetByCode(world, "maxScore")) return;
    const uses = AWARDERS.flatMap((name) => world.usesOf(name));
    const awards = uses.flatMap((use) => awardOf(world, use) ?? []);
    const distinct = [...new Map(awards.map((award) => [award.key, award])).values()].filter(
      ({ points }) => points > 0,
    );
    const counted = distinct.filter((award) => !distinct.some((other) => beats(other, award)));
    const sum = (some: readonly Award[]): number => some.reduce((total, { points }) => total + points, 0);
    const isAll =
      awards.length === uses.length && awards.every(({ isOnce }) => isOnce) && !isSetByCode(world, "totalScore");
    const [least, utmost] = [sum(counted), sum(distinct)];
    const total = least > most ? least : isAll && utmost > 0 && utmost < most ? utmost : undefined;
    if (total === undefined) return;
    const effect = total > most ? `the player can score ${total} of a possible ${most}` : "no player can reach it";
    report(value.node, `'maxScore' is ${most}, but the points add up to ${total}, so ${effect}`, {
      fixes: [{ title: `Write ${total}`, safe: false, edits: [{ span: value.node, text: `${total}` }] }],
      related: counted.map(({ use, points }): RelatedPlace => ({ span: use.name, message: `This awards ${points}` })),
    });
  },
});

const AWARDERS = ["awardPoints", "awardPointsOnce", "addToScore", "addToScoreOnce", "addToScore_"];

interface Award {
  readonly use: NameUse;
  readonly points: number;
  /** The same for all the places that award one achievement. */
  readonly key: WorldObject | string | number;
  readonly isOnce: boolean;
}

function awardOf(world: World, use: NameUse): Award | undefined {
  const { name, call, holder } = use;
  const [first, second] = call?.args.map(({ value }) => valuesOf(world, value, holder)) ?? [];
  const given = first?.length === 1 && typeof first[0]?.constant === "number" ? first[0].constant : undefined;
  const [subject, other] = (name.text === "addToScore" ? second : receiversOf(world, use)) ?? [];
  const achievement = !other && !subject?.object?.isClass ? subject?.object : undefined;
  const points = name.text.startsWith("add") ? given : integerOf(achievement?.get("points")?.node);
  const key = achievement ?? subject?.constant;
  // An achievement with a maximum of its own is one of several ways to the same points.
  if (points === undefined || key === undefined || achievement?.get("maxPoints")?.inLibrary === false) return undefined;
  return { use, points, key, isOnce: name.text.endsWith("Once") };
}

/** Whether two awards lie on different ways through one method, and the first counts for the pair. */
function beats(one: Award, other: Award): boolean {
  const { holder, name } = one.use;
  if (one === other || holder !== other.use.holder) return false;
  const leadsTo = (from: Node, to: Node): boolean => openWays(holder, { from })(to);
  const isGreater = one.points > other.points || (one.points === other.points && name.start < other.use.name.start);
  return isGreater && !leadsTo(name, other.use.name) && !leadsTo(other.use.name, name);
}
