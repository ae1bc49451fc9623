import { linesOf } from "./wordnet.mjs";

/** WordNet's lexicographer files. */
const FILES = { 5: "thing", 6: "thing", 13: "thing", 17: "thing", 18: "person", 20: "thing", 27: "stuff" };

/** Senses, by word and rank, that settle the kind of all that lies below them. The nearest one counts. */
const ROOTS = {
  none: "area#5 corridor#1 floor#2 location#1 facility#1 establishment#4 universe#1 world#4 drug#1 relative#1",
  building: "building#1 housing#1 mercantile_establishment#1",
  landscape: "geological_formation#1 body_of_water#1 vegetation#1 land#4 plot#2 grassland#1 field#1",
  thing: `plant#2 animal#1 food#1 sign#2 poster#1 inscription#1 document#1 publication#1 letter#1 cloud#2 cloud#1
    aerosol#1 precipitation#3 flame#1 crowd#1 bone#1 skeletal_structure#1 body#3 coin#1 rubbish#1 soil#2 residue#1
    particulate#1 mark#4 stain#1 recess#4 cage#1 storage_space#1 grave#2`,
  stuff: "fabric#1 building_material#1 liquid_body_substance#1",
};

/** Senses that only say what something is for. What lies below them may be a thing. */
const ROLES = "exit#1 entrance#1 layer#1 obstacle#2 obstruction#1 remains#1 item#3 system#1 side#5 dwelling#1";

/** The files of places, amounts and times, and of the body, from which English takes its words for where things are. */
const RELATIVE = [3, 8, 15, 23, 28];

/** Gives a function from the senses of a noun to its kind, as `KINDS` names it. */
export function kindFinder(wordNet) {
  const synsets = readSynsets();
  const synsetsOf = (names) =>
    names.split(/\s+/).map((name) => {
      const [word, rank] = name.split("#");
      return wordNet.get(word).find((sense) => sense.part === "noun" && sense.rank === Number(rank)).synset;
    });
  const roots = new Map(Object.entries(ROOTS).flatMap(([kind, names]) => synsetsOf(names).map((root) => [root, kind])));
  const roles = synsetsOf(ROLES);

  function kindOfSense({ synset, file }) {
    if (roles.includes(synset)) return "none";
    const line = [];
    for (let at = synset; at; at = synsets.get(at).parent) line.push(at);
    const root = line.find((above) => roots.has(above));
    const kind = root ? roots.get(root) : (FILES[file] ?? "none");
    // Words as wide as `structure` or `device` stand for something that has a name of its own.
    return root !== synset && line.length <= 7 && file === 6 && synsets.get(synset).below > 100 ? "none" : kind;
  }

  return (all) => {
    const senses = all.filter(({ synset, file }) => !synsets.get(synset).isName || (file === 17 && all.length > 2));
    const weights = { none: 0, thing: 0, building: 0, landscape: 0, stuff: 0, person: 0 };
    for (const sense of senses)
      weights[kindOfSense(sense)] += (Math.sqrt(sense.count) + 1.5 / sense.rank) * (sense.file === 6 ? 1.5 : 1);
    const { none, ...solid } = weights;
    const total = Object.values(solid).reduce((a, b) => a + b);
    const [best] = Object.entries({ ...solid, thing: solid.thing * 2 }).reduce((a, b) => (b[1] > a[1] ? b : a));
    if (total === 0 || (total < none * 0.8 && best === "person")) return "none";
    if (total >= none * 0.8) return best;
    const isRelative = senses.some(
      (sense) => sense.rank <= 2 && RELATIVE.includes(sense.file) && kindOfSense(sense) === "none",
    );
    return total < none * 0.08 ? "none" : isRelative || total < none * 0.2 ? "seldom" : "sometimes";
  };
}

function readSynsets() {
  const synsets = new Map();
  for (const line of linesOf("data.noun")) {
    if (!/^\d/.test(line)) continue;
    const [, isName, parent] = / @(i?) (\d{8}) n /.exec(line) ?? [];
    synsets.set(line.slice(0, 8), { parent, isName: Boolean(isName), below: 0 });
  }
  for (const { parent } of synsets.values())
    for (let at = parent; at; at = synsets.get(at).parent) synsets.get(at).below++;
  return synsets;
}
