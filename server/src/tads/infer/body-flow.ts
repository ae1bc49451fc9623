import { type Flow, FlowGraph } from "../../core/flow";
import type { Expression, Node, Statement } from "../syntax/ast";
import { childrenOf } from "../syntax/ast/walk";
import type { NodeOf } from "./code";

/** A node stands for the moment when it has just run. The rest are junctions. */
export type Point = Node | { readonly kind?: undefined };

export interface BodyFlow {
  readonly entry: Point;
  /** An edge's label is the test whose outcome chose it. */
  readonly flow: Flow<Point, Expression | undefined>;
}

/** What can run after what in a method, a function or an expression. */
export function bodyFlowOf(root: Node): BodyFlow {
  const entry = {};
  return { entry, flow: new Wiring(root, entry).flow };
}

/** A statement that `break`, `continue` or an exception can leave. */
interface Enclosing {
  readonly outer: Enclosing | undefined;
  readonly label?: string | undefined;
  readonly broken?: Point;
  readonly continued?: Point;
  readonly thrown?: Point;
}

interface Task {
  readonly node: Node;
  readonly from: Point;
  readonly within: Enclosing | undefined;
  /** For a condition, where it leads when it holds and when it does not. */
  readonly outcomes?: readonly [Point, Point];
}

/** Each node is wired knowing only its children, so no step waits for another and nothing recurs. */
class Wiring {
  readonly flow = new FlowGraph<Point, Expression | undefined>();
  readonly #tasks: Task[];
  readonly #labels = new Map<string, Point>();
  readonly #labelOf = new Map<Node, string>();
  #within: Enclosing | undefined;

  constructor(root: Node, entry: Point) {
    this.#tasks = [{ node: root, from: entry, within: undefined }];
    for (let task; (task = this.#tasks.pop());) {
      this.#within = task.within;
      if (task.outcomes) this.#wireTest(task.node as Expression, task.from, ...task.outcomes);
      else this.#wire(task.node, task.from);
    }
  }

  #link(from: Point, to: Point | undefined, test?: Expression): void {
    if (to) this.flow.link(from, to, test);
  }

  /** Returns the point after the node. */
  #run(node: Node | undefined, from: Point, within = this.#within): Point {
    if (node) this.#tasks.push({ node, from, within });
    return node ?? from;
  }

  #runAll(nodes: readonly (Node | undefined)[], from: Point): Point {
    return nodes.reduce<Point>((before, node) => this.#run(node, before), from);
  }

  #test(node: Expression, from: Point, holds: Point = {}, fails: Point = {}): readonly [Point, Point] {
    const outcomes = [holds, fails] as const;
    this.#tasks.push({ node, from, within: this.#within, outcomes });
    return outcomes;
  }

  #wireTest(node: Expression, from: Point, holds: Point, fails: Point): void {
    if (node.kind === "unary" && node.operator === "!") this.#test(node.operand, from, fails, holds);
    else if (node.kind === "binary" && node.operator === "&&")
      this.#test(node.right, this.#test(node.left, from, {}, fails)[0], holds, fails);
    else if (node.kind === "binary" && node.operator === "||")
      this.#test(node.right, this.#test(node.left, from, holds, {})[1], holds, fails);
    else {
      const word = node.kind === "keyword" ? node.word : undefined;
      this.#run(node, from);
      if (word !== "nil") this.#link(node, holds, node);
      if (word !== "true") this.#link(node, fails, node);
    }
  }

  #wire(node: Node, from: Point): void {
    switch (node.kind) {
      case "binary":
        if (node.operator === "&&" || node.operator === "||") return this.#wireTest(node, from, node, node);
        if (node.operator !== "??") break;
        return this.#link(this.#run(node.right, this.#test(node.left, from, node)[1]), node);
      case "conditional":
        return this.#wireBranches(node, from, [{ condition: node.condition, body: node.then }], node.otherwise);
      case "if":
        return this.#wireBranches(node, from, node.branches, node.otherwise);
      case "embedding":
        // The parts of an <<if>> do not nest, so all that follows counts as chosen by it.
        if (node.expression && /if$|unless$/.test(node.form)) return void this.#test(node.expression, from, node, node);
        break;
      case "while":
      case "do":
      case "for":
        return this.#wireLoop(node, from);
      case "switch":
        return this.#wireSwitch(node, from);
      case "try":
        return this.#wireTry(node, from);
      case "return":
      case "throw":
        return void this.#run(node.value, from);
      case "break":
      case "continue":
        return this.#link(from, this.#target(node.kind === "break" ? "broken" : "continued", node.label?.text));
      case "goto":
        return this.#link(from, this.#label(node.label?.text));
      case "label":
        this.#link(this.#label(node.label?.text), node);
        break;
      case "block":
        return this.#wireBlock(node, from);
      case "anonymous-function":
      case "function":
      case "method":
        // Its parameters get their values at the node. The code around it goes on without running its body.
        this.#link(from, node);
        for (const child of childrenOf(node))
          if (child) this.#tasks.push({ node: child, from: node, within: undefined });
        return;
      case "catch":
        this.#link(from, node);
        return void this.#run(node.body, node);
    }
    this.#link(this.#runAll(childrenOf(node), from), node);
    if (node.kind === "local" || node.kind === "assignment") this.#link(node, this.#target("thrown"));
  }

  #wireBlock(node: NodeOf<"block">, from: Point): void {
    let [end, label] = [from, undefined as string | undefined];
    for (const statement of node.statements) {
      if (label) this.#labelOf.set(statement, label);
      end = this.#run(statement, end, label ? { outer: this.#within, label, broken: statement } : this.#within);
      label = statement.kind === "label" ? statement.label?.text : undefined;
    }
    this.#link(end, node);
  }

  #wireBranches(
    node: Node,
    from: Point,
    branches: readonly { condition: Expression; body: Node }[],
    last?: Node,
  ): void {
    for (const { condition, body } of branches) {
      const [holds, fails] = this.#test(condition, from);
      this.#link(this.#run(body, holds), node);
      from = fails;
    }
    this.#link(this.#run(last, from), node);
  }

  #wireLoop(node: NodeOf<"while" | "do" | "for">, from: Point): void {
    const [head, body, continued] = [{}, {}, {}];
    const steps = node.kind === "for" ? node.initializers : [];
    let tested: Point = head;
    for (const step of steps) {
      if (step.kind !== "iteration") from = this.#run(step, from);
      else {
        from = this.#runAll([step.source, step.to, step.step], from);
        this.#link(tested, node);
        this.#link(tested, (tested = step));
      }
    }
    this.#link(from, node.kind === "do" ? body : head);
    if (node.condition) this.#test(node.condition, tested, body, node);
    else this.#link(tested, body);
    const label = this.#labelOf.get(node);
    this.#link(this.#run(node.body, body, { outer: this.#within, label, broken: node, continued }), continued);
    this.#link(this.#run(node.kind === "for" ? node.update : undefined, continued), head);
  }

  #wireSwitch(node: NodeOf<"switch">, from: Point): void {
    const { subject, body } = node;
    const cases = body.statements.filter((statement: Statement) => statement.kind === "case");
    this.#run(subject, from);
    for (const each of cases) this.#link(subject, each, subject);
    if (cases.every((each) => "value" in each && each.value)) this.#link(subject, node, subject);
    this.#link(this.#run(body, {}, { outer: this.#within, broken: node }), node);
  }

  #wireTry(node: NodeOf<"try">, from: Point): void {
    const [thrown, done] = [{}, {}];
    this.#link(from, thrown);
    this.#link(thrown, this.#target("thrown"));
    this.#link(this.#run(node.body, from, { outer: this.#within, thrown }), done);
    for (const handler of node.catches) {
      this.#run(handler, thrown);
      this.#link(handler.body, done);
    }
    if (node.finalizer) this.#link(thrown, done);
    this.#link(this.#run(node.finalizer, done), node);
  }

  #label(name = ""): Point {
    if (!this.#labels.has(name)) this.#labels.set(name, {});
    return this.#labels.get(name) ?? {};
  }

  #target(way: "broken" | "continued" | "thrown", label?: string): Point | undefined {
    for (let at = this.#within; at; at = at.outer) {
      // A label on a plain block does not catch a bare `break`.
      const fits = label === undefined ? at.label === undefined || at.continued : at.label === label;
      if (fits && at[way]) return at[way];
    }
    return undefined;
  }
}
