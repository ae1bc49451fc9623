import { lacks } from "./classes";
import { exactItemsOf } from "./items";
import {
  builtin,
  type Constant,
  constantIn,
  constantOf,
  type Family,
  familyOf,
  UNKNOWN,
  union,
  type Value,
  type Values,
} from "./value";

/** `undefined` where it can go either way. */
export function truthOf(values: Values): boolean | undefined {
  const [truth, other] = truthsOf(values);
  return other === undefined ? truth : undefined;
}

export function truthsOf(values: Values): boolean[] {
  const truths = values.map(truthOfOne);
  return [true, false].filter((truth) => truths.some((own) => own !== !truth));
}

function truthOfOne(value: Value): boolean | undefined {
  if (value.kind !== "instance") return value.kind === "unknown" ? undefined : true;
  if (value.constant !== undefined) return Boolean(value.constant);
  if (!value.type.builtin) return isPlain(value, "bool", "len") || undefined;
  const items = exactItemsOf(value);
  return items && items.length > 0;
}

/** Whether it is a function, or one of the author's objects that has none of these special methods. */
export function isPlain(value: Value, ...methods: string[]): boolean {
  if (value.kind === "class") return !value.type.open && !value.type.builtin && !value.type.isEnum;
  if (value.kind !== "instance") return value.kind !== "unknown";
  return !value.type.builtin && !value.declared && lacks(value.type, ...methods);
}

/** Whether the two are of kinds that are never equal. */
export function areStrangers(a: Value, b: Value): boolean {
  const [one, other] = [familyOf(a), familyOf(b)];
  if (one && other) return one !== other && one !== "view" && other !== "view";
  return one ? isPlain(b, "eq") : other !== undefined && isPlain(a, "eq");
}

function equal(a: Value, b: Value): boolean | undefined {
  const [one, other] = [constantIn(a), constantIn(b)];
  if (one === undefined || other === undefined) return areStrangers(a, b) ? false : undefined;
  return asNumber(one) === asNumber(other);
}

const asNumber = (constant: Constant): Constant => (typeof constant === "boolean" ? Number(constant) : constant);

function holds(a: Value, operator: string, b: Value): boolean | undefined {
  const [one, other] = [constantIn(a), constantIn(b)];
  if (operator === "==") return equal(a, b);
  if (operator === "is")
    return equal(a, b) && (one === other ? typeof one === "boolean" || one === null || undefined : false);
  if (operator === "in") {
    if (typeof one === "string" && typeof other === "string") return other.includes(one);
    const answers = exactItemsOf(b)?.map((item) => compared([a], "==", item));
    return answers && (answers.includes(true) || (answers.includes(undefined) ? undefined : false));
  }
  if (typeof one !== "number" || typeof other !== "number") return undefined;
  return operator === "<"
    ? one < other
    : operator === ">"
      ? one > other
      : operator === "<="
        ? one <= other
        : one >= other;
}

const OPPOSITES: Readonly<Record<string, string>> = { "!=": "==", "is not": "is", "not in": "in" };

/** The answer to a comparison, if it is always the same. */
export function compared(left: Values, operator: string, right: Values): boolean | undefined {
  const plain = OPPOSITES[operator];
  let answer: boolean | undefined;
  for (const a of left) {
    for (const b of right) {
      const own = holds(a, plain ?? operator, b);
      if (own === undefined || own === !(answer ?? own)) return undefined;
      answer = own;
    }
  }
  return plain && answer !== undefined ? !answer : answer;
}

const isSequence = (family: Family | undefined): boolean => family === "str" || family === "list" || family === "tuple";

/** The kind that arithmetic on two built-in kinds gives, or none where Python refuses. */
function resultFamily(a: Family, operator: string, b: Family): Family | undefined {
  if (a === "number" && b === "number") return operator === "@" ? undefined : a;
  if (operator === "+") return a === b && isSequence(a) ? a : undefined;
  if (operator === "*") return a === "number" && isSequence(b) ? b : b === "number" && isSequence(a) ? a : undefined;
  if (operator === "%") return a === "str" ? a : undefined;
  if (!"-|&^".includes(operator)) return undefined;
  if (a === "view" || b === "view" || (a === "set" && b === "set")) return "set";
  return operator === "|" && a === "dict" && b === "dict" ? a : undefined;
}

const FOLDS: Readonly<Record<string, (a: number, b: number) => number>> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
};

/** With `exactly`, sums of constants are worked out. That would never settle where all routes are followed at once. */
export function combined(left: Values, operator: string, right: Values, exactly: boolean): Values {
  return union(left, (a) =>
    union(right, (b) => {
      const [one, other] = [constantIn(a), constantIn(b)];
      const fold = exactly ? FOLDS[operator] : undefined;
      if (fold && typeof one === "number" && typeof other === "number") return constantOf(fold(one, other));
      const [first, second] = [familyOf(a), familyOf(b)];
      if (first === "str" && (operator === "+" || operator === "%")) return builtin("str");
      const family = first && second && resultFamily(first, operator, second);
      return family ? builtin(family === "number" ? "int" : family) : UNKNOWN;
    }),
  );
}

const METHODS: Readonly<Record<string, string>> = {
  "+": "add",
  "-": "sub",
  "*": "mul",
  "/": "truediv",
  "//": "floordiv",
  "%": "mod",
  "**": "pow",
};

/** Whether Python raises a TypeError. `inPlace` is for `+=` and its like. */
export function refuses(a: Value, operator: string, b: Value, inPlace = false): boolean {
  if (operator === "in" || operator === "not in") {
    if (familyOf(b) !== "str") return !isIterable(b) && (familyOf(b) !== undefined || isPlain(b, "contains"));
    return familyOf(a) ? familyOf(a) !== "str" : isPlain(a);
  }
  const [one, other] = [familyOf(a), familyOf(b)];
  const isOrder = /^[<>]=?$/.test(operator);
  const method = METHODS[operator];
  // `Pet | None` is a type, so these are judged only between built-in kinds.
  if (!isOrder && !method && !(one && other && "&|".includes(operator))) return false;
  if (inPlace && one === "list" && operator === "+") return !isIterable(b);
  if (one && other) {
    if (!isOrder) return resultFamily(one, operator, other) === undefined;
    return (
      one !== "view" && other !== "view" && (one !== other || !(isSequence(one) || one === "number" || one === "set"))
    );
  }
  if (one === "str" && operator === "%") return false;
  const methods = method ? [method, `r${method}`, `i${method}`, "index"] : ["lt", "gt", "le", "ge"];
  // `@dataclass(order=True)` compares two of a class.
  if (isOrder && !one && !other) return false;
  return (one !== undefined || isPlain(a, ...methods)) && (other !== undefined || isPlain(b, ...methods));
}

/** False only where it surely is not. */
export function isIterable(value: Value): boolean {
  const family = familyOf(value);
  return family ? family !== "number" && family !== "NoneType" : !isPlain(value, "iter", "getitem");
}
