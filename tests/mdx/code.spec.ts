import { execFileSync } from "node:child_process";
import sharp from "sharp";
import { pdfPages, press } from "../deck/deck-test.js";
import { bundle } from "../harness/bundle.js";
import { axeFindings, expect, test } from "../harness/test.js";

const entry = "tests/mdx/fixtures/code.tsx";
const withProps = (props: object) => `/?${new URLSearchParams({ props: JSON.stringify(props) })}`;
const source =
  'const tag = "<b>&amp;</b>";\n\nif (tag)\n  announce(tag, "a line that is long enough to wrap on a phone");';

/** A letter for each line: f if it is forward, b if it is back. */
const places = (code) =>
  code.locator("[data-code-line]").evaluateAll((all) => all.map((line) => line.dataset.codeLine[0] ?? "-").join(""));

/** The spread, of 255, between the lightest and darkest pixel. */
async function contrastOf(locator) {
  const { data } = await sharp(await locator.screenshot({ animations: "disabled" }))
    .greyscale()
    .raw()
    .toBuffer({ resolveWithObject: true });
  return Math.max(...new Set(data)) - Math.min(...new Set(data));
}

test("steps bring lines forward and back, in their turn, and the code stays text", async ({ page, open, problems }) => {
  await open({ entry });
  const code = page.locator("#short");
  const lines = code.locator("[data-code-line]");
  await expect(code.getByText("const")).toHaveCSS("color", "rgb(122, 53, 201)");
  expect(await places(code)).toBe("fbbb");
  expect(await contrastOf(lines.nth(3))).toBeLessThan((await contrastOf(lines.nth(0))) / 2);
  await press(page, "ArrowRight");
  await expect.poll(() => places(code)).toBe("bbff");
  expect(await contrastOf(lines.nth(0))).toBeLessThan((await contrastOf(lines.nth(3))) / 2);
  await expect(page.locator("[data-deck=announcer]")).toHaveText(/^if \(tag\)\s+announce/);
  await press(page, "ArrowRight");
  await expect.poll(() => places(code)).toBe("----");
  await expect(page.getByText("After")).toBeHidden();
  await press(page, "ArrowRight");
  await expect(page.locator("[data-deck-step]")).toHaveCSS("opacity", "1");

  for (const colorScheme of ["light", "dark"] as const) {
    await page.emulateMedia({ colorScheme });
    await page.waitForFunction(() => document.getAnimations().length === 0);
    expect((await axeFindings(page)).filter((finding) => finding.startsWith("color-contrast"))).toEqual([]);
  }
  const selected = await code.evaluate((element) => {
    getSelection().selectAllChildren(element);
    return getSelection().toString();
  });
  expect(selected).toBe(source);
  await press(page, "ArrowLeft", "ArrowLeft");
  await expect.poll(() => places(code)).toBe("bbff");

  await press(page, "o");
  await expect.poll(() => places(code)).toBe("----");
  await press(page, "Escape");
  await expect.poll(() => places(code)).toBe("bbff");

  const opening = page.waitForEvent("popup");
  await press(page, "p");
  const presenter = await opening;
  await expect(presenter.locator("[data-deck=notes] pre")).toHaveText("in notes");
  await expect.poll(() => places(presenter.locator("#short"))).toBe("bbff");
  expect(problems).toEqual([]);
});

test("code that is too long scrolls to its step, which the clock may bring @quick", async ({ page, open }) => {
  await open({ entry }, "/#/2");
  await expect(page.getByText("row1()")).toBeInViewport({ ratio: 0.99 });
  await expect(page.getByText("row40()")).not.toBeInViewport();
  await press(page, "k");
  await expect(page.getByText("row40()")).toBeInViewport({ ratio: 0.99 });
  await expect(page.getByRole("heading")).toBeInViewport({ ratio: 0.99 });
});

test("code that is too long is printed whole, and has its size again afterwards", async ({ page, open }) => {
  const printedRows = async () => pdfPages(await page.pdf({ preferCSSPageSize: true }))[1].match(/row\d+/g);
  await open({ entry }, withProps({ mode: "print" }));
  await expect(page.getByText("row40()")).toBeVisible();
  expect(await printedRows()).toHaveLength(40);
  await open({ entry }, "/#/2");
  await expect(page.getByText("row1()")).toBeInViewport();
  expect(await printedRows()).toHaveLength(40);
  await expect(page.getByText("row40()")).not.toBeInViewport();
});

test("on a phone, lines wrap under their start and scrolling takes the steps", async ({ page, open, problems }) => {
  await page.setViewportSize({ width: 360, height: 700 });
  await open({ entry }, withProps({ mode: "scroll" }));
  const code = page.locator("#short");
  await expect(code.getByText("const")).toHaveAttribute("data-code-token", "keyword");
  const starts = await code.locator("[data-code-line] >> nth=3").evaluate((line) => {
    const [name, text] = ["function", "string"].map((kind) =>
      line.querySelector(`[data-code-token=${kind}]`).getClientRects(),
    );
    return { first: name[0].left, wrapped: text[text.length - 1].left, rows: text.length };
  });
  expect(starts.rows).toBeGreaterThan(1);
  expect(starts.wrapped).toBeGreaterThan(starts.first);
  expect(await code.evaluate((element) => element.scrollWidth - element.clientWidth)).toBe(0);

  const seen = new Set<string>();
  await expect
    .poll(
      async () => {
        seen.add(await places(code));
        await page.mouse.wheel(0, 80);
        return [...seen];
      },
      { intervals: [50] },
    )
    .toEqual(["fbbb", "bbff", "----"]);
  expect(problems).toEqual([]);
});

test("a PDF has the code as numbered text: undimmed, or a page for each step", async ({ page, open }) => {
  await open({ entry }, withProps({ mode: "print" }));
  await expect(page.locator("#short").getByText("const")).toHaveAttribute("data-code-token", "keyword");
  expect(await places(page.locator("#short"))).toBe("----");
  const input = await page.pdf({ preferCSSPageSize: true });
  const text = execFileSync("pdftotext", ["-layout", "-", "-"], { input, encoding: "utf8" });
  expect(text.replaceAll(/\s+/g, " ")).toContain('1 const tag = "<b>&amp;</b>"; 2 3 if (tag) 4 announce(tag');

  await open({ entry }, withProps({ mode: "print", printSteps: true }));
  const pages = page.locator("[data-deck=slide] pre");
  await expect(pages).toHaveCount(6);
  const shown = await Promise.all((await pages.all()).map(places));
  expect(shown).toEqual(["fbbb", "bbff", "----", "----", `f${"b".repeat(39)}`, `${"b".repeat(38)}ff`]);
  expect(pdfPages(await page.pdf({ preferCSSPageSize: true })).at(-1)).toContain("row40();");
});

for (const react of [18, 19] as const) {
  test(`React ${react} hydrates a server's plain code and colours it where it stands`, async ({
    page,
    open,
    problems,
  }) => {
    const input = await bundle("tests/mdx/fixtures/render.tsx", { platform: "node", react });
    const body = `<div id="root">${execFileSync(process.execPath, ["-"], { input, encoding: "utf8" })}</div>`;
    await open({ entry, react, body });
    const code = page.locator("#short");
    expect(await code.textContent()).toBe(source);
    expect(await places(code)).toBe("fbbb");
    const box = await code.boundingBox();
    await page.evaluate(() => window.hydrate());
    await expect(code.getByText("const")).toHaveAttribute("data-code-token", "keyword");
    expect(await code.boundingBox()).toEqual(box);
    expect(problems).toEqual([]);
  });
}
