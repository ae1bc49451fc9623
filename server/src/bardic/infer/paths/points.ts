import { memoize } from "../../../core/collections";
import type { Edge } from "../../../core/flow";
import { assignmentsOf, type PyNode } from "../../python/tree";
import type { Snippet } from "../../syntax/snippets";
import type { Choice, Hook, Jump, Passage } from "../../syntax/tree";
import { localOf } from "../../world/names";

/** A statement or an expression that runs as one. */
export interface Step {
  readonly node: PyNode;
  readonly snippet: Snippet;
  /** What becomes of its value. */
  readonly use: "dropped" | "shown" | "tested" | "looped" | "given";
  /** It may not run when its neighbours do. */
  readonly optional: boolean;
  /** A `try` catches its failure. */
  readonly caught: boolean;
  readonly point: Point;
  readonly sets: readonly Setting[];
}

/** A step gives a variable, or with a dot before its key an attribute, a value. */
export interface Setting {
  readonly key: string;
  readonly target: PyNode;
  /** None where it is not written out. `del` is its own value. */
  readonly value: PyNode | undefined;
}

/** What taking an edge means. */
export interface Way {
  /** A condition, or a loop's collection, and whether it held or had an item. */
  readonly test?: Step;
  readonly holds?: boolean;
  /** The player picks this, or the engine follows it. */
  readonly call?: Choice | Jump;
  /** The choice stands inside an `@if` or a `@for`, and is offered only if play went through there. */
  readonly nested?: boolean;
  /** A line that Bardic cannot read was meant to lead here. */
  readonly meant?: boolean;
}

/** Branches that part at a point. */
export interface Fork {
  readonly rejoin: Point;
  /** The places in its passage's `steps` of all that lies in the branches. */
  readonly from: number;
  readonly to: number;
  /** A branch may leave, or offer a choice or start a hook. */
  readonly leaves: boolean;
  readonly offers: boolean;
}

/** A run of steps. */
export interface Point {
  readonly passage: Passage | undefined;
  readonly steps: Step[];
  readonly edges: Edge<Point, Way>[];
  fork?: Fork;
  /** The engine offers the choices here. */
  isMenu?: boolean;
  /** Getting here puts this choice among them. */
  offers?: Choice;
  hook?: Hook;
  /** Where the story goes after it. */
  exit?: Choice | Jump;
}

const settingsOf = memoize((statement: PyNode): readonly Setting[] => {
  const found: Setting[] = [];
  const add = (target: PyNode, value: PyNode | undefined): void => {
    if (target.kind === "bind" || target.kind === "name") found.push({ key: target.text, target, value });
    else if (target.kind.endsWith("attribute")) found.push({ key: `.${target.text}`, target, value });
  };
  const visit = (node: PyNode): void => {
    const { kind, children } = node;
    const [first] = children;
    if (kind === "assign" || kind === "declare") {
      const value = children[kind === "assign" ? 0 : 2];
      if (value) visit(value);
      for (const pair of assignmentsOf(node)) add(...pair);
    } else if (kind === "bind") add(node, undefined);
    else if (kind === "delete") for (const child of children) add(child, node);
    else if (kind === "import" || kind === "from") for (const bound of children.slice(-1)) add(bound, node);
    else if (first && (kind === "def" || kind === "class" || kind === "augment")) add(first, node);
    else if (kind !== "lambda" && kind !== "comprehension") children.forEach(visit);
  };
  visit(statement);
  return found;
});

const NOTHING: readonly never[] = [];
const ONWARD: Way = {};
/** What holds at a step is worked out from the start of its point, so a point is kept short. */
const MOST_STEPS = 32;

/** Lays out points as code is read from top to bottom. */
export class Builder {
  readonly steps: Step[] = [];
  readonly entry: Point;
  at: Point;
  /** How many ways out, and how many choices, have been laid so far. */
  leavings = 0;
  offerings = 0;
  attempts = 0;

  constructor(private readonly passage: Passage | undefined) {
    this.at = this.entry = this.point();
  }

  point(): Point {
    return { passage: this.passage, steps: [], edges: [] };
  }

  link(from: Point, to: Point, label = ONWARD): Point {
    from.edges.push({ from, to, label });
    return to;
  }

  /** Goes on in a new point. */
  advance(): Point {
    return (this.at = this.link(this.at, this.point()));
  }

  /** Nothing leads to what follows. */
  leave(): void {
    this.leavings++;
    this.at = this.point();
  }

  add(node: PyNode, snippet: Snippet, use: Step["use"], optional = false): Step {
    const point = this.at.steps.length < MOST_STEPS ? this.at : this.advance();
    const sets =
      snippet.mode === "statements"
        ? settingsOf(node).filter(({ key }) => localOf(key, snippet)?.lost !== false)
        : NOTHING;
    const step = { node, snippet, use, optional, caught: this.attempts > 0, point, sets };
    point.steps.push(step);
    this.steps.push(step);
    return step;
  }

  /** The first branch whose test holds runs. One with `always` is an `else`, and one with no test may or may not run. */
  branches(list: readonly { test?: () => Step | undefined; always?: boolean; body: () => void }[]): void {
    const rejoin = this.point();
    const forks: ((to: number) => void)[] = [];
    for (const { test, always, body } of list) {
      if (always) {
        body();
        break;
      }
      const step = test?.();
      const { at: fork, leavings, offerings } = this;
      const from = this.steps.length;
      forks.push(
        (to) =>
          (fork.fork = { rejoin, from, to, leaves: this.leavings > leavings, offers: this.offerings > offerings }),
      );
      this.at = this.link(fork, this.point(), { test: step, holds: true });
      body();
      this.link(this.at, rejoin);
      this.at = this.link(fork, this.point(), { test: step, holds: false });
    }
    this.at = this.link(this.at, rejoin);
    for (const close of forks) close(this.steps.length);
  }

  /** `body` is given the points that `continue` and `break` lead to. */
  loop(test: () => Step | undefined, body: (again: Point, out: Point) => void, otherwise?: () => void): void {
    const out = this.point();
    const again = this.advance();
    const step = test();
    const { at: fork, leavings, offerings } = this;
    const from = this.steps.length;
    this.at = this.link(fork, this.point(), { test: step, holds: true });
    body(again, out);
    this.link(this.at, again);
    this.at = this.link(fork, this.point(), { test: step, holds: false });
    otherwise?.();
    this.at = this.link(this.at, out);
    fork.fork = {
      rejoin: out,
      from,
      to: this.steps.length,
      leaves: this.leavings > leavings,
      offers: this.offerings > offerings,
    };
  }
}
