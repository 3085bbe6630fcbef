import fc from "fast-check";
import { frames } from "../harness/test.js";
import { expect, test } from "./driver.js";

/** Notes each card whose style is read, or on which one of these methods is called. */
function noteTouchedCards(methods = ["getBoundingClientRect", "animate"]) {
  window.touched = new Set();
  const note = (element) => element.className === "card" && touched.add(element.id);
  const computedStyle = getComputedStyle;
  window.getComputedStyle = (element, ...rest) => (note(element), computedStyle(element, ...rest));
  for (const name of methods) {
    const original = Element.prototype[name];
    Element.prototype[name] = function (...args) {
      note(this);
      return original.apply(this, args);
    };
  }
}

async function cardsTouchedBy(page, change) {
  await frames(page, 3);
  await page.evaluate(() => touched.clear());
  await change();
  await frames(page, 4);
  return page.evaluate(() => touched.size);
}

/** The cards in sight whose opacity is not their `through`, as the browser's own rectangles give it. */
function wrongCards() {
  const inSight = [...document.querySelectorAll(".card")]
    .map((card) => ({ card, box: card.getBoundingClientRect() }))
    .filter(({ box }) => box.bottom > 0 && box.top < innerHeight);
  return inSight.flatMap(({ card, box }) => {
    const [shown, right] = [
      Number(getComputedStyle(card).opacity),
      (innerHeight - box.top) / (innerHeight + box.height),
    ];
    return Math.abs(shown - right) < 0.01 ? [] : `at ${box.top}: ${shown}, not ${right}`;
  });
}

test("a change of the host measures what is near it, not every scene @quick", async ({ story, page }) => {
  await page.addInitScript(noteTouchedCards);
  await story.open("changes", "List", { count: 400 });
  await story.go(20_000);
  const touchedBy = (change) => cardsTouchedBy(page, () => page.evaluate(change));
  expect(await touchedBy(() => (document.title = "Unread"))).toBe(0);
  expect(await touchedBy(() => (bar.style.width = "50%"))).toBe(0);
  expect(await touchedBy(() => document.body.insertAdjacentHTML("beforeend", '<p style="position:fixed">Tip'))).toBe(0);
  expect(await touchedBy(() => document.body.lastChild.remove())).toBe(0);
  for (const change of [() => (footer.style.height = "1000px"), () => (header.style.height = "350px")]) {
    const count = await touchedBy(change);
    expect(count).toBeGreaterThan(6);
    expect(count).toBeLessThan(25);
  }
  const added = await cardsTouchedBy(page, () => story.show("List", { count: 420 }));
  expect(added).toBeGreaterThanOrEqual(20);
  expect(added).toBeLessThan(45);
  expect(await touchedBy(() => refresh())).toBe(420);
  await story.go(41_000);
  expect(await page.evaluate(wrongCards)).toEqual([]);
});

test("a hidden card next to a change does not have the others measured", async ({ story, page }) => {
  await page.addInitScript(noteTouchedCards);
  await story.open("changes", "List", { count: 400 });
  await page.evaluate(() => (card399.style.display = "none"));
  await story.go(20_000);
  expect(await cardsTouchedBy(page, () => page.evaluate(() => (footer.style.height = "1000px")))).toBeLessThan(25);
});

test("an attribute that the host sets in each frame has distant cards read only now and then", async ({
  story,
  page,
}) => {
  await story.open("changes", "List", { count: 400 });
  const { reads, milliseconds } = await page.evaluate(async () => {
    let count = 0;
    card300.getBoundingClientRect = () => (count++, Element.prototype.getBoundingClientRect.call(card300));
    const start = performance.now();
    for (let frame = 0; frame < 40; frame++) {
      document.documentElement.dataset.frame = frame;
      await new Promise(requestAnimationFrame);
    }
    return { reads: count, milliseconds: performance.now() - start };
  });
  expect(reads).toBeGreaterThan(0);
  expect(reads).toBeLessThanOrEqual(1 + milliseconds / 250);
});

test("the guard against sideways scroll does no work for distant cards", async ({ story, page }) => {
  // Not rectangles: with or without the guard, a new width has those read, in case a breakpoint has moved a card.
  await page.addInitScript(noteTouchedCards, ["animate"]);
  await story.open("changes", "List", { count: 400, travels: true });
  for (const [top, width] of [
    [20_050, 800],
    [30_050, 1100],
  ]) {
    await story.go(top);
    expect(await cardsTouchedBy(page, () => page.setViewportSize({ width, height: 600 }))).toBeLessThan(30);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  }
  expect((await story.box("card303")).right, "a card reaches past the side").toBeCloseTo(1200, 0);
});

test("whatever has moved meanwhile, the cards in sight are right @quick", async ({ story, page }) => {
  await story.open("changes", "Columns");
  await page.addStyleTag({ content: "*{overflow-anchor:none}" });
  const step = fc.record({
    gaps: fc.array(fc.tuple(fc.nat(39), fc.constantFrom(0, 30, 500, 2500)), { maxLength: 3 }),
    how: fc.constantFrom("height", "marginTop", "content"),
    scroll: fc.oneof(fc.constant(0), fc.integer({ min: -400, max: 400 }), fc.integer({ min: -9000, max: 9000 })),
  });
  for (const { gaps, how, scroll } of fc.sample(step, { numRuns: 60, seed: Number(process.env.SEED ?? 1) })) {
    await page.evaluate(
      ([changes, kind, by]) => {
        for (const [index, size] of changes) {
          const gap = document.querySelectorAll(".gap")[index];
          if (kind !== "content") gap.style[kind] = `${size}px`;
          // No observer hears of this but the one for sizes.
          else gap.animate({ paddingTop: `${size}px` }, { fill: "both" });
        }
        scrollBy(0, by);
      },
      [gaps, how, scroll],
    );
    await frames(page);
    expect(await page.evaluate(wrongCards), JSON.stringify({ gaps, how, scroll })).toEqual([]);
  }
});

test("a distant card that moves into sight is right, though the scenes around it stay put", async ({ story, page }) => {
  await story.open("changes");
  for (const kind of ["hidden", "sidebar", "order"]) {
    await story.show(null);
    await page.evaluate(() => document.body.classList.remove("changed"));
    await story.show("Moves", { kind });
    await page.evaluate(() => (window.gap ? (gap.style.height = "0px") : document.body.classList.add("changed")));
    await frames(page);
    // The test's own stylesheet has only just come, and strays are looked for four times a second.
    await expect.poll(() => page.evaluate(wrongCards), { message: kind }).toEqual([]);
  }
});

for (const [name, css, change] of [
  ["columns", "main{columns:3}", (page) => page.evaluate(() => (card5.style.height = "800px"))],
  [
    "a dense grid",
    "main{display:grid;grid:auto-flow dense/1fr 1fr}.card{grid-column:span 2}#card0,#card1,#card40{grid-column:auto}",
    (page) => page.evaluate(() => (card1.style.gridColumn = "span 2")),
  ],
  [
    "a breakpoint",
    "main{display:flex;flex-direction:column}@media (max-width:900px){#card40{order:-1}}",
    (page) => page.setViewportSize({ width: 800, height: 600 }),
  ],
  [
    "a container query that also changes the page's height",
    "body{display:flex}#root{flex:1;container-type:inline-size}main{display:flex;flex-direction:column}" +
      "@container (max-width:800px){#card40{order:-1}#card89{margin-top:20px}}",
    (page) => page.evaluate(() => document.body.insertAdjacentHTML("afterbegin", '<aside style="width:300px">')),
  ],
]) {
  test(`a distant card is right when it is brought into sight by ${name}`, async ({ story, page }) => {
    await story.open("changes", "Wrapped", { css });
    // Past the look for strays that the fixture's own stylesheet causes.
    await frames(page, 40);
    const idsInSight = () =>
      page.$$eval(".card", (all) => all.filter((card) => card.offsetTop < innerHeight).map(({ id }) => id));
    const before = await idsInSight();
    await change(page);
    await frames(page);
    expect(before).not.toEqual(expect.arrayContaining(await idsInSight()));
    await expect.poll(() => page.evaluate(wrongCards)).toEqual([]);
  });
}

test("the guard against sideways scroll leaves the host's other sections free to grow wide", async ({
  story,
  page,
}) => {
  await story.open("changes", "Sections");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(1000);
  await page.evaluate(() => (table.style.width = "1600px"));
  await story.go(500, undefined, "left");
  expect(await page.evaluate(() => scrollX)).toBe(500);
});

test("the guard against sideways scroll passes over a table's rows, which cannot clip", async ({ story, page }) => {
  await story.open("changes", "Rows");
  await frames(page, 5);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(1000);
});

test("a new number for progress writes nothing outside its element", async ({ story, page }) => {
  await story.open("changes", "Slid", { progress: 0.1 });
  await frames(page, 10);
  await page.evaluate(() => {
    const note = (records) => window.log.push(...records.map(({ target }) => target.id));
    new MutationObserver(note).observe(document, { attributes: true, subtree: true });
  });
  for (const progress of [0.2, 0.3]) await story.show("Slid", { progress });
  expect(new Set(await story.log())).toEqual(new Set(["card"]));
});

test("x is an SVG box's own, however the element is given", async ({ story }) => {
  await story.open("changes", "Shapes");
  for (const id of ["tag", "component", "hook"]) expect((await story.box(id)).left, id).toBe(50);
});

test("scenes that have moved since they were measured are crossed in order", async ({ story, page }) => {
  await story.open("changes", "Crossed");
  await page.evaluate(() => (header.style.height = "3000px"));
  await frames(page);
  await story.go(99_999);
  expect(await story.log()).toEqual(Array.from({ length: 14 }, (_, n) => n));
});

test("a variable that sizes an element upsets no observer", async ({ story, page }) => {
  await story.open("changes", "Sized");
  await page.evaluate(() => {
    addEventListener("error", ({ message }) => window.log.push(message));
    header.animate({ height: "100px" }, { fill: "both" });
  });
  await frames(page, 6);
  expect(await story.log()).toEqual([]);
});

test("every frame of a long move is right", async ({ story, page }) => {
  await story.open("changes", "Pages");
  const wrong = await page.evaluate(`(async () => {
    const wrong = [];
    handle.scrollToPage(55);
    while (scrollY < 33000) {
      await new Promise(requestAnimationFrame);
      wrong.push(...(${wrongCards})());
    }
    return wrong;
  })()`);
  expect(wrong).toEqual([]);
});

test("a subscriber may jump elsewhere, or make a scene", async ({ story, page }) => {
  const sections = Array.from({ length: 10 }, () => '<section style="height:600px"></section>').join("");
  await story.open("changes", undefined, {}, { body: `<main id="all">${sections}</main>` });
  await page.evaluate(() => {
    window.tale = scrollStory(all);
    window.second = [...all.children].map((section) => tale.addPage(section))[2];
  });
  await frames(page, 3);
  await page.evaluate(() =>
    second.phases.subscribe(() => scrollY === 850 && tale.scrollToPage(9, { behavior: "instant" })),
  );
  await story.go(850);
  await expect.poll(() => page.evaluate(() => second.phases.get().through)).toBe(1);
  await page.evaluate(() => {
    tale.dispose();
    pageProgress().subscribe(() => scrollY === 300 && (window.late ??= scrollScene(all.children[1])));
  });
  await story.go(300);
  await expect.poll(() => page.evaluate(() => window.late?.phases.get().through)).toBe(0.25);
});

test("steps follow an inset that changes with their trigger", async ({ story }) => {
  await story.open("changes", "Steps", { inset: 60, trigger: "50%" });
  await story.go(300);
  await story.show("Steps", { inset: 0, trigger: "80%" });
  expect((await story.box("graphic")).top).toBe(0);
});

test("a link that was followed does not pull the reader back when its scene is attached again", async ({
  story,
  page,
}) => {
  await story.open("changes", "Steps", { inset: 0 });
  await page.evaluate(() => {
    document.querySelector("[data-scrollreel=step]").id = "step";
    location.hash = "step";
  });
  await frames(page, 10);
  await story.go(700);
  await story.show("Steps", { inset: 1 });
  await frames(page, 10);
  expect(await story.scrollY()).toBe(700);
});

test("refresh measures after a change that nothing reports", async ({ story, page }) => {
  await story.open("changes", "Offset");
  await story.go(800);
  await page.evaluate(() => scene.style.setProperty("--start", "200px"));
  await frames(page);
  expect(await story.opacity("card")).toBeCloseTo(0.5, 2);
  await page.evaluate(() => refresh());
  await frames(page);
  expect(await story.opacity("card")).toBeCloseTo(1 / 3, 2);
});

test("a panel that gets its content late becomes the scroller", async ({ story }) => {
  await story.open("changes");
  for (const overflowX of ["auto", "hidden"]) {
    await story.show(null);
    await story.show("Panel", { overflowX });
    await story.show("Panel", { overflowX, filled: true });
    await story.go(100, "panel");
    expect(await story.opacity("card"), overflowX).toBeCloseTo(0.75, 2);
  }
});

test("a media query that is no longer asked is let go", async ({ story, page }) => {
  await page.addInitScript(() => {
    window.listening = new Set();
    const { addEventListener: add, removeEventListener: remove } = EventTarget.prototype;
    MediaQueryList.prototype.addEventListener = function (...args) {
      listening.add(this.media);
      add.apply(this, args);
    };
    MediaQueryList.prototype.removeEventListener = function (...args) {
      listening.delete(this.media);
      remove.apply(this, args);
    };
  });
  await story.open("changes");
  for (const width of [1, 2, 3]) await story.show("Queried", { width });
  expect(await page.evaluate(() => [...listening].filter((query) => query.includes("width")))).toEqual([
    "(min-width: 3px)",
  ]);
});

test("a scene and a story that are disposed of leave their elements as they were", async ({ story, page }) => {
  const block = (id) => `<section id="${id}" style="height: 300px;"><p style="margin: 0px;">Pin</p></section>`;
  const body = `<div id="box" style="height:300px;overflow:auto"><main id="tale" style="color: red;">${block("one")}</main>${block("two")}${block("end")}</div>`;
  await story.open("changes", undefined, {}, { body });
  const markup = () => page.locator("#box").innerHTML();
  const before = await markup();
  await page.evaluate(() => {
    window.made = [scrollStory(tale, { inset: 20 }), scrollScene(two)];
    made[0].addPage(one).animate(one.firstChild, Sticky());
    made[1].animate(two.firstChild, Sticky());
  });
  await story.go(150, "box");
  expect([await story.style("two", "position"), await story.style("two", "translate")]).toEqual(["relative", "0px"]);
  await page.evaluate(() => made.forEach((each) => each.dispose()));
  expect(await markup()).toBe(before);
});

test("after an entrance the author's clip is back, unless it hides the element", async ({ story, page }) => {
  const looks = ["circle(50%)", "ellipse(50% 40%)", "inset(10% round 50%)", "polygon(50% 0, 100% 100%, 0 100%)"];
  const hiders = ["inset(0 100% 0 0)", "inset(50%)", "circle(0)", "polygon(0 100%, 100% 100%, 100% 100%, 0 100%)"];
  await story.open("changes", "Clipped", { clips: [...looks, ...hiders] });
  await expect.poll(() => story.style("tile0", "clipPath")).toBe("circle(50%)");
  await frames(page);
  const shades = [];
  for (let n = 0; n < 8; n++)
    shades.push([(await story.pixel(100 * n + 3, 3))[0], (await story.pixel(100 * n + 50, 60))[0]]);
  expect(shades).toEqual([...looks.map(() => [255, 0]), ...hiders.map(() => [0, 0])]);
});

for (const [input, takeOver] of Object.entries({
  Home: (page) => page.keyboard.press("Home"),
  "the scrollbar": (page) =>
    page.evaluate(() => (dispatchEvent(new MouseEvent("mousedown")), scrollTo({ top: 0, behavior: "instant" }))),
})) {
  test(`the reader wins over a link that is still scrolling, by ${input}`, async ({ story, page }) => {
    await story.open("changes", "List", { count: 400 });
    await page.addStyleTag({ content: "html{scroll-behavior:smooth}" });
    await page.evaluate(
      () =>
        new Promise((done) => {
          addEventListener("hashchange", () => addEventListener("scroll", () => done(0), { once: true }));
          location.hash = "card390";
        }),
    );
    await takeOver(page);
    // The compositor may add one more step of the scroll that was under way.
    await expect.poll(story.scrollY).toBeLessThan(5000);
    await frames(page, 30);
    expect(await story.scrollY()).toBeLessThan(5000);
  });
}
