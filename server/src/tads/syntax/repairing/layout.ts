// The compiler ignores layout. It still shows what the author meant, which is what recovery needs.

const TAB_WIDTH = 4;

/** The column of `offset` if only spaces come before it on its line, else -1. */
export function indentAt(text: string, offset: number): number {
  let width = 0;
  for (let at = offset - 1; at >= 0; at--) {
    const character = text[at];
    if (character === "\n" || character === "\r") break;
    if (character === "\t") width += TAB_WIDTH;
    else if (character === " " || character === "\u00a0") width++;
    else return -1;
  }
  return width;
}
