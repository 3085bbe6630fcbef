import { expect, test } from "../harness/test.js";
import { cellAt, site } from "./site.js";

const foreign = JSON.stringify({ sheet: "strip.png", data: { cells: [{ at: [80, 0], size: { w: 40, h: 20 } }] } });
const level = JSON.stringify({ meta: { title: "Caves" }, attributes: [{ name: "speed", value: 3 }] });

test("declared assets preload once, map foreign fields, and retry only what failed @quick", async ({ page, open }) => {
  let up = false;
  const { requests } = await open(
    site({
      "/art/café 1.json": foreign,
      "/art/level.json": (_, response) => (up ? response.end(`\ufeff${level}`) : response.writeHead(503).end()),
    }),
  );
  await page.evaluate(() => {
    const cell = { frames: "data.cells", image: "sheet", x: "at.0", y: "at.1", width: "size.w", height: "size.h" };
    const fields = { title: "meta.title", speed: "attributes[name=speed].value", missing: "a.b.c" };
    const declare = () =>
      defineAssets("/art", {
        strip: "strip.json",
        cells: { url: "strip.png", grid: { columns: 4 } },
        foreign: { url: "café 1.json", fields: cell },
        level: { type: "json", url: "level.json", fields },
      });
    function Game() {
      const assets = declare();
      const { status, values } = (window.state = useAssets(assets));
      const sprites = [assets.strip, assets.cells, assets.foreign].map((src) =>
        h(Sprite, { src, alt: "", progress: 0.3 }),
      );
      return h("div", { id: status, title: values?.level.title }, ...(values ? sprites : []));
    }
    render(h(Game));
  });
  await expect.poll(() => page.evaluate(() => [state.status, state.progress])).toEqual(["error", 0.75]);
  expect(await page.evaluate(() => state.error.message)).toMatch(/^scrollreel: .*level\.json.*503/);
  up = true;
  await page.evaluate(() => state.retry());
  await expect(page.locator("#ready [data-status=ready]")).toHaveCount(3);
  expect(await page.evaluate(() => state.values.level)).toEqual({ title: "Caves", speed: 3, missing: undefined });
  expect([await cellAt(page), await cellAt(page, 50), await cellAt(page, 90)]).toEqual([1, 1, 2]);
  const files = ["café 1.json", "level.json", "level.json", "strip.json", "strip.png"];
  expect(requests.filter((path) => path.startsWith("/art")).sort()).toEqual(files.map((file) => `/art/${file}`));
});

test("one instance is shared until its last user leaves, and validation names the file", async ({ page, open }) => {
  await open(site({ "/art/level.json": level }));
  const result = await page.evaluate(async () => {
    const holds = [new AbortController(), new AbortController()];
    const load = async (signal) => (await loadAssets({ strip: "/art/strip.json" }, { signal })).strip;
    const [first, second] = await Promise.all(holds.map(({ signal }) => load(signal)));
    holds.forEach((hold) => hold.abort());
    await observed();
    const validate = () => {
      throw new Error("no exit");
    };
    const refusal = await loadAssets({ level: { type: "json", url: "/art/level.json", validate } }).catch(String);
    return [first === second, first === (await load()), refusal];
  });
  expect(result).toEqual([true, false, expect.stringMatching(/scrollreel: \/art\/level\.json .*no exit/)]);
});
