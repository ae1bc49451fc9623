import { expect, test } from "vitest";
import { wrongMarks } from "./tokenize";

const files = {
  header:
    ":: «entity.name.section|Shop.Front»(«meta.embedded|gold», tax=«constant.numeric|1») «entity.other|^ui:dark» «comment|// why»",
  "header without its space is prose": "«plain|::Attic»",
  imports: "«keyword.control.import|from» heroes import Hero\n:: A\n«plain|from the hill you see it»",
  metadata:
    "«keyword|@metadata»\n  «entity.other|title»:«string| Salt»\n\n«keyword|@start» «entity.name.function|Quay»",
  include: "«keyword|@include» «string|parts/tower.bard»",
  "a fragment before any header": "«keyword|+» [Go] -> «entity.name.function|Quay»",
};

const lines = {
  prose: `«plain|She said, "It's 5 > 4 [really] + more -> less".»`,
  comments:
    "  «comment|# note»\n«plain|Room #4 »«comment|// note»\nhttps:«constant.character.escape|\\//»«plain|example.org»",
  emphasis: "«markup.italic|*Hush.*» «markup.bold|**Now**» «markup.italic|_so_» «plain|snake_case_name 2 * 3 * 4»",
  glue: "One«keyword|<>»\n«plain|a <> b»",
  expression:
    "You have «punctuation|{»«support.function.builtin|len»(«meta.embedded.inline.python|bag»)}«plain| things.»",
  "braces in an expression": "{«meta.embedded|{1: 2}[1]»}«plain| after»",
  "inline conditional":
    "{«meta.embedded|hurt» «keyword|?» «!meta.embedded|it's {»«meta.embedded|hp»} «keyword||» fine}«plain| on»",
  choice:
    "«keyword|*» {«meta.embedded|gold > 1»} [«string|Pay [all] »{«meta.embedded|gold»}] «keyword|->» «entity.name.function|Shop»(«constant.numeric|3») «entity.other|^risky» «comment|// c»",
  "half-typed choice": "+ [«string|Go nor»\n«plain|Next.»",
  "special targets": "+ [Back] -> «constant.language|@prev»",
  jump: "  «keyword|->» «entity.name.function|Tower.Top» «comment|// up»",
  branches:
    "«keyword|@if» a «keyword.operator|and» b: «comment|// c»\n«plain|Yes.»\n«keyword|@elif» c:\n«keyword|@else:»\n«keyword|@endif»",
  loops: "«keyword|@for» «meta.embedded|card in hand»:\n«keyword|@endfor»",
  "old forms":
    "«keyword|<<if» «meta.embedded|a > 1»«keyword|>>»\n«keyword|<<else>>»\n«keyword|<<endif>>»\n«keyword|<<py»\n«meta.embedded|a = 1»\n«keyword|>>»\n«plain|Done.»",
  "a misspelt directive is prose": "«plain|@elsif gold:»",
  hooks: "«keyword|@unhook» «variable|turn_end» «entity.name.function|Tick»",
  render: "«keyword|@render»«storage|:react» «support.function|card»(«meta.embedded|hand[0]»)",
  input: '«keyword|@input» «entity.other|name»=«string|"who"»',
  statement: "«keyword|~» half = 9 «comment|// 2»\n~ «!comment|half //= 2»\n«plain|~gold = 1»",
  "statement over several lines": "~ bag = [\n  «string.quoted|'rope'»,\n]\n«plain|Packed.»",
  "Python block":
    "«keyword|@py:»\n«keyword.control.flow|if» a «!comment|// 2»:\n    b = 1 «comment|# c»\n«keyword|@endpy»\n«plain|Done.»",
  "lines under a join choice":
    "«!meta.embedded|+ [Nod] -> »«constant.language|@join»\n«meta.embedded.reply|  You nod.»\n  «!comment|# printed»\n  «comment|// dropped»\n«!meta.embedded|@join»",
  "an open quote ends with its line": `{name + "}\n«plain|One.»\n~ a = f('\n«plain|Two.»\n@if (a:\n«plain|Three.»`,
  "an open string ends with its block": '@py:\na = """\n«keyword|@endpy»\n«plain|Done.»',
  "an open block ends with its passage": "@py:\na = (\n:: «entity.name.section|Next»\n~ b = [\n:: Last\n«plain|Done.»",
};

test.each([...Object.entries(files), ...Object.entries(lines).map(([name, text]) => [name, `:: Start\n${text}`])])(
  "%s",
  async (_, marked) => {
    expect(await wrongMarks("source.bard", marked)).toEqual([]);
  },
);
