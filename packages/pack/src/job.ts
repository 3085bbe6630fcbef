import { checkOptions } from "./check-options.js";
import type { PackOptions } from "./options.js";

/** Checked options, and what the steps of one run share. */
export interface Job extends PackOptions {
  inputs: readonly string[];
  /** Each distinct message is reported once. */
  warn(message: string): void;
  warnings: string[];
}

export async function createJob(options: PackOptions): Promise<Job> {
  await checkOptions(options);
  const warnings: string[] = [];
  const warn = (message: string): void => {
    if (warnings.includes(message)) return;
    warnings.push(message);
    options.onWarning?.(message);
  };
  return { ...options, inputs: [options.inputs].flat(), warn, warnings };
}
