import { describe } from "vitest";
import { cases, inHall, inLiteHall } from "../../../../test/tads";

const ann = (...lines: string[]) => inHall("+ oar: Thing 'oar' 'oar';", "+ ann: Person 'ann' 'Ann';", ...lines);

describe("outside an actor", () => {
  cases({
    "a + too few": ann(`+ «W293:AskTopic» @oar "a";`, `+ TellTopic @oar "b";`),
    "no + at all": ann(`«W293:AskTopic» @oar "a";`),
    "a state": ann("+ «W293:idle»: ActorState;", `++ AskTopic @oar "a";`),
    "in a state, a node and a group": ann(
      "++ ActorState;",
      "+++ TopicGroup;",
      `++++ AskTopic @oar "a";`,
      `+++++ AltTopic "b";`,
    ),
    "a variant with no topic": ann(`++ «W293:AltTopic» "b";`),
    "in a book": inHall("+ book: Consultable;", `++ ConsultTopic @book "a";`),
    "in adv3Lite": inLiteHall("+ ann: Thing 'Ann';", `++ «W293:AskTopic» @ann "a";`),
    "one that code hands over": ann(`spare: AskTopic @oar "a";`, "f() { ann.addTopic(spare); }"),
  });
});

describe("twins", () => {
  const first = `++ AskTopic @oar "a";`;
  cases({
    "the same object": ann(first, `++ «W294:AskTopic», StopEventList @oar ['b'];`),
    defaults: ann(`++ DefaultAnyTopic "a";`, `++ «W294:DefaultAnyTopic» "b";`),
    "in adv3Lite": inLiteHall("+ ann: Actor 'Ann';", `++ AskTopic [ann, me] "a";`, `++ «W294:AskTopic» [me, ann] "b";`),
    "a condition": ann(first, `++ AskTopic @oar "b" isActive = oar.moved;`),
    "another place": ann(first, "++ ActorState;", `+++ AskTopic @oar "b";`),
  });
});

describe("twins of two scores", () => {
  cases({
    "the higher is always active": ann(
      `++ «W294:AskTopic» @oar "a" isActive = (hall.seen);`,
      `++ AskTopic +110 @oar "b";`,
    ),
    "the lower is": ann(`++ AskTopic @oar "a";`, `++ AskTopic +110 @oar "b" isActive = (hall.seen);`),
  });
});
