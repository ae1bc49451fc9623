import { groupBy, memoize } from "../../../core/collections";
import { type Snippet, snippetsOf } from "../../syntax/snippets";
import type { Choice, Content, Node, Passage } from "../../syntax/tree";
import { isElse, outlineOf } from "../../syntax/walk";
import { Builder, type Point, type Step } from "./points";
import { layStatements } from "./python-flow";

export interface PassageFlow {
  readonly entry: Point;
  /** In the order in which the engine runs them. */
  readonly steps: readonly Step[];
  /** Where the choices are offered: first, and after each `@join`. */
  readonly menus: readonly Point[];
}

/** A passage as the engine runs it: top-level code first, then a top-level jump, or else the text and the choices. */
export const flowOf = memoize((passage: Passage): PassageFlow => {
  const builder = new Builder(passage);
  const snippets = groupBy(snippetsOf(passage), ({ node }) => node);
  const of = (node: Node | undefined): Snippet[] => snippets.get(node) ?? [];
  let choices: [choice: Choice, nested: boolean][] = [];

  function add(snippet: Snippet | undefined, use: Step["use"], optional = false): Step | undefined {
    if (!snippet || snippet.broken) return undefined;
    return snippet.facts.tree.children.map((node) => builder.add(node, snippet, use, optional))[0];
  }

  function show(node: Node, { inlines }: Content): void {
    const outer = new Set(
      inlines.map((inline) =>
        inline.kind === "either" ? inline.condition : inline.kind === "expression" && inline.code,
      ),
    );
    for (const snippet of of(node))
      if (snippet.role === "expression" || snippet.role === "either")
        add(
          snippet,
          snippet.role === "either" ? "tested" : "shown",
          !outer.has(snippet.formatted?.whole ?? snippet.code),
        );
  }

  function lay(node: Node, nested: boolean): void {
    const [first] = of(node);
    switch (node.kind) {
      case "prose":
        return first && show(node, node);
      case "dropped":
        // What was meant as a jump may have been meant to leave.
        if (node.takenFor === "jump") builder.leavings++;
        return node.content && show(node, node.content);
      case "statement":
      case "python":
        return first && !first.broken ? layStatements(builder, first) : undefined;
      case "render":
        return void add(first, "given");
      case "hook":
        builder.advance().hook = node;
        builder.leavings++;
        return void builder.advance();
      case "jump":
        add(first, "given");
        builder.at.exit = node;
        return builder.leave();
      case "choice":
        choices.push([node, nested]);
        if (!nested) return;
        builder.advance().offers = node;
        builder.offerings++;
        return void builder.advance();
      case "if": {
        const conditions = new Map(of(node).map((snippet) => [snippet.line, snippet]));
        return builder.branches(
          node.branches.map((branch) => ({
            test: () => add(conditions.get(branch.line), "tested"),
            always: isElse(branch),
            body: () => branch.body.forEach((inner) => lay(inner, true)),
          })),
        );
      }
      case "for":
        return builder.loop(
          () => add(first, "looped"),
          () => node.body.forEach((inner) => lay(inner, true)),
        );
    }
  }

  const menus: Point[] = [];
  /** Ends a section. What follows is reached by its `-> @join` choices. */
  function offer(): void {
    const menu = builder.advance();
    const joined = builder.point();
    menu.isMenu = true;
    menus.push(menu);
    for (const [call, nested] of choices) {
      builder.at = builder.link(menu, builder.point(), { call, nested });
      if (call.condition) {
        const test = add(
          of(call).find(({ role }) => role === "choice-condition"),
          "tested",
        );
        builder.at = builder.link(builder.at, builder.point(), { test, holds: true });
      }
      show(call, call.content);
      add(
        of(call).find(({ role }) => role === "arguments"),
        "given",
      );
      for (const inner of call.body) lay(inner, true);
      if (call.target.text === "@join") builder.link(builder.at, joined);
      else builder.at.exit = call;
    }
    choices = [];
    builder.at = joined;
  }

  const runsFirst = ({ kind }: Node): boolean => kind === "statement" || kind === "python" || kind === "hook";
  const { exit } = outlineOf(passage);
  for (const snippet of of(undefined)) add(snippet, "given", true);
  for (const node of passage.body) if (runsFirst(node)) lay(node, false);
  if (exit) lay(exit, false);
  for (const node of passage.body) {
    if (node.kind === "join") offer();
    else if (!runsFirst(node) && node !== exit && (node.kind !== "prose" || snippets.has(node))) lay(node, false);
  }
  offer();
  return { entry: builder.entry, steps: builder.steps, menus };
});
