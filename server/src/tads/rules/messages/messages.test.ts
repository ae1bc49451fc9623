import { describe, expect, test } from "vitest";
import { fixed } from "../../../../test/check";
import { cases, check, inHall, inLiteHall } from "../../../../test/tads";

const adv3 = (text: string, ...more: string[]) => inHall(`+ gong: Thing 'gong' 'gong' "${text}";`, ...more);
const lite = (text: string, ...more: string[]) => inLiteHall(`+ gong: Thing 'gong' "${text}";`, ...more);

describe("adv3", () => {
  cases({
    "its own forms": adv3(
      "{You/he} {he/you} {The dobj's/her} {it's dobj} {the/him dobj} {is|was} {are!} hum{s/med} {{x}}",
    ),
    "a slip": adv3("«W291:{The dobj/hmi}» «W291:{cannto}»"),
    "adv3Lite's": adv3("«W291:{I}» «W291:{the dobj}» «W291:{The subj dobj}»"),
    "a wrong bracket": adv3("«W291:{the dobj/him)» and «W291:(you/he}» and «W291:{you/him». Yes."),
    "braces that are text": adv3("{sigh} a {2,3} b { color: red } {<<name>>}"),
    "an unknown object": adv3("{the «W292:dboj»/him} {the «W292:gong»/him}"),
    "a named one": adv3("{the bell/him}", "Thing globalParamName = 'bell';"),
    "a name with capitals": adv3("{the «W292:Bell»/him}", "Thing globalParamName = 'Bell';"),
    "one that code names": adv3(
      "{the myBell/him} {note}{s}",
      "f(myBell) { gMessageParams(myBell); gAction.setMessageParam('note', 'x'); }",
    ),
    "one that the action lacks": inHall(
      `Thing dobjFor(Push) { action() { "{the «W292:iobj»/him} {the dobj/him}"; } };`,
    ),
    "the game's own parameter": adv3(
      "{is} {hums}",
      "modify langMessageBuilder paramList_ = inherited + [['hums', &name]];",
    ),
  });
});

describe("adv3Lite", () => {
  cases({
    "its own forms": lite("{I} {The subj dobj} {the dobj's} {he actor} {takes} hum{s/?ed} {doesn't ring} {is|was} {1}"),
    "a missing word": lite("«W291:{doesn't}» «W291:{he}» «W291:{The subj}»"),
    "a regular verb": lite("{I} «W291:{polish}»"),
    "the game's own verb": lite("{I} {smite}", "CustomVocab verbParams = ['smite/smites/smote'];"),
    "adv3's": lite("«W291:{You/he}» «W292:{the dobj/him}»"),
    "a slip for subj": lite("{The «W292:sub» dobj} {he «W292:subj» dobj}"),
    "an actor by its name": lite("{The subj ann} {the «W292:gong»}", "ann: Actor 'Ann';"),
  });
});

test.each([
  [adv3("«W291:{The subj dobj}»"), "{The dobj/he}"],
  [lite("«W291:{You/he}»"), "{I}"],
  [lite("«W292:{The dobj/he}»"), "{The subj dobj}"],
  [lite("«W291:{the dobj)»"), "{the dobj}"],
  [adv3("{the «W292:gong»/him}"), "globalParamName = 'gong'"],
])("fix %#", (fixture, text) => expect(fixed(check(fixture)[0])).toContain(text));
