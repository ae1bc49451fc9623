/** Keeps the reader's place through a replay, even one that cuts the story short until the next edit mends it. */
export class Bookmark {
  /** The first turn in view, and how far its top is above the view's. */
  #mark = { turn: 0, offset: 0 };
  /** Where we left the scroll bar. Any other position is the reader's doing. */
  #left = 0;

  constructor(
    private readonly scroller: HTMLElement,
    private readonly sections: () => readonly HTMLElement[],
  ) {
    scroller.addEventListener("scroll", () => this.note());
  }

  /** Call before the page changes. */
  note(): void {
    if (this.scroller.scrollTop !== this.#left) this.#place();
  }

  restore(): void {
    const section = this.sections()[this.#mark.turn];
    if (section) this.scroller.scrollTop = section.offsetTop + this.#mark.offset;
    this.#left = this.scroller.scrollTop;
  }

  /** Makes a change that takes room from the story, without pushing its choices out of view. */
  keepEnd(change: () => void): void {
    const { scrollTop, scrollHeight, clientHeight } = this.scroller;
    change();
    if (scrollTop + clientHeight >= scrollHeight - 1) this.scroller.scrollTop = scrollHeight;
  }

  /** To the end, but not past the start of the last turn. */
  showLast(): void {
    this.scroller.scrollTop = Math.max((this.sections().at(-1)?.offsetTop ?? 0) - 16, 0);
    this.#place();
  }

  #place(): void {
    const [top, sections] = [(this.#left = this.scroller.scrollTop), this.sections()];
    const turn = Math.max(
      sections.findLastIndex(({ offsetTop }) => offsetTop <= top),
      0,
    );
    this.#mark = { turn, offset: top - (sections[turn]?.offsetTop ?? 0) };
  }
}
