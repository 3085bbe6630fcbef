import type { BrowserContext, Page } from "@playwright/test";
import { expect } from "./deck-test.js";

/** Makes each window count the greetings that it sends and the answers that it gets. Call it before any page opens. */
export function watchLinks(context: BrowserContext) {
  return context.addInitScript(() => {
    const count = (window.greetings = { sent: 0, answered: 0 });
    window.BroadcastChannel = class extends BroadcastChannel {
      constructor(name) {
        super(name);
        this.addEventListener("message", ({ data }) => data === "hello" || count.answered++);
      }
      postMessage(message) {
        if (message === "hello") count.sent++;
        super.postMessage(message);
      }
    };
  });
}

/** A window that joins takes its place from the other's answer. */
function linked(joiner: Page) {
  const answered = () => joiner.evaluate("greetings.sent > 0 && greetings.answered >= greetings.sent");
  return expect.poll(answered, { intervals: [20, 50, 100] }).toBe(true);
}

export async function openPresenter(page: Page) {
  const [presenter] = await Promise.all([page.waitForEvent("popup"), page.keyboard.press("p")]);
  await presenter.getByRole("timer", { name: "Elapsed" }).waitFor();
  await linked(presenter);
  return presenter;
}

export async function reload(joiner: Page) {
  await joiner.reload();
  await linked(joiner);
}
