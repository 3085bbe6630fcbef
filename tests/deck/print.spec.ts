import { execFileSync } from "node:child_process";
import { expect, expectAt, pdfPages, test } from "./deck-test.js";

// Margins and a clipping app shell are what usually add blank pages, or cut a printout to one.
const body =
  '<style>body{margin:8px!important}#root{height:100vh;overflow:hidden;padding:20px}</style><div id="root"></div>';

test("three slides, one with two steps, print as 3 pages or as 5, with their backgrounds @quick", async ({
  page,
  show,
  problems,
}) => {
  await show("three", { mode: "print" }, { body });
  const pdf = await page.pdf({ preferCSSPageSize: true });
  expect(pdfPages(pdf)).toEqual(["One", "Two Alpha Beta", "Three"]);
  const image = execFileSync("pdftoppm", ["-f", "3", "-r", "12", "-"], { input: pdf });
  expect(image.toString("latin1", 0, 9)).toBe("P6\n160 90");
  expect([...image.subarray(-3)]).toEqual([0, 0, 128]);

  await page.evaluate(() => window.show({ printSteps: true }));
  await expect(page.locator("[data-deck=slide]")).toHaveCount(5);
  for (const options of [{ preferCSSPageSize: true }, { format: "A4" }]) {
    expect(pdfPages(await page.pdf(options))).toEqual(["One", "Two", "Two Alpha", "Two Alpha Beta", "Three"]);
  }
  expect(problems).toEqual([]);
});

test("the browser's Print gives the whole of a deck that is being presented, which then goes on", async ({
  page,
  show,
}) => {
  await show("talk", { printSteps: true, aspectRatio: 4 / 3 }, { hash: "#/2" });
  const pages = pdfPages(await page.pdf({ preferCSSPageSize: true }));
  expect(pages.map((words) => words.match(/^\w+|Alpha|Beta/g).join())).toEqual([
    "One",
    "Two",
    "Three",
    "Three,Alpha",
    "Three,Alpha,Beta",
    "Four",
    "Five",
  ]);
  await expect(page.getByRole("heading")).toHaveText("Two");
  await page.keyboard.press("ArrowRight");
  await expectAt(page, "2.0");
  await expect(page).toHaveURL(/#\/3$/);
});
