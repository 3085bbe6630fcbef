import { warnOnce } from "@scrollreel/core/internal";
import type { Beats } from "../model/schedule.js";
import { toBeat } from "../slides/duration.js";

/** Each number up to the highest is a key press and, with `printSteps`, a page. */
const HIGHEST_STEP = 1000;

/** The steps that one component asks of its slide. */
export interface StepClaim {
  /** How many steps in a row it takes. */
  count: number;
  /** The number of the first, from 1; 0 is the slide's start. Default: the next of those that have no `at`. */
  at?: number;
  /** The number of the step that hides it again. Default: none. */
  until?: number;
  /** Milliseconds before each of its steps while the deck plays. Default: each waits for the presenter. */
  duration?: number;
}

function toStepNumber(name: string, value: unknown): number | undefined {
  if (value === undefined || value === null) return undefined;
  if (typeof value === "number" && Number.isInteger(value) && value >= 0 && value <= HIGHEST_STEP) return value;
  if (process.env.NODE_ENV !== "production") {
    const shown = typeof value === "string" ? `"${value}"` : String(value);
    warnOnce(`a step's ${name} is ${shown}, so it is ignored. Pass a whole number from 0 to ${HIGHEST_STEP}.`);
  }
  return undefined;
}

/** A claim without the values that make no sense, so that a mistake costs no content. */
export function checkClaim({ count, at, until, duration }: StepClaim): StepClaim {
  return { count, at: toStepNumber("at", at), until: toStepNumber("until", until), duration: toBeat(duration) };
}

export interface Numbering<Claim> {
  /** The number of each claim's first step. */
  firsts: Map<Claim, number>;
  /** The time before each of the slide's steps. */
  durations: Beats;
}

function keepShortest(durations: Map<number, number>, step: number, duration = Infinity): void {
  durations.set(step, Math.min(duration, durations.get(step) ?? Infinity));
}

/** Numbers a slide's claims, which are in page order. */
export function numberSteps<Claim extends StepClaim>(claims: readonly Claim[]): Numbering<Claim> {
  const firsts = new Map<Claim, number>();
  const entrances = new Map<number, number>();
  const exits = new Map<number, number>();
  let next = 1;
  for (const claim of claims) {
    const first = claim.at ?? next;
    if (claim.at === undefined) next += claim.count;
    firsts.set(claim, first);
    for (let step = first; step < first + claim.count; step++) keepShortest(entrances, step, claim.duration);
    if (claim.until !== undefined && claim.until > first) keepShortest(exits, claim.until, claim.duration);
  }
  const length = Math.max(0, ...entrances.keys(), ...exits.keys());
  const durations = Array.from({ length }, (_, index) => entrances.get(index + 1) ?? exits.get(index + 1) ?? Infinity);
  return { firsts, durations };
}
