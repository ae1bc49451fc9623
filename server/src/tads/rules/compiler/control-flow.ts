import { memoize } from "../../../core/collections";
import type { NodeOf } from "../../infer/code";
import type { Expression, Statement } from "../../syntax/ast";
import { firstOperandOf, fold, isTrue } from "../../syntax/ast/fold";
import type { CodeBody } from "./bodies";

// t3make's own reckoning of how a statement can end. It is cruder than a flow graph, and its warnings follow from it.

const [NEXT, VALUE, VOID, BREAK, CONTINUE] = [1, 2, 4, 8, 16];

export interface Flow {
  /** The first of each run of statements that cannot be reached. */
  readonly unreachable: readonly { readonly statement: Statement; readonly after: Statement }[];
  readonly returnsValue: boolean;
  readonly returnsNothing: boolean;
  readonly fallsOff: boolean;
}

/** `undefined` where the flow hangs on `defined()`, which the rest of the game decides. */
export const flowOf = memoize((body: CodeBody): Flow | undefined => {
  const reader = new FlowReader(new Set(body.all("break").map(({ label }) => label?.text)));
  const ends = reader.endsOf(body.code.body);
  if (reader.isOpen) return undefined;
  const { unreachable } = reader;
  return { unreachable, returnsValue: !!(ends & VALUE), returnsNothing: !!(ends & VOID), fallsOff: !!(ends & NEXT) };
});

/** The parser's limit on nesting bounds the recursion. */
class FlowReader {
  readonly unreachable: Flow["unreachable"][number][] = [];
  isOpen = false;

  constructor(private readonly brokenOutOf: ReadonlySet<string | undefined>) {}

  endsOf(node: Statement | undefined): number {
    switch (node?.kind) {
      case "block":
        return this.#block(node.statements);
      case "if":
        return this.#if(node);
      case "while":
      case "for": {
        const holds = node.condition ? this.#holds(node.condition) : true;
        if (holds === false && node.kind === "for") return NEXT;
        const iterates = node.kind === "for" && node.initializers.some(({ kind }) => kind === "iteration");
        return leavingLoop(this.endsOf(node.body) & ~NEXT) | (holds && !iterates ? 0 : NEXT);
      }
      case "do": {
        const ends = this.endsOf(node.body);
        return leavingLoop(this.#holds(node.condition) ? ends & ~NEXT : ends);
      }
      case "switch": {
        const ends = this.endsOf(node.body);
        const hasDefault = node.body.statements.some((each) => each.kind === "case" && !each.value);
        return (ends & ~BREAK) | (ends & BREAK || !hasDefault ? NEXT : 0);
      }
      case "try": {
        const ends = node.catches.reduce((all, { body }) => all | this.endsOf(body), this.endsOf(node.body));
        const last = this.endsOf(node.finalizer);
        return (last & NEXT ? ends : 0) | (last & ~NEXT);
      }
      case "return":
        return node.value ? VALUE : VOID;
      case "break":
        return node.label ? 0 : BREAK;
      case "continue":
        return node.label ? 0 : CONTINUE;
      case "goto":
      case "throw":
        return 0;
      default:
        return NEXT;
    }
  }

  #block(statements: readonly Statement[]): number {
    let ends = 0;
    /** The statement after which the flow stopped, until a label starts it again. */
    let stop: Statement | undefined;
    let isReported = false;
    let isLeftByLabel = false;
    for (const statement of statements) {
      if (statement.kind === "local" && !statement.value) continue;
      if (stop && !startsWithLabel(statement)) {
        if (!isReported) this.unreachable.push({ statement, after: stop });
        isReported = true;
        continue;
      }
      const own = this.endsOf(statement);
      ends |= own & ~NEXT;
      stop = own & NEXT || isLeftByLabel ? undefined : statement;
      isReported = false;
      isLeftByLabel = statement.kind === "label" && (isLeftByLabel || this.brokenOutOf.has(statement.label?.text));
    }
    return stop ? ends : ends | NEXT;
  }

  #if({ branches, otherwise }: NodeOf<"if">): number {
    let ends = 0;
    for (const { condition, body } of branches) {
      const holds = this.#holds(condition);
      if (holds !== false) ends |= this.endsOf(body);
      if (holds) return ends;
    }
    return ends | this.endsOf(otherwise);
  }

  #holds(condition: Expression): boolean | undefined {
    this.isOpen ||= ["defined", "objref"].includes(firstOperandOf(condition).kind);
    const value = fold(condition);
    return value === undefined ? undefined : isTrue(value);
  }
}

const leavingLoop = (ends: number): number => (ends & ~(BREAK | CONTINUE)) | (ends & BREAK ? NEXT : 0);

function startsWithLabel(statement: Statement | undefined): boolean {
  while (statement?.kind === "block") statement = statement.statements[0];
  return statement?.kind === "label" || statement?.kind === "case";
}
