import { fail, warnOnce } from "@scrollreel/core/internal";

/** Lines count from 1, and both ends are included. */
export interface LineRange {
  first: number;
  last: number;
}

/** The lines that one step brings forward. */
export type LineStep = readonly LineRange[] | "all";

/** Reads steps such as "1|2-3,5|all". */
export function parseLineSteps(steps: string): LineStep[] {
  if (typeof steps !== "string") fail('the steps of code are not a string. Write them as in "1|2-3,5|all".');
  if (steps.trim() === "") return [];
  return steps.split("|").map((written) => {
    const step = written.trim();
    if (step === "all" || step === "*") return "all";
    if (step === "none") return [];
    return step.split(",").map((range) => parseRange(range.trim(), steps));
  });
}

/** On stage a mistake costs the steps, and never the code. */
export function usableLineSteps(steps: string | undefined): LineStep[] {
  try {
    return parseLineSteps(steps ?? "");
  } catch (error) {
    if (process.env.NODE_ENV !== "production") warnOnce(`the steps ${JSON.stringify(steps)} are ignored.`, error);
    return [];
  }
}

function parseRange(range: string, steps: string): LineRange {
  const match = /^(\d+)(?:\s*-\s*(\d+))?$/.exec(range);
  if (!match) fail(`"${range}" in the code steps "${steps}" is not a line or a range. Write them as in "1|2-3,5|all".`);
  const first = Number(match[1]);
  const last = Number(match[2] ?? first);
  if (first === 0) fail(`the code steps "${steps}" name line 0. Lines count from 1.`);
  if (last < first) fail(`the range ${range} in the code steps "${steps}" runs backwards. Write ${last}-${first}.`);
  return { first, last };
}

/** Describes the mistake, if the steps name a line past the end of the code. */
export function missingLineMistake(steps: readonly LineStep[], lineCount: number): string | undefined {
  const ranges = steps.flatMap((step) => (step === "all" ? [] : step));
  const beyond = ranges.find(({ last }) => last > lineCount);
  if (!beyond) return undefined;
  return `the code steps name line ${beyond.last}, but the code ends at line ${lineCount}. Correct the number.`;
}

/** Where a step puts a line. It is undefined when no line stands out. */
export function placeOfLine(step: LineStep, line: number): "forward" | "back" | undefined {
  if (step === "all") return undefined;
  return step.some(({ first, last }) => first <= line && line <= last) ? "forward" : "back";
}
