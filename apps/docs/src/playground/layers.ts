import {
  batch,
  Blur,
  Fade,
  FadeIn,
  FadeOut,
  Move,
  MoveIn,
  MoveOut,
  Parallax,
  Reveal,
  Rotate,
  Sticky,
  StickyIn,
  StickyOut,
  Zoom,
  ZoomIn,
  ZoomOut,
  type Animation,
  type PhaseName,
} from "scrollreel";
import type { EasingName } from "../controls/easings.js";

export type Argument = number | string;

/** The number that a parameter starts at, or its choices. */
export type Parameter = number | [first: string, ...others: string[]];

interface Preset {
  make(...values: never[]): Animation;
  parameters: Record<string, Parameter>;
}

const pin = { left: 50, top: 50 };
export const presets = {
  Fade: { make: Fade, parameters: { from: 0, to: 1 } },
  FadeIn: { make: FadeIn, parameters: { from: 0, to: 1 } },
  FadeOut: { make: FadeOut, parameters: { from: 1, to: 0 } },
  Move: { make: Move, parameters: { dx: -160, dy: 0, outDx: 160, outDy: 0 } },
  MoveIn: { make: MoveIn, parameters: { dx: 0, dy: 100 } },
  MoveOut: { make: MoveOut, parameters: { dx: 0, dy: -100 } },
  Zoom: { make: Zoom, parameters: { from: 0.4, to: 1 } },
  ZoomIn: { make: ZoomIn, parameters: { from: 3, to: 1 } },
  ZoomOut: { make: ZoomOut, parameters: { from: 1, to: 3 } },
  Blur: { make: Blur, parameters: { from: 12, to: 0 } },
  Reveal: { make: Reveal, parameters: { from: ["left", "right", "top", "bottom", "center"] } },
  Rotate: { make: Rotate, parameters: { from: -45, to: 45 } },
  Parallax: { make: Parallax, parameters: { dx: 0, dy: 100 } },
  Sticky: { make: Sticky, parameters: pin },
  StickyIn: { make: StickyIn, parameters: pin },
  StickyOut: { make: StickyOut, parameters: pin },
} satisfies Record<string, Preset>;

export type PresetName = keyof typeof presets;
export type Range = readonly [from: number, to: number];

/** One preset in the batch, as the reader has set it. */
export interface Layer {
  preset: PresetName;
  values: Argument[];
  ranges: Partial<Record<PhaseName, Range>>;
  easing: EasingName;
}

export function createLayer(preset: PresetName): Layer {
  const values = Object.values<Parameter>(presets[preset].parameters).map((start) =>
    Array.isArray(start) ? start[0] : start,
  );
  return { preset, values, ranges: {}, easing: "linear" };
}

const plain = ({ preset, values }: Layer): Animation => (presets[preset] as Preset).make(...(values as never[]));

export const phasesOf = (layer: Layer): PhaseName[] => Object.keys(plain(layer)) as PhaseName[];

/** A pin has nothing that moves, so a range or an easing would do nothing. */
export const moves = ({ preset }: Layer): boolean => !preset.startsWith("Sticky");

/** What a phase has that its preset does not. */
function edits({ ranges, easing }: Layer, phase: PhaseName): { range?: Range; easing?: EasingName } {
  const range = ranges[phase];
  return { ...(range && (range[0] > 0 || range[1] < 1) && { range }), ...(easing !== "linear" && { easing }) };
}

export function toAnimation(layers: readonly Layer[]): Animation {
  return batch(
    ...layers.map((layer) =>
      Object.fromEntries(phasesOf(layer).map((phase) => [phase, { ...plain(layer)[phase], ...edits(layer, phase) }])),
    ),
  );
}

export function layerCode(layer: Layer): string {
  const call = `${layer.preset}(${layer.values.map((value) => JSON.stringify(value)).join(", ")})`;
  const phases = phasesOf(layer);
  const timings = phases.map((phase) => {
    const { range, easing } = edits(layer, phase);
    return [range && `range: [${range.join(", ")}]`, easing && `easing: "${easing}"`].filter(Boolean).join(", ");
  });
  if (new Set(timings).size === 1) return timings[0] ? `retime(${call}, { ${timings[0]} })` : call;
  // `retime` treats all phases alike.
  const lines = phases.map(
    (phase, at) => `    ${phase}: ${timings[at] ? `{ ...${call}.${phase}, ${timings[at]} }` : `${call}.${phase}`},\n`,
  );
  return `{\n${lines.join("")}  }`;
}

export function toCode(layers: readonly Layer[]): string {
  const calls = layers.map(layerCode);
  const retimed = calls.some((call) => call.startsWith("retime")) ? ["retime"] : [];
  const names = ["Animator", "batch", ...layers.map(({ preset }) => preset), ...retimed, "ScrollPage"];
  return `import { ${names.join(", ")} } from "scrollreel";

const animation = batch(${calls.map((call) => `\n  ${call},`).join("")}\n);

export const Page = () => (
  <ScrollPage hold={0.5}>
    <Animator animation={animation}>Hello</Animator>
  </ScrollPage>
);`;
}
