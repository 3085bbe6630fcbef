import { expect, test } from "../harness/test.js";
import { freezeTime } from "../harness/time.js";
import { crop, decode, difference, png, turned } from "../sprite/art.js";
import { cellAt, site } from "../sprite/site.js";

const entry = "tests/compat/fixture.tsx";

const animate = (page, animation, component = "Framage") =>
  page.evaluate(
    ([given, name]) => {
      const handlers = { onStart: note("start"), onEnd: note("end"), onChange: note() };
      const animation = given && { frames: 3, step: 40, orientation: "horizontal", fps: 10, ...handlers, ...given };
      render(h(window[name], { src: "/art/strip.png", alt: "", view: { width: 40, height: 20 }, animation }));
      return loaded();
    },
    [animation, component],
  );

async function after(page, ms) {
  await page.clock.runFor(ms);
  return page.evaluate(() => log.splice(0).join(" "));
}

for (const react of [18, 19]) {
  test(`React ${react}: Framage's events, loop, hold, destroy and key @quick`, async ({ page, open, problems }) => {
    await freezeTime(page);
    await open(site({}, { entry, react }));
    const wrapper = page.locator("react-framage");
    await animate(page, null);
    await expect(wrapper).not.toHaveAttribute("frame");
    await animate(page, { initial: 1, loop: true, destroy: true });
    expect(await after(page, 350)).toBe("start 2 end start 0 1");
    await animate(page, {});
    expect(await after(page, 1000)).toBe("2 end");
    await expect.poll(() => cellAt(page)).toBe(2);

    await animate(page, { key: 1, frames: [3, 0], destroy: true });
    await expect(wrapper).toHaveAttribute("frame", "0");
    await expect(wrapper).toHaveAttribute("steps", "3");
    expect(await after(page, 1000)).toBe("start 1 end");
    await expect(wrapper).toHaveCount(0);

    await animate(page, { key: 2, fps: 0, initial: 1 });
    expect(await after(page, 1000)).toBe("start");
    await page.addStyleTag({ content: "react-framage{width:200px;height:30px}" });
    await expect
      .poll(async () => [await cellAt(page, 8, 25), await cellAt(page, 190, 5), await cellAt(page, 210)])
      .toEqual([1, 1, -1]);
    await animate(page, { key: 2, fps: 10, loop: true, frames: 2 });
    expect(await after(page, 250)).toBe("end start 0 1");
    await animate(page, { key: 3, fps: 500, frames: 4 });
    expect(await after(page, 100)).toBe("start 1 2 3 end");

    await animate(page, { initial: 2, fps: 0 }, "OwnFramage");
    await expect.poll(() => cellAt(page, 70, 35)).toBe(2);
    expect(problems).toEqual([]);
  });

  test(`React ${react}: a nine-slice Framage with an offset view @quick`, async ({ page, open, problems }) => {
    await open(site({ "/turned.png": await png(turned.sheet) }, { entry, react }));
    await page.addStyleTag({
      content: "react-framage{width:90px;height:60px;vertical-align:top}img{max-width:100%;height:auto}",
    });
    await page.evaluate(() => {
      const view = { left: 1, top: 2, width: 23, height: 13 };
      render(
        h(Framage, {
          src: "/turned.png",
          alt: "Panel",
          id: "one",
          className: "art",
          ref,
          view,
          nineslice: { top: 3, right: 5, bottom: 4, left: 6 },
        }),
      );
      return loaded();
    });
    const source = turned.source(turned.frames[0]);
    const corners = async () => {
      const shot = await decode(await page.screenshot({ clip: { x: 0, y: 0, width: 90, height: 60 } }));
      return [
        difference(crop(shot, 0, 0, 6, 3), crop(source, 0, 0, 6, 3)),
        difference(crop(shot, 85, 0, 5, 3), crop(source, 18, 0, 5, 3)),
        difference(crop(shot, 85, 56, 5, 4), crop(source, 18, 9, 5, 4)),
      ];
    };
    await expect.poll(corners).toEqual([0, 0, 0]);
    await expect(page.locator("react-framage[ninesliced] > react-framage-slice > img.art")).toHaveCount(9);
    await expect(page.locator("#one")).toHaveCount(1);
    await expect(page.getByRole("img")).toHaveCount(1);
    await page.addStyleTag({ content: "react-framage{--nineslice:10px;--nineslice-left:20px}" });
    const facts = await page.evaluate(() => {
      const wrapper = document.querySelector("react-framage");
      const { offsetWidth, offsetHeight } = wrapper.firstChild;
      const styles = document.querySelectorAll("style[data-react-framage-style]").length;
      return [
        offsetWidth,
        offsetHeight,
        wrapper instanceof ReactFramageElement,
        wrapper.ninesliced,
        ref.current.id,
        styles,
      ];
    });
    expect(facts).toEqual([20, 10, true, true, "one", 1]);
    expect(problems).toEqual([]);
  });
}
