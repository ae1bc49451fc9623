import type { PlayView, PromptView } from "@storylint/shared/play";
import { button, element } from "../map/viewer/dom";
import { nodesOf, post, redrawer } from "./parts";

/** As TADS 3 names them. */
const KEY_NAMES: Readonly<Record<string, string>> = {
  " ": "[space]",
  Enter: "[enter]",
  Escape: "[esc]",
  Backspace: "[bksp]",
  ArrowUp: "[up]",
  ArrowDown: "[down]",
  ArrowLeft: "[left]",
  ArrowRight: "[right]",
};

/** Where the player answers: choices and inputs, a command line, or a key. */
export class Prompt {
  readonly element = element("section", { className: "prompt", ariaLabel: "Your move" });
  readonly #commandLine = commandLine();
  readonly #redraw = redrawer(this.element, ([prompt]: [PromptView, number]) => this.#draw(prompt));
  #after = 0;

  show({ prompt, turns }: PlayView): void {
    this.#after = turns.at(-1)?.index ?? 0;
    // One line serves for all commands, so that what is typed ahead is not lost.
    const isLine = prompt.kind === "command" || prompt.kind === "question";
    this.#redraw(isLine ? [{ kind: "command" }, 0] : [prompt, this.#after]);
  }

  focus(): void {
    this.element.querySelector<HTMLElement>("input, button")?.focus({ preventScroll: true });
  }

  /** Takes the choice with this number, counted from 1. */
  pick(number: number): void {
    this.element.querySelectorAll<HTMLElement>("li button")[number - 1]?.click();
  }

  #draw(prompt: PromptView): HTMLElement[] {
    if (prompt.kind === "choice") return [this.#form(prompt)];
    if (prompt.kind === "command") return [this.#commandLine];
    if (prompt.kind === "key") return [keyCatcher()];
    return prompt.kind === "end" ? [element("p", { className: "end" }, "The story ends here.")] : [];
  }

  #form({ choices, fields, submits }: Extract<PromptView, { kind: "choice" }>): HTMLElement {
    const inputs = fields.map(({ name, placeholder }) => element("input", { name, placeholder, autocomplete: "off" }));
    const send = (choice?: { text: string; nth: number }): void => {
      const values = Object.fromEntries(inputs.map(({ name, value }) => [name, value]));
      post({ type: "choose", after: this.#after, inputs: values, ...(choice && { choice }) });
    };
    const buttons = choices.map(({ text, nth, runs }) =>
      element("button", { type: "button", onclick: () => send({ text, nth }) }, ...nodesOf(runs)),
    );
    for (const [at, each] of buttons.entries())
      each.onkeydown = (event) => {
        const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
        if (step === undefined) return;
        event.preventDefault();
        buttons.at((at + step) % buttons.length)?.focus();
      };
    const submit = submits ? [button("Submit", "Send the answers, and show this passage again", () => send())] : [];
    for (const [at, input] of inputs.entries())
      input.onkeydown = (event) => {
        if (event.key !== "Enter" || event.isComposing) return;
        event.preventDefault();
        const next = inputs[at + 1] ?? buttons[0];
        if (next) next.focus();
        else send();
      };
    return element(
      "div",
      {},
      ...inputs.map((input, at) => element("label", {}, fields[at]?.label ?? "", input)),
      ...submit,
      element("ol", {}, ...buttons.map((each) => element("li", {}, each))),
    );
  }
}

function commandLine(): HTMLElement {
  const input = element("input", { ariaLabel: "Command", autocomplete: "off", spellcheck: false });
  const history: string[] = [];
  let [at, draft] = [0, ""];
  input.onkeydown = (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.isComposing) return;
    if (event.key === "Enter") {
      post({ type: "type", text: input.value });
      if (input.value.trim() && input.value !== history.at(-1)) history.push(input.value);
      [at, input.value] = [history.length, ""];
    } else if (step !== undefined) {
      event.preventDefault();
      if (at === history.length) draft = input.value;
      at = Math.min(Math.max(at + step, 0), history.length);
      input.value = history[at] ?? draft;
    }
  };
  return element("div", { className: "command" }, element("span", { ariaHidden: "true" }, ">"), input);
}

function keyCatcher(): HTMLElement {
  const catcher = button("Press a key", "The game waits for one key", () => post({ type: "press", text: "[space]" }));
  catcher.onkeydown = (event) => {
    const text = KEY_NAMES[event.key] ?? ([...event.key].length === 1 ? event.key : undefined);
    if (text === undefined || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    post({ type: "press", text });
  };
  // A button takes the release of the space bar for a click.
  catcher.onkeyup = (event) => event.preventDefault();
  return catcher;
}
