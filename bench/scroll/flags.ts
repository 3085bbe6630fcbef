import { parseArgs } from "node:util";
import { contenders, type Name } from "./contenders.js";
import { SCREENS_SCROLLED } from "./measure.js";
import type { Size } from "./stage.js";

const FEWEST_PAGES = Math.ceil(SCREENS_SCROLLED) + 1;
const USUAL_CONTENDERS = "none,default,script,skip,no-script,rsm,gsap,motion,inline,rsm-inline,gsap-inline";
const usage = `Usage: npm run bench -- [flags]
  --only ${USUAL_CONTENDERS}
      of ${Object.keys(contenders).join(",")}
  --sizes 20x50,200x50         pages (${FEWEST_PAGES} or more) by cards; "" for none
  --mounts 1000,5000           Animators for Scrollreel to mount; none by default
  --runs 3                     runs behind each median
  --limit 25                   seconds that one run may take
  --no-blocked                 leaves out the test with a blocked main thread
  --no-idle                    leaves out the test of Animators that wait to play`;

function refuse(reason: string): never {
  console.error(`scrollreel: ${reason}\n${usage}`);
  process.exit(1);
}

const list = (text: string): string[] => [...new Set(text.split(",").filter(Boolean))];
const whole = (text: string): number => (/^[1-9]\d*$/.test(text) ? +text : refuse(`"${text}" is no whole number.`));

function size(text: string): Size {
  const [pages = 0, cards, extra] = text.split("x").map(whole);
  return pages >= FEWEST_PAGES && cards && !extra ? { pages, cards } : refuse(`"${text}" is no size.`);
}

function read() {
  try {
    const text = (fallback: string) => ({ type: "string", default: fallback }) as const;
    return parseArgs({
      options: {
        only: text(USUAL_CONTENDERS),
        sizes: text("20x50,200x50"),
        mounts: text(""),
        runs: text("3"),
        limit: text("25"),
        "no-blocked": { type: "boolean" },
        "no-idle": { type: "boolean" },
      },
    }).values;
  } catch (error) {
    return refuse((error as Error).message);
  }
}

const values = read();

export const flags = {
  names: list(values.only).map((name) =>
    Object.hasOwn(contenders, name) ? (name as Name) : refuse(`unknown contender "${name}".`),
  ),
  sizes: list(values.sizes).map(size),
  mounts: list(values.mounts).map(whole),
  runs: whole(values.runs),
  limitMs: 1000 * whole(values.limit),
  idle: !values["no-idle"],
  blocked: !values["no-blocked"],
};
