import * as fs from "node:fs";
import { writeFile } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { fail, failTo } from "../errors.js";
import { imageName, ownFiles, reelName } from "./ownership.js";

/** A hidden folder within the output, where a run builds its files. The output changes only in `commit`. */
export interface Stage {
  /** A fresh path for a working file. */
  scratch(): string;
  /** Writes a file to be committed, or to a path from `scratch`. */
  write(name: string, contents: Uint8Array | string): Promise<void>;
  /** Throws if a file of this name in the output is not ours to replace. */
  claim(name: string): void;
  /** Moves these files into the output in order, and removes those of the earlier run. */
  commit(names: readonly string[]): void;
  discard(): void;
}

const prefix = ".scrollreel-pack-";

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

/** A run that was killed outright leaves its stage behind. */
function removeAbandoned(out: string): void {
  for (const name of fs.readdirSync(out)) {
    const pid = name.startsWith(prefix) && /^(\d+)-\w{6}$/.exec(name.slice(prefix.length))?.[1];
    if (pid && !isRunning(+pid)) fs.rmSync(join(out, name), { recursive: true, force: true });
  }
}

/** Removes folders from `folder` up to `top`, while they are empty. */
function removeEmpty(folder: string, top: string): void {
  for (; folder.length >= top.length && !fs.readdirSync(folder).length; folder = dirname(folder)) fs.rmdirSync(folder);
}

export function openStage(out: string, inputs: readonly string[], warn: (message: string) => void): Stage {
  let made: string | undefined;
  let folder: string;
  try {
    made = fs.mkdirSync(resolve(out), { recursive: true });
    removeAbandoned(out);
    folder = fs.mkdtempSync(resolve(out, `${prefix}${process.pid}-`));
  } catch (error) {
    failTo(`write to ${out}`, error);
  }
  const realOut = fs.realpathSync.native(out);
  const inputPaths = new Set(inputs.map((file) => fs.realpathSync.native(file)));
  const isInput = (name: string): boolean => inputPaths.has(join(realOut, name));
  const existing = (name: string): fs.Stats | undefined => fs.lstatSync(join(out, name), { throwIfNoEntry: false });
  let scratches = 0;
  const scratch = (): string => join(folder, `${scratches++}.tmp`);

  function claim(name: string, own = ownFiles(out)): void {
    const stats = existing(name);
    const path = join(out, name);
    if (isInput(name)) fail(`${path} is an input, and would be overwritten. Choose another --out.`);
    if (stats && !(stats.isFile() && (own?.has(name) || imageName.test(name)))) {
      fail(`${path} was not written by this version of scrollreel-pack. Remove it, or choose another --out.`);
    }
  }

  return {
    scratch,
    claim,
    write: (name, contents) =>
      writeFile(resolve(folder, name), contents).catch((error) => failTo(`write to ${out}`, error)),
    // It is synchronous, so that a signal's handler runs before it or after it.
    commit(names) {
      const own = ownFiles(out) ?? new Set<string>();
      for (const name of names) claim(name, own);
      const undo: (() => void)[] = [];
      try {
        for (const name of names) {
          const [target, backup] = [join(out, name), scratch()];
          const replaces = existing(name);
          const restores = replaces && !imageName.test(name);
          if (restores) fs.copyFileSync(target, backup);
          fs.renameSync(join(folder, name), target);
          if (restores) undo.push(() => fs.renameSync(backup, target));
          else if (!replaces) undo.push(() => fs.rmSync(target));
        }
      } catch (error) {
        for (const step of undo) step();
        failTo(`write to ${out}`, error);
      }
      for (const name of names) own.delete(name);
      for (const name of own) {
        try {
          if (!isInput(name) && existing(name)?.isFile()) fs.rmSync(join(out, name));
        } catch {
          warn(`${join(out, name)} is no longer needed, and could not be removed.`);
        }
      }
    },
    discard() {
      fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
      if (made && !existing(reelName)) removeEmpty(resolve(out), made);
    },
  };
}
