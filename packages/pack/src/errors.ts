const prefix = "scrollreel: ";

/** Throws an error that names the mistake and the remedy. */
export function fail(message: string, cause?: unknown): never {
  throw new Error(prefix + message, cause ? { cause } : undefined);
}

const systemCauses: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  ENOSPC: "the disk is full",
  EROFS: "the disk is read-only",
  ENOTDIR: "a file is in the place of a folder",
  EEXIST: "a file is in the place of a folder",
  ELOOP: "its links go round in a loop",
};

/** Rethrows an error from the system or from sharp, saying what was being done, such as "read a.png". */
export function failTo(task: string, error: unknown): never {
  const { code = "", message } = error as NodeJS.ErrnoException;
  if (message.startsWith(prefix)) throw error;
  const firstLine = message.trim().replace(/\n.*/s, "");
  fail(`cannot ${task}: ${systemCauses[code] ?? firstLine.replace(/[.:\s]+$/, "")}.`, error);
}
