import { textOf } from "../../../core/text";
import type { Node, Statement } from "../../syntax/ast";
import { walk } from "../../syntax/ast/walk";
import { lastNameOf } from "../../world/members";

const ENDS_ACTION = /^(?:failCheck|finishGame|finishGameMsg|_?replaceAction|doInstead)$/;

/** Whether some of the code leaves by `exit`, `failCheck` or the like. */
export function endsAction(code: Node): boolean {
  let ends = false;
  walk(code, (node) => {
    ends ||= node.kind === "throw" || (node.kind === "call" && ENDS_ACTION.test(lastNameOf(node.callee)));
    return !ends;
  });
  return ends;
}

/** Words with which an English game says no. */
export const saysNo = (text: Node): boolean =>
  /\b(?:no|not|cannot|too|never|nothing|stuck|jammed|refus\w+|impossible|unable|\w+n\\?['’]t)\b/i.test(textOf(text));

/** The statements that may run, where there are only blocks and `if`s around them. */
export function leavesOf(root: Statement): Statement[] {
  const leaves: Statement[] = [];
  const pending = [root];
  for (const node of pending) {
    if (node.kind === "block") for (const statement of node.statements) pending.push(statement);
    else if (node.kind !== "if") leaves.push(node);
    else for (const { body } of [...node.branches, { body: node.otherwise }]) if (body) pending.push(body);
  }
  return leaves;
}

const REFUSING_MACRO = /^(?:illogical\w*|inaccessible|reportFailure|failCheck|exit(?:Action)?)$/;

/** Whether a method does nothing but turn the player down. */
export function onlyRefuses(code: Node | undefined): boolean {
  const leaves = code?.kind === "method" ? leavesOf(code.body) : [];
  const refuses = (leaf: Statement): boolean =>
    REFUSING_MACRO.test(/^\w*/.exec(textOf(leaf))?.[0] ?? "") || (isPrinting(leaf) && saysNo(leaf));
  return leaves.some(refuses) && leaves.every((leaf) => refuses(leaf) || isPrinting(leaf));
}

function isPrinting(statement: Statement): boolean {
  return (
    statement.kind === "expression" && statement.expression.kind === "string" && statement.expression.quote === '"'
  );
}
