import { frames } from "../harness/test.js";
import { drivers, expect, test } from "./driver.js";

const red = [255, 0, 0];
const blue = [0, 0, 255];
const drawn = (page) =>
  page
    .locator("[id^=page]")
    .evaluateAll((all) => all.flatMap((each, n) => (getComputedStyle(each).contentVisibility === "auto" ? [] : n)));

for (const driver of drivers) {
  test(`all that is fixed in distant pages shows, and they are skipped only on request, ${driver} @quick`, async ({
    story,
    page,
    problems,
  }) => {
    await story.open("distant", "Long", { driver });
    await story.go(9600);
    expect(await drawn(page)).toHaveLength(20);
    expect([await story.pixel(500, 230), await story.pixel(110, 10)]).toEqual([red, [0, 255, 0]]);
    await page.evaluate(() => document.body.classList.add("scrolled"));
    await story.show("Long", { driver, menu: true });
    expect([await story.pixel(10, 10), await story.pixel(210, 10)]).toEqual([blue, blue]);
    await story.show("Long", { driver, skip: true });
    expect(await drawn(page)).toEqual([3, 12, 13, 14, 15, 16, 17, 18]);
    await story.go(3900);
    expect([await story.centre("pin6"), await story.pixel(500, 230)]).toEqual([[500, 300], red]);
    expect(problems).toEqual([]);
  });
}

test("a skipped page is found, linked to, restored and printed", async ({ story, page }) => {
  await story.open("distant", undefined, {}, {}, "/?long#pin12");
  await expect.poll(story.scrollY).toBe(7800);
  await expect.poll(() => story.pixel(500, 230)).toEqual(red);
  await story.go(10_800);
  await page.reload();
  await expect.poll(story.scrollY).toBe(10_800);
  await frames(page, 6);
  expect([await story.scrollY(), await story.pixel(500, 230)]).toEqual([10_800, red]);
  expect(await drawn(page)).not.toContain(9);
  expect(await page.evaluate(() => find("Word9."))).toBe(true);
  await expect(page.locator("#pin9")).toBeInViewport();
  await page.emulateMedia({ media: "print" });
  expect(await drawn(page)).toHaveLength(20);
});

test("warns once of a skipped page that takes its height from its content", async ({ story, problems }) => {
  await story.open("distant", "Long", { skip: true, style: { height: "auto" } });
  expect(problems).toEqual([expect.stringContaining("Give that page grow")]);
});
