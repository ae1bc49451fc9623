export { doubleQuotedInExpression } from "./double-quoted-in-expression";
export { doubleQuotedValue } from "./double-quoted-value";
export { singleQuotedText } from "./single-quoted-text";
