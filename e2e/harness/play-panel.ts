import type { FrameLocator, Page } from "playwright-core";
import { SCRIPTED } from "../../server/test/engines";
import type { Editor } from "./editor";

/** For `launch`: the scripted engines, which need nothing installed. */
export const SCRIPTED_SETTINGS = Object.fromEntries(
  Object.entries(SCRIPTED.settings).map(([key, value]) => [`storylint.${key}`, value]),
);

/** One of our panels. VS Code gives its frame no name, so it is told by the order in which they were opened. */
export const webviewOf = (page: Page, nth: number): FrameLocator =>
  page.frameLocator(`iframe.webview[src*="extensionId=storylint"] >> nth=${nth}`).frameLocator("#active-frame");

/** The Play panel, which must be the first of our panels that was opened. */
export function playPanelOf({ page }: Editor) {
  const frame = webviewOf(page, 0);
  const button = (name: string) => frame.getByRole("button", { name, exact: true });
  return {
    frame,
    button,
    turns: () => frame.locator(".turn .text").allInnerTexts(),
    lastTurn: () => frame.locator(".turn").last().innerText(),
    alerts: () => frame.locator(".alerts").innerText(),
    scrollTop: () => frame.getByRole("main").evaluate((main) => main.scrollTop),
    async type(command: string): Promise<void> {
      const count = await frame.locator(".turn").count();
      await frame.getByRole("textbox", { name: "Command" }).fill(command);
      await page.keyboard.press("Enter");
      await frame.locator(".turn").nth(count).waitFor();
    },
    async choose(nth: number): Promise<void> {
      const count = await frame.locator(".turn").count();
      await frame.locator(".prompt li button").nth(nth).click();
      await frame.locator(".turn").nth(count).waitFor();
    },
    async save(name: string): Promise<void> {
      await button("Save as walkthrough").click();
      await page.locator(".quick-input-title", { hasText: "Save as walkthrough" }).waitFor();
      await page.locator(".quick-input-box input").fill(name);
      await page.keyboard.press("Enter");
      await page.locator(".notification-list-item-message", { hasText: "Saved" }).waitFor();
    },
  };
}
