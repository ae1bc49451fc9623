import { describe } from "vitest";
import { cases, inHall, inLiteHall } from "../../../../test/tads";

const sack = (body: string) => inHall(`+ Container 'sack' 'sack' ${body};`);
const liteSack = (body: string) => inLiteHall(`+ Container 'sack' ${body};`);
const verify = (handlers: string, code: string) => `${handlers} { verify() { ${code} } }`;

describe("gDobj and gIobj", () => {
  cases({
    "the other object in verify": sack(
      verify("iobjFor(PutIn)", "return «W288:gDobj».bulk + gDobj.weight + gIobj.bulk;"),
    ),
    "either way round in adv3": sack(
      verify("dobjFor(PutIn)", "if (gDobj == self) return «W288:gIobj».bulk; return 0;"),
    ),
    "after a test": sack(verify("iobjFor(PutIn)", "if (gDobj == nil) return 0; return gDobj.bulk;")),
    "through a local": sack(verify("iobjFor(PutIn)", "local it = gDobj; return «W288:it».bulk;")),
    "in check": sack("iobjFor(PutIn) { check() { return gDobj.bulk; } }"),
    "adv3Lite's first object": liteSack(verify("iobjFor(PutIn)", "return «W288:gDobj».bulk + gVerifyDobj.bulk;")),
    "adv3Lite's second": liteSack(verify("dobjFor(PutIn)", "return gIobj.bulk;")),
    "an action with one object": sack(`dobjFor(Push) { action() { "<<«W288:gIobj».name>>"; } }`),
    "a handler that is shared": sack("dobjFor(Attack) { action() { if (gActionIs(AttackWith)) say(gIobj.name); } }"),
    "before any action": sack("beforeAction() { if («W288:gDobj».bulk > 1) exit; }"),
    "before one action": sack("beforeAction() { if (gActionIs(Take) && gDobj.bulk > 1) exit; }"),
    "an action with no object": inHall("DefineIAction(Hum) execAction() { say(«W288:gDobj».name); };"),
  });
});

describe("verb rules", () => {
  const lite = (words: string, action: string) =>
    inLiteHall(`VerbRule(Zap) ${words} : VerbProduction action = ${action};`);
  cases({
    "a slot too many": inHall("VerbRule(Zap) 'zap' singleDobj 'with' singleIobj : «W289:AttackAction»;"),
    "a slot too few": inHall("VerbRule(Zap) 'zap' : «W289:AttackAction»;"),
    "one that code fills": inHall(
      "VerbRule(Zap) 'zap' : AttackAction construct() { dobjMatch = new EmptyNounPhraseProd(); };",
    ),
    "a topic": inHall("VerbRule(Zap) 'zap' singleDobj singleTopic : AskAboutAction;"),
    "too many in adv3Lite": lite("'zap' singleDobj", "«W289:Jump»"),
    "too few in adv3Lite": lite("'zap' singleDobj", "«W289:PutIn»"),
    "one that is asked for": lite("'zap' singleDobj", "PutIn missingRole = IndirectObject"),
    "a text for a thing": lite("'zap' literalDobj", "«W289:Take»"),
    "a word with a space": lite("'hop' | «W290:'hop about'»", "Jump"),
  });
});

describe("what has no action", () => {
  cases({
    "a description": sack(`"By <<«W288:gIobj».name>> and <<gDobj.name>>. "`),
    travel: inHall("modify hall enteringRoom(who) { say(«W288:gDobj».name); };"),
    "a room's daemon": inHall("modify hall roomDaemon() { say(«W288:gDobj».name); };"),
    "an action to which its rule gives an object": inLiteHall(
      "DefineSystemAction(Probe) execAction(c) { say(gDobj.name); };",
      "VerbRule(Probe) 'probe' singleDobj : VerbProduction action = Probe verbPhrase = 'probe/probing (what)';",
    ),
    "a rule": inLiteHall("VerbRule(«W289:Hop») 'bounce' : VerbProduction verbPhrase = 'hop/hopping';"),
  });
});
