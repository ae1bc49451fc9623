import { dottedPath, type PyNode, someNode } from "../../python/tree";
import { ENGINE_BUILTINS } from "../../python/vocabulary";
import { localOf } from "../../world/names";
import { namesReadBy } from "../sites";
import { throwsDice } from "../values/calls";
import { evaluate } from "../values/evaluate";
import type { Scope } from "../values/scope";
import { builtin, constantOf, stored, UNKNOWN, type Values } from "../values/value";
import type { Step } from "./points";
import type { Reaching } from "./reaching";

/** What has happened along one route, the latest first. Routes share their beginnings. */
export interface Memory {
  readonly earlier: Memory | undefined;
  readonly event:
    | { readonly kind: "ran"; readonly step: Step; readonly turns: number }
    /** These may or may not have run. */
    | { readonly kind: "skipped"; readonly steps: readonly Step[] }
    /** Chance decided this test, so what it read has not every value any more. */
    | { readonly kind: "assumed"; readonly step: Step }
    /** The route passed a test that only some other history would pass. */
    | { readonly kind: "forgot" }
    | { readonly kind: "visited"; readonly name: string }
    /** A choice was put on offer, or a one-time choice was used. */
    | { readonly kind: "offered" | "used"; readonly choice: object };
}

const callsOut = ({ kind, children: [callee] }: PyNode): boolean =>
  kind === "call" && !(callee?.kind === "name" && ENGINE_BUILTINS.has(callee.text));

/** Whether a step may change the object that a name holds, or hand it on. */
function touches({ node, use }: Step, name: string): boolean {
  return namesReadBy(node).includes(name) && (use === "dropped" || use === "given" || someNode(node, callsOut));
}

/** Reads the memories of routes. It looks back only so far in all, so that a long story costs no more than a short one. */
export class Recall {
  #effort = 4_000_000;

  constructor(private readonly reaching: Reaching) {}

  get isSpent(): boolean {
    return this.#effort <= 0;
  }

  find(memory: Memory | undefined, test: (event: Memory["event"]) => boolean): Memory | undefined {
    while (memory && !test(memory.event)) {
      memory = memory.earlier;
      this.#effort--;
    }
    return memory;
  }

  /** The last event that bears on a variable's value. */
  #lastSetting(name: string, memory: Memory | undefined, onTouch?: () => void): Memory | undefined {
    const sets = (step: Step): boolean => {
      if (step.sets.some(({ key }) => key === name)) return true;
      if (onTouch && touches(step, name)) onTouch();
      return false;
    };
    return this.find(memory, (event) =>
      event.kind === "ran"
        ? sets(event.step)
        : event.kind === "skipped"
          ? event.steps.some(sets)
          : event.kind === "forgot",
    );
  }

  scopeAt(step: Step, memory: Memory | undefined, turns: number): Scope {
    const anyRoute = this.reaching.scopeAt(step);
    const given = (last: Memory | undefined, target: (node: PyNode) => boolean): Values | undefined => {
      if (last?.event.kind !== "ran" || last.event.step.caught) return undefined;
      const value = last.event.step.sets.findLast((setting) => target(setting.target))?.value;
      return value ? evaluate(value, this.scopeAt(last.event.step, last.earlier, last.event.turns)) : UNKNOWN;
    };
    const named = (name: string): Values => {
      if (!this.reaching.sourcesAt(name, step) || this.isSpent) return anyRoute.named(name);
      let isTouched = false;
      const last = this.#lastSetting(name, memory, () => (isTouched = true));
      if (!last && !ENGINE_BUILTINS.has(name)) return [];
      const values = given(last, ({ kind, text }) => text === name && !kind.endsWith("attribute"));
      return values ? (isTouched ? stored(values) : values) : anyRoute.named(name);
    };
    const onRoute = (node: PyNode): Values | undefined => {
      const isWhole = (): boolean => !this.find(memory, ({ kind }) => kind === "forgot");
      if (node.kind === "name")
        return node.text === "_turns" ? (isWhole() ? constantOf(turns) : builtin("int")) : undefined;
      const passage = visitsAskedBy(node);
      if (passage !== undefined) return isWhole() ? this.#visits(node, passage, memory) : undefined;
      const path = node.kind === "attribute" ? dottedPath(node) : "";
      const [root = ""] = path.split(".", 1);
      if (path === "" || localOf(root, step.snippet)) return undefined;
      const bears = (other: Step): boolean =>
        other.sets.some(({ key }) => key === root || key === `.${node.text}`) ||
        (touches(other, root) && someNode(other.node, callsOut));
      const last = this.find(memory, (event) =>
        event.kind === "ran"
          ? bears(event.step)
          : event.kind === "skipped"
            ? event.steps.some(bears)
            : event.kind === "forgot",
      );
      const isOwn = (target: PyNode): boolean => dottedPath(target) === path;
      return last?.event.kind === "ran" && last.event.step.sets.some(({ target }) => isOwn(target))
        ? given(last, isOwn)
        : undefined;
    };
    return { ...anyRoute, named, onRoute };
  }

  visitsTo(name: string, memory: Memory | undefined): number {
    let count = 0;
    this.find(memory, (event) => {
      if (event.kind === "visited" && event.name === name) count++;
      return false;
    });
    return count;
  }

  #visits({ kind, children }: PyNode, name: string, memory: Memory | undefined): Values | undefined {
    const count = this.visitsTo(name, memory);
    if (kind === "compare") return constantOf(count > 0 === (children[1]?.text === "in"));
    if (count > 0 || children[2]?.text === "0") return constantOf(count);
    return kind === "call" && children.length === 2 ? constantOf(null) : undefined;
  }

  /** Whether dice or the player's typing decide this, and no earlier test has leant on the same throw. */
  isChance(node: PyNode, step: Step, memory: Memory | undefined, depth = 0): boolean {
    const scope = this.reaching.scopeAt(step);
    const isAssumed = (name: string, since?: Memory): boolean => {
      const found = this.find(
        memory,
        (event) => event === since?.event || (event.kind === "assumed" && namesReadBy(event.step.node).includes(name)),
      );
      return found !== undefined && found !== since;
    };
    if (throwsDice(node, scope)) return true;
    return someNode(node, ({ kind, text }) => {
      if (kind !== "name" || depth > 3) return false;
      if (text === "_inputs") return !isAssumed(text);
      const last = this.#lastSetting(text, memory);
      if (last?.event.kind !== "ran" || isAssumed(text, last)) return false;
      const value = last.event.step.sets.find(({ key }) => key === text)?.value;
      return value !== undefined && this.isChance(value, last.event.step, last.earlier, depth + 1);
    });
  }
}

/** The passage in `_visits["Inn"]`, `_visits.get("Inn", 0)` or `"Inn" in _visits`. */
function visitsAskedBy({ kind, children: [first, second, third, fourth] }: PyNode): string | undefined {
  if (kind === "compare")
    return third?.text === "_visits" && first?.kind === "string" && second?.text.endsWith("in") && !fourth
      ? first.text
      : undefined;
  const asks =
    kind === "subscript" ? dottedPath(first) === "_visits" : kind === "call" && dottedPath(first) === "_visits.get";
  return asks && second?.kind === "string" ? second.text : undefined;
}
