import { expect, test } from "./site-test.js";

// The story is 2.5 panes long: `in` is the slider's first 400 steps, and `out` its last 400.
test("presets and ranges change the preview and the code alike", async ({ page, visit }) => {
  await visit("playground/");
  const subject = page.locator(".subject");
  const opacity = () => subject.evaluate((element) => +getComputedStyle(element).opacity);
  const code = page.locator("pre");
  const slider = page.getByRole("slider", { name: "Position" });
  await expect(slider).toHaveValue("500");
  await expect(subject).toBeInViewport({ ratio: 1 });

  await slider.fill("100");
  await expect.poll(opacity).toBeCloseTo(0.25, 1);
  const fade = page.getByRole("group", { name: "Fade", exact: true });
  await fade.getByLabel("End of in").fill("0.5");
  await expect.poll(opacity).toBeCloseTo(0.5, 1);
  await fade.getByLabel("easing").selectOption("easeOutQuad");
  await expect.poll(opacity).toBeCloseTo(0.75, 1);
  await expect(code).toContainText('in: { ...Fade(0, 1).in, range: [0, 0.5], easing: "easeOutQuad" }');

  await page.getByRole("button", { name: "Remove Fade" }).press("Enter");
  await expect(page.getByRole("button", { name: "Fade", exact: true })).toBeFocused();
  await page.getByRole("button", { name: "Blur", exact: true }).press("Space");
  await page.getByRole("group", { name: "Blur" }).getByLabel("from").fill("20");
  await expect(subject).toHaveCSS("filter", /blur\(1[45]/);
  await expect(subject).toHaveCSS("opacity", "1");
  await expect(code).toContainText("Blur(20, 0)");
  await expect(code).not.toContainText("Fade");
});

test("scrolling, the slider and Play move one position", async ({ page, visit }) => {
  await visit("playground/");
  const pane = page.getByRole("group", { name: /Preview/ });
  const slider = page.getByRole("slider", { name: "Position" });
  await expect(slider).toHaveValue("500");
  await pane.press("End");
  await expect(slider).toHaveValue("1000");
  await slider.press("Home");
  await expect(pane).toHaveJSProperty("scrollTop", 0);
  await page.getByRole("button", { name: "Play" }).click();
  await expect.poll(() => pane.evaluate((element) => element.scrollTop)).toBeGreaterThan(50);
  await expect(page.getByRole("button", { name: "Pause" })).toBeVisible();
});
