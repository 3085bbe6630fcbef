import * as fs from "node:fs";
import { join } from "node:path";
import { fail, failTo } from "../errors.js";
import { digestedName, ownFiles } from "./ownership.js";

/** The folder that a run writes to. */
export interface Destination {
  /** As the user named it. */
  out: string;
  /** Whether the file of this name in it is one of the run's inputs. */
  isInput(name: string): boolean;
  warn(message: string): void;
}

function statIn(out: string, name: string): fs.Stats | undefined {
  return fs.lstatSync(join(out, name), { throwIfNoEntry: false });
}

/** Throws if a file of this name in the output is not ours to replace. */
export function claim({ out, isInput }: Destination, name: string, own = ownFiles(out)): void {
  const stats = statIn(out, name);
  const path = join(out, name);
  if (isInput(name)) fail(`${path} is an input, and would be overwritten. Choose another --out.`);
  if (stats && !(stats.isFile() && (own?.has(name) || digestedName.test(name)))) {
    fail(`${path} was not written by this version of scrollreel-pack. Remove it, or choose another --out.`);
  }
}

/** Moves one file into the output, and gives the step that takes that back. */
function moveIn(name: string, folder: string, out: string): () => void {
  const staged = join(folder, name);
  const target = join(out, name);
  if (!statIn(out, name)) {
    fs.renameSync(staged, target);
    return () => fs.rmSync(target);
  }
  if (digestedName.test(name)) {
    // The same digest means the same contents, so there is nothing to take back.
    fs.renameSync(staged, target);
    return () => {};
  }
  const backup = `${staged}.backup`;
  fs.copyFileSync(target, backup);
  fs.renameSync(staged, target);
  return () => fs.renameSync(backup, target);
}

function removeStale({ out, isInput, warn }: Destination, name: string): void {
  try {
    if (!isInput(name) && statIn(out, name)?.isFile()) fs.rmSync(join(out, name));
  } catch {
    warn(`${join(out, name)} is no longer needed, and could not be removed.`);
  }
}

/**
 * Moves these files from `folder` into the output, in order and all or none, and removes those of the earlier run. It
 * is synchronous, so that a signal's handler runs before it or after it.
 */
export function commit(destination: Destination, folder: string, names: readonly string[]): void {
  const { out } = destination;
  const earlier = ownFiles(out) ?? new Set<string>();
  for (const name of names) claim(destination, name, earlier);
  const undoSteps: (() => void)[] = [];
  try {
    for (const name of names) undoSteps.push(moveIn(name, folder, out));
  } catch (error) {
    for (const undo of undoSteps) undo();
    failTo(`write to ${out}`, error);
  }
  for (const name of names) earlier.delete(name);
  for (const name of earlier) removeStale(destination, name);
}
