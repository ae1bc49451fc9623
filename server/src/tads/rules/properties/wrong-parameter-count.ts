import { memoize } from "../../../core/collections";
import type { Method, Parameter } from "../../syntax/ast";
import { declarationsIn, type WorldObject } from "../../world";
import { searchChunks } from "../../world/members";
import type { SymbolTable } from "../../world/symbols";
import { libraryClassesIn } from "../../world/lineage";
import { defineRule, example } from "../define";

export const wrongParameterCount = defineRule({
  code: "W254",
  name: "wrong-parameter-count",
  severity: "warning",
  help: {
    finds: "An override of a library's method that cannot take the arguments that the library's own does.",
    why: "The compiler does not compare them. The game stops with “wrong number of arguments” when the library calls it.",
    wrong: example(`bell: Thing 'bell' 'bell' afterTravel(traveler) { "Ding. "; };`),
    right: example(`bell: Thing 'bell' 'bell' afterTravel(traveler, connector) { "Ding. "; };`),
  },
  check({ story: { world }, report }) {
    const { base } = world.symbols;
    // adv3Lite's methods gain parameters from one version to the next.
    if (!base || (world.outlined && world.library === "adv3Lite")) return;
    for (const { node, name, method } of oddMethodsOver(base)(world)) {
      const object = world.objectOf(node);
      const usual = object && libraryMethod(object, name.text);
      if (!object || !usual || node.damaged || agree(method, usual)) continue;
      if (variesByClass(object, name.text)) continue;
      // The game may have made the name its own.
      if (world.usesOf(name.text).some(({ call }) => call && takes(method, call.args.length))) continue;
      const names = usual.parameters.map((parameter) => parameter.name?.text ?? "...");
      const given = names.length === 1 ? "1 argument" : `${names.length} arguments`;
      report(name, `The library calls '${name.text}' with ${given}, so the game stops here with a run-time error`, {
        hint: world.outlined ? "Give it as many parameters." : `Write ${name.text}(${names.join(", ")}).`,
      });
    }
  },
});

const least = (parameters: readonly Parameter[]): number =>
  parameters.filter(({ form, optional, initial }) => form === "positional" && !optional && !initial).length;

const most = (parameters: readonly Parameter[]): number =>
  parameters.some(({ form }) => form === "rest") ? Infinity : parameters.filter(({ form }) => form !== "named").length;

const takes = ({ parameters }: Method, count: number): boolean =>
  least(parameters) <= count && count <= most(parameters);

const agree = (one: Method, other: Method): boolean =>
  takes(one, least(other.parameters)) || takes(other, least(one.parameters));

/** The methods that disagree with some method of the same name in the library. */
const oddMethodsOver = memoize((library: SymbolTable) => {
  const shapes = new Map<string, Method[]>();
  const shapesOf = (name: string): Method[] => {
    const methods = library.propertySitesOf(name).flatMap(({ node }) => {
      const value = "properties" in node && library.definitionOf(node)?.body.properties.get(name)?.value;
      return value && value.kind === "method" ? [value] : [];
    });
    const distinct = [...new Map(methods.map((method) => [method.parameters.length, method])).values()];
    shapes.set(name, distinct);
    return distinct;
  };
  return searchChunks((chunk) =>
    declarationsIn(chunk).bodies.flatMap(({ node }) =>
      node.properties.flatMap(({ name, value: method }) => {
        if (method.kind !== "method" || name.origin !== "source" || name.text === "construct") return [];
        const usual = shapes.get(name.text) ?? shapesOf(name.text);
        return usual.some((other) => !agree(method, other)) ? [{ node, name, method }] : [];
      }),
    ),
  );
});

/** The method that the object's own overrides, if that is the library's. */
function libraryMethod(object: WorldObject, name: string): Method | undefined {
  const layers = object.definitions.map((_, layer) => object.ownIn(layer, name));
  const value = layers.findLast((own) => own?.inLibrary) ?? object.inherited(name);
  return value?.inLibrary && value.node.kind === "method" ? value.node : undefined;
}

/** Where a base class takes any arguments, each kind of object is called with as many as suit it. */
function variesByClass(object: WorldObject, name: string): boolean {
  return libraryClassesIn(object.lineage).some((ancestor) => {
    const value = ancestor.own(name);
    return value?.inLibrary && value.node.kind === "method" && most(value.node.parameters) === Infinity;
  });
}
