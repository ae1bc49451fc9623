import type { Editor } from "./editor";

/** The Play panel, which must be the first webview that was opened. */
export function playPanelOf({ page }: Editor) {
  const frame = page.frameLocator("iframe.webview >> nth=0").frameLocator("#active-frame");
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
