import { fail } from "#core/errors.js";
import { frameDurations, passCount } from "../player/timing.js";
/** Mistakes in code, as opposed to data. */
function checkValues(options) {
  const { src, frames, fit = "contain", loading = "lazy", concurrency = 1, memoryBudget = 4 } = options;
  const need = (holds, name, remedy) => {
    if (!holds) fail(`an image sequence cannot use ${name} ${`${options[name]}`.slice(0, 80)}. Use ${remedy}.`);
  };
  need(
    !src || typeof src === "string" || (src.sheets?.[0]?.url && src.frames),
    "src",
    "the URL of a reel.json, or an atlas",
  );
  need(!frames || frames.every?.((url) => typeof url === "string"), "frames", "an array of URLs, as strings");
  need(["contain", "cover", "fill"].includes(fit), "fit", '"contain", "cover" or "fill"');
  need(["lazy", "eager"].includes(loading), "loading", '"lazy" or "eager"');
  need(concurrency >= 1 && !(concurrency % 1), "concurrency", "a whole number from 1");
  need(memoryBudget >= 4, "memoryBudget", "a number of bytes");
  frameDurations([], options, 1);
  passCount(options.loop ?? true);
}
export function checkOptions(options) {
  if (!options.src === !options.frames) fail("a sequence needs either src or frames.");
  if (process.env.NODE_ENV !== "production") checkValues(options);
}
