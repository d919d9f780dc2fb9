import { describeProblem } from "../errors/input-error.js";

const SYSTEM_FAULTS: Readonly<Record<string, readonly [problem: string, remedy: string]>> = {
  ENOENT: ["there is no such file or folder", "Check the path."],
  ENOTDIR: ["part of this path is a file, not a folder", "Choose another path."],
  EEXIST: ["a file is in the way", "Move it, or choose another path."],
  EISDIR: ["this is a folder", "Name a file."],
  EACCES: ["permission is denied", "Choose a place where you may write."],
  EPERM: ["permission is denied", "Close the file if another program has it open."],
  EBUSY: ["the file is in use", "Close it in the other program."],
  EROFS: ["the disk is read-only", "Choose a place where you may write."],
  ENAMETOOLONG: ["the name is too long", "Choose a shorter one."],
  ENOSPC: ["the disk is full", "Free some space and try again."],
};

/** The message for a failure that the user can mend. Anything else is a fault of ours. */
export function explainFailure(error: unknown): string | undefined {
  if (!(error instanceof Error)) return undefined;
  // Not `instanceof`: a bundled command has its own copy of each class.
  if ("expose" in error && error.expose === true) return error.message;

  const { code = "", path } = error as NodeJS.ErrnoException;
  const fault = SYSTEM_FAULTS[code];
  return fault && describeProblem(...fault, path === undefined ? undefined : { file: path });
}
