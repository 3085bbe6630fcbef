import { median } from "../harness/report.js";
import type { Name } from "./contenders.js";
import type { Size } from "./stage.js";

export interface Results {
  add(name: Name, key: string, figure: number): void;
  fail(name: Name, key: string, reason: string): void;
  failure(name: Name, key: string): string | undefined;
  /** The median of the runs. NaN if there was none, or one failed. */
  get(name: Name, key: string): number;
}

export const label = ({ pages, cards }: Size): string => `${pages}×${cards}`;

export function createResults(): Results {
  const figures = new Map<string, number[]>();
  const failures = new Map<string, string>();
  return {
    add: (name, key, figure) => figures.set(name + key, [...(figures.get(name + key) ?? []), figure]),
    fail: (name, key, reason) => failures.set(name + key, reason),
    failure: (name, key) => failures.get(name + key),
    get: (name, key) => (failures.has(name + key) ? NaN : median(figures.get(name + key) ?? [NaN])),
  };
}
