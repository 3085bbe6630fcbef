import { difference } from "../harness/pixels.js";
import { ALIKE, drivers, expect, test } from "./host.js";

/** Sites that look the same once the import is changed, each with the positions at which to look. */
const alike = {
  "pins within a pin": [240, 560],
  "pins within a moving Animator": [240, 400],
  "values beyond their range": [240, 400, 560],
  "numbers as strings": [240],
  "null for an argument": [240, 560],
  "presets that are not called": [400],
  "display and visibility as values": [240, 560, 640],
  "a fixed background behind every page": [0, 400, 800],
  "a pin above later pages": [560],
  "a page that overflows": [700, 1000],
  "a story that is shorter than its pages": [240, 560],
};

/** Sites that differ as the migration guide says, and look as before once they are written as it says. */
const toPort = {
  "a fixed menu in a page": [1300],
  "one page between other blocks": [150, 600],
  "text that blends with the page behind": [400],
  "half pins in a positioned wrapper": [400],
  "a class that sizes a page": [400],
  "a story beside a sidebar": [240],
  "sections in place of pages": [240],
  "an Animator in no story": [200],
  "one preset of a batch that is not called": [240],
  "FadeOut with no arguments": [500],
  "0 as where Move goes out to": [560],
};

for (const [app, positions] of Object.entries({ ...alike, ...toPort })) {
  const needsPorting = app in toPort;
  test(`${app}: as on react-scroll-motion${needsPorting ? ", once it follows the guide" : ""}`, async ({
    host,
    page,
  }) => {
    await host.open("habits", { app, library: "original" });
    const expected = await host.picturesAt(positions);
    // The remedies change the markup, which the drivers share.
    for (const library of needsPorting ? ["native"] : drivers) {
      await host.open("habits", { app, library, ported: String(needsPorting) });
      for (const [index, position] of positions.entries()) {
        await host.go(position);
        await host.expectToShow(expected[index], `${library} driver at ${position}`);
      }
    }
    if (!needsPorting) return;
    // The guide lists no difference that is gone.
    await host.open("habits", { app, library: "native" });
    await host.go(positions[0]);
    expect(await difference(await page.screenshot(), expected[0])).toBeGreaterThan(ALIKE);
  });
}
