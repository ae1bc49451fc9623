import type { PyNode } from "../../python/tree";
import type { Snippet } from "../../syntax/snippets";
import type { Builder, Point } from "./points";

/** Lays out the statements of a `~` line, a `@py:` block or the imports. */
export function layStatements(builder: Builder, snippet: Snippet): void {
  const lay = (node: PyNode | undefined, loop?: { again: Point; out: Point }): void => {
    if (!node) return;
    const { kind, text, children } = node;
    const [first, second, third] = children;
    if (kind === "if") {
      builder.branches(
        children.flatMap((child, at) => {
          if (at % 2 === 1) return [];
          if (child.kind === "branch") return { always: true, body: () => lay(child, loop) };
          return { test: () => builder.add(child, snippet, "tested"), body: () => lay(children[at + 1], loop) };
        }),
      );
    } else if (kind === "loop" && first) {
      const collection = first.kind === "assign" && first.text === "for" ? first.children[0]?.children[0] : undefined;
      builder.loop(
        () => builder.add(collection ?? first, snippet, collection ? "looped" : "tested"),
        (again, out) => {
          if (collection) builder.add(first, snippet, "dropped");
          lay(second, { again, out });
        },
        () => lay(third, loop),
      );
    } else if (kind === "leave") {
      builder.add(node, snippet, "dropped");
      if (builder.attempts > 0 && text === "raise") return;
      if (loop && text !== "raise") builder.link(builder.at, text === "break" ? loop.out : loop.again);
      builder.leave();
    } else if (kind === "attempt") {
      builder.attempts++;
      builder.branches([{ body: () => children.forEach((child) => lay(child, loop)) }]);
      builder.attempts--;
    } else if ((kind === "group" && text === "") || kind === "branch") {
      // The handlers of a `try` and the cases of a `match` may or may not run.
      for (const child of children)
        if (child.kind === "branch") builder.branches([{ body: () => lay(child, loop) }]);
        else lay(child, loop);
    } else builder.add(node, snippet, kind === "group" ? "given" : "dropped");
  };
  lay(snippet.facts.tree);
}
