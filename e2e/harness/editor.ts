import type { Locator, Page } from "playwright-core";
import { expect, vi } from "vitest";
import { textUnder } from "./text-under";

export const PATIENCE = 90_000;
/** How long one try of a step may take before the step starts over. */
const TRY = { timeout: 5_000 };

const ACTIVE = ".editor-group-container.active";

/** VS Code as a person uses it. Actions wait until they can be done; readings are for `expect.poll`. */
export class Editor {
  constructor(
    readonly page: Page,
    /** The workspace on disk. */
    readonly folder: string,
  ) {}

  /** Runs a command from the palette, by its whole title. */
  async command(title: string): Promise<void> {
    await this.quickOpen(`>${title}`, title);
  }

  /** Opens a file by its path in the workspace. */
  async open(path: string): Promise<void> {
    const name = path.slice(path.lastIndexOf("/") + 1);
    await this.quickOpen(`${this.folder}/${path}`, name);
    await this.page.locator(`${ACTIVE} .monaco-editor.focused[data-uri$="/${encodeURI(path)}"]`).waitFor();
  }

  /** Picks the item that holds `text` in the open list at the top of the window. */
  async pick(text: string): Promise<void> {
    await this.page.locator(".quick-input-list .monaco-list-row", { hasText: text }).first().click();
  }

  /** Answers the open folder dialog. */
  async chooseFolder(path: string): Promise<void> {
    const input = this.page.locator(".quick-input-box input");
    await this.page.locator(".quick-input-list .monaco-list-row", { hasText: ".." }).first().waitFor();
    await vi.waitFor(async () => {
      await input.fill(`${path}/`, TRY);
      await this.page.locator(".quick-input-action .monaco-button:visible").first().click(TRY);
      await input.waitFor({ state: "hidden", ...TRY });
    }, PATIENCE);
  }

  /** Selects the first `text` in the active file. */
  async select(text: string): Promise<void> {
    const find = this.page.locator(`${ACTIVE} .find-widget.visible`);
    await this.command("View: Focus Active Editor Group");
    await this.press("Control+Home", "Control+F");
    await find.locator(".find-part textarea").fill("");
    await find.locator(".find-part textarea").fill(text);
    await find.locator(".matchesCount", { hasText: /^1 of/ }).waitFor();
    // A tooltip under the resting mouse takes the first Escape.
    await vi.waitFor(async () => {
      if (await find.isVisible()) await this.press("Escape");
      await find.waitFor({ state: "hidden", ...TRY });
    }, PATIENCE);
  }

  /** Puts the cursor just inside the first `text`. */
  async moveTo(text: string): Promise<void> {
    await this.select(text);
    await this.press("ArrowLeft", "ArrowRight");
  }

  /** Types over the first `text`, and leaves the file unsaved. */
  async replace(text: string, typed: string): Promise<void> {
    await this.select(text);
    await this.page.keyboard.type(typed);
  }

  async press(...keys: string[]): Promise<void> {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** Shows the hover at the cursor and gives its text, once that holds `expected`. */
  async hover(expected: string): Promise<string> {
    const hover = this.page.locator(".monaco-hover:visible", { hasText: expected });
    return this.retry(async () => {
      await this.press("Control+K", "Control+I");
      return spaced(await hover.innerText(TRY));
    });
  }

  /** Applies the quick fix at the cursor whose title holds `title`, and gives the titles of all that were offered. */
  async quickFix(title: string): Promise<string[]> {
    const rows = this.page.locator(".action-widget .monaco-list-row.action");
    const row = rows.filter({ hasText: title }).first();
    await this.retry(async () => {
      await this.press("Control+Period");
      await row.waitFor(TRY);
    });
    const titles = await texts(rows);
    // The menu ignores the mouse until it has moved, so the keyboard is surer.
    const position = titles.findIndex((each) => each.includes(title));
    await this.press(...Array<string>(position).fill("ArrowDown"), "Enter");
    await row.waitFor({ state: "hidden" });
    return titles;
  }

  /** Presses F12 until the cursor is on a line that holds `line`. */
  async goToDefinition(line: string): Promise<void> {
    await this.retry(async () => {
      await this.press("F12");
      await expect.poll(() => this.cursorLine(), TRY).toContain(line);
    });
  }

  /** Presses F2 at the cursor, and gives the new name. */
  async rename(name: string): Promise<void> {
    const input = this.page.locator(`${ACTIVE} .rename-box input:focus`);
    await this.retry(async () => {
      await this.press("F2");
      await input.waitFor(TRY);
    });
    await input.fill(name);
    await this.press("Enter");
  }

  /** The names in the completion list, if one is open. */
  suggestions(): Promise<string[]> {
    return texts(this.page.locator(".suggest-widget.visible .monaco-list-row .label-name"));
  }

  /** The text over each squiggle on screen in the active file. */
  squiggles(severity: "error" | "warning" | "info"): Promise<string[]> {
    return this.page.locator(`${ACTIVE} .squiggly-${severity}`).evaluateAll(textUnder, false);
  }

  /** The line that the cursor is on, as far as it fits one row of the screen. */
  async cursorLine(): Promise<string> {
    return (await this.page.locator(`${ACTIVE} .cursors-layer .cursor`).evaluateAll(textUnder, true))[0] ?? "";
  }

  /** The part of the active file that is on screen. */
  async text(): Promise<string> {
    return (await this.page.locator(`${ACTIVE} .view-line`).evaluateAll(textUnder, true)).join("\n");
  }

  activeTab(): Promise<string> {
    return this.page.locator(`${ACTIVE} .tab.active .label-name`).innerText();
  }

  /** The active file's language, as the status bar names it. */
  language(): Promise<string> {
    return this.page.locator('[id="status.editor.mode"]').innerText().then(spaced);
  }

  /** One of our status bar items, by the id that it was made with. */
  statusItem(id: string): Locator {
    return this.page.locator(`.statusbar-item[id="storylint.storylint.${id}"]`);
  }

  async statusBar(): Promise<string> {
    return (await texts(this.page.locator('.statusbar-item[id^="storylint."]'))).join(" | ");
  }

  notifications(): Promise<string[]> {
    return texts(this.page.locator(".notification-list-item-message"));
  }

  /** The rows of the Problems view, files and findings alike. */
  problems(): Promise<string[]> {
    return texts(this.page.locator(".markers-panel .monaco-list-row"));
  }

  private async quickOpen(query: string, label: string): Promise<void> {
    const row = this.page.locator(".quick-input-list .label-name").getByText(label, { exact: true }).first();
    await this.retry(async () => {
      await this.press("F1");
      await this.page.locator(".quick-input-box input").fill(query, TRY);
      await row.waitFor(TRY);
    });
    await row.click();
  }

  /** A key pressed before the workbench or the server is ready does nothing, so such steps start over. */
  private retry<T>(step: () => Promise<T>): Promise<T> {
    const attempt = (): Promise<T> =>
      step().catch(async (error: unknown) => {
        await this.press("Escape");
        throw error;
      });
    return vi.waitFor(attempt, { timeout: PATIENCE });
  }
}

const spaced = (text: string): string => text.replace(/\s+/g, " ").trim();

const texts = async (locator: Locator): Promise<string[]> => (await locator.allInnerTexts()).map(spaced);
