import * as fs from "node:fs";
import { rename, stat, writeFile } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { failTo } from "../errors.js";
import { claim, commit, type Destination } from "./commit.js";

/** A hidden folder within the output, where a run builds its files. The output changes only in `commit`. */
export interface Stage {
  /** A fresh path for a working file. */
  scratch(): string;
  /** Writes a file to be committed, or to a path from `scratch`. */
  write(name: string, contents: Uint8Array | string): Promise<void>;
  /** Makes the file at a path from `scratch` one to be committed, and gives its size in bytes. */
  adopt(path: string, name: string): Promise<number>;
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
    if (!name.startsWith(prefix)) continue;
    const pid = /^(\d+)-\w{6}$/.exec(name.slice(prefix.length))?.[1];
    if (pid && !isRunning(Number(pid))) fs.rmSync(join(out, name), { recursive: true, force: true });
  }
}

/** Removes folders from `deepest` up to `top`, while they are empty. */
function removeEmpty(deepest: string, top: string): void {
  for (let folder = deepest; folder.length >= top.length; folder = dirname(folder)) {
    if (fs.readdirSync(folder).length) return;
    fs.rmdirSync(folder);
  }
}

/** Makes the hidden folder, and the output if it is missing. `firstMade` is the topmost folder made for that. */
function makeFolders(out: string): { folder: string; firstMade?: string } {
  try {
    const firstMade = fs.mkdirSync(resolve(out), { recursive: true });
    removeAbandoned(out);
    return { folder: fs.mkdtempSync(resolve(out, `${prefix}${process.pid}-`)), firstMade };
  } catch (error) {
    failTo(`write to ${out}`, error);
  }
}

export function openStage(out: string, inputs: readonly string[], warn: (message: string) => void): Stage {
  const { folder, firstMade } = makeFolders(out);
  const realOut = fs.realpathSync.native(out);
  const inputPaths = new Set(inputs.map((file) => fs.realpathSync.native(file)));
  const destination: Destination = { out, warn, isInput: (name) => inputPaths.has(join(realOut, name)) };
  const unwritable = (error: unknown): never => failTo(`write to ${out}`, error);
  let scratchCount = 0;

  return {
    scratch() {
      scratchCount++;
      return join(folder, `${scratchCount}.tmp`);
    },
    write: (name, contents) => writeFile(resolve(folder, name), contents).catch(unwritable),
    async adopt(path, name) {
      const { size } = await stat(path).catch(unwritable);
      await rename(path, join(folder, name)).catch(unwritable);
      return size;
    },
    claim: (name) => claim(destination, name),
    commit: (names) => commit(destination, folder, names),
    discard() {
      fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
      if (firstMade) removeEmpty(resolve(out), firstMade);
    },
  };
}
