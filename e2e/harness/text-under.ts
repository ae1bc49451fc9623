/**
 * Runs in the page. The editor draws squiggles and the cursor in layers apart from the text, so this finds by position
 * the characters under each element (or their whole row), top to bottom.
 */
export function textUnder(elements: Element[], wholeRow: boolean): string[] {
  return elements
    .map((element) => ({ element, box: element.getBoundingClientRect() }))
    .sort((a, b) => a.box.top - b.box.top || a.box.left - b.box.left)
    .map(({ element, box }) => {
      const middle = box.top + box.height / 2;
      const row = [...(element.closest(".monaco-editor")?.querySelectorAll(".view-line") ?? [])].find((each) => {
        const { top, bottom } = each.getBoundingClientRect();
        return top <= middle && middle < bottom;
      });
      if (!row) return "";
      let text = "";
      const range = document.createRange();
      const walker = document.createTreeWalker(row, NodeFilter.SHOW_TEXT);
      for (let node = walker.nextNode(); node instanceof Text; node = walker.nextNode()) {
        for (let at = 0; at < node.length; at++) {
          range.setStart(node, at);
          range.setEnd(node, at + 1);
          const { left, width } = range.getBoundingClientRect();
          if (wholeRow || (box.left <= left + width / 2 && left + width / 2 <= box.right)) text += node.data[at];
        }
      }
      return text.replaceAll("\u00a0", " ");
    });
}
