import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
} from "node:fs";
import { join } from "node:path";
import { InputError } from "../../../errors/input-error.js";

/**
 * Has `write` fill a hidden folder, and moves its files into `out` only if all went well. Other
 * files in `out` are left alone.
 */
export async function writeWhole<T>(
  out: string,
  write: (folder: string) => Promise<T>,
): Promise<T> {
  const { stage, made } = prepare(out);
  try {
    const result = await write(stage);
    checkRoom(stage, out);
    moveInto(stage, out);
    rmSync(stage, { recursive: true, force: true });
    return result;
  } catch (error) {
    rmSync(stage, { recursive: true, force: true });
    if (made && readdirSync(out).length === 0) rmdirSync(out);
    throw isDiskFault(error) ? cannotWrite(out, error) : error;
  }
}

/** `made` is set where `out` did not exist before. */
function prepare(out: string): { stage: string; made?: string } {
  try {
    const made = mkdirSync(out, { recursive: true });
    return { stage: mkdtempSync(join(out, ".unfinished-")), made };
  } catch (error) {
    throw isDiskFault(error) ? cannotWrite(out, error) : error;
  }
}

/** Throws where a file is in the way of a folder, or a folder in the way of a file. */
export function checkRoom(from: string, to: string): void {
  for (const entry of readdirSync(from, { withFileTypes: true })) {
    const file = join(to, entry.name);
    if (!existsSync(file)) continue;
    if (statSync(file).isDirectory() !== entry.isDirectory()) {
      const problem = `this is in the way of a ${entry.isDirectory() ? "folder" : "file"}`;
      throw new InputError(problem, "Move it, or choose another folder.", { file });
    }
    if (entry.isDirectory()) checkRoom(join(from, entry.name), file);
  }
}

function moveInto(from: string, to: string): void {
  for (const entry of readdirSync(from, { withFileTypes: true })) {
    const [source, target] = [join(from, entry.name), join(to, entry.name)];
    if (entry.isDirectory() && existsSync(target)) moveInto(source, target);
    else renameSync(source, target);
  }
}

function isDiskFault(error: unknown): error is NodeJS.ErrnoException {
  if (!(error instanceof Error && "code" in error)) return false;
  return "path" in error || error.code === "ENOSPC" || error.code === "EDQUOT";
}

function cannotWrite(out: string, { code }: NodeJS.ErrnoException): InputError {
  const remedy = "Choose a folder that you may write to, on a disk with room.";
  return new InputError(`cannot write here (${code})`, remedy, { file: out });
}
