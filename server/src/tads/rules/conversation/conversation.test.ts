import { describe } from "vitest";
import { cases, inHall, inLiteHall } from "../../../../test/tads";

const vase = (body: string) => inHall(`+ vase: Thing 'vase' 'vase' ${body};`);

describe("keys and tags", () => {
  const BOB = "+ bob: Actor 'Bob;;;him';\n++ bobWorking: ActorState;\n++ bobAsks: AgendaItem;";

  cases({
    "a key that nothing reveals": vase(`"<.reveal vase-seen>" known = gRevealed('«W256:vase-sen»')`),
    "a key that code reveals": vase("f() { gReveal('a-key'); return gRevealed('a-key'); }"),
    "a key that code builds": vase(`"<.reveal met-<<name>>>" known = gRevealed('met-vase')`),
    "a misspelt tag": vase('"<.«W261:reval» age>"'),
    "a conversation node": inHall("+ Person;\n++ ConvNode 'offer';", '++ HelloTopic "<.convnode «W258:ofer»>";'),
    "a state, an agenda and a topic": inLiteHall(
      BOB,
      '++ HelloTopic "<.state «W257:bobWroking»> <.agenda «W257:bobWorking»> <.known «W257:tBeer»>";',
    ),
    "those that exist": inLiteHall(
      BOB,
      '++ HelloTopic "<.state bobWorking> <.agenda bobAsks> <.known bob> <.state nil>";',
    ),
  });
});
