import { expect, pdfPages, press, test } from "./deck-test.js";

const entry = "tests/deck/fixtures/tall.tsx";

test("tall code, pictures and canvases fit in a step, in columns and in a list", async ({ page, show, problems }) => {
  await show("tall", {}, { entry });
  const expectWhole = (locator) => expect(locator).toBeInViewport({ ratio: 0.99 });
  const slide = page.locator("[data-role=current]");
  await press(page, "PageDown", "PageDown");
  await expectWhole(slide.getByText("row40()"));
  await press(page, "PageDown", "PageDown");
  await expectWhole(slide.locator("img"));
  await expectWhole(slide.getByText("row40()"));
  await press(page, "PageDown");
  await expectWhole(slide.locator("canvas"));
  await press(page, "PageDown");
  await expectWhole(slide.locator("li img"));
  const pages = pdfPages(await page.pdf({ preferCSSPageSize: true }));
  expect(pages.map((words) => words.match(/row\d+/g)?.length ?? 0)).toEqual([40, 40, 0, 0]);
  expect(problems).toEqual([]);
});
