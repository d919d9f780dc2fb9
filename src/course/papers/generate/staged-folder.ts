import {
  closeSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readdirSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
} from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { InputError } from "../../../errors/input-error.js";

/** On Windows, a virus scanner or the indexer holds each new file for a moment. */
const RETRY_MS = [50, 100, 200, 400, 800];
const REMOVAL = { recursive: true, force: true, maxRetries: 5 };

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
    await moveInto(stage, out);
    rmSync(stage, REMOVAL);
    return result;
  } catch (error) {
    rmSync(stage, REMOVAL);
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

/** Throws where a file is in the way of a folder or the other way round, or cannot be replaced. */
export function checkRoom(from: string, to: string): void {
  for (const entry of readdirSync(from, { withFileTypes: true })) {
    const file = join(to, entry.name);
    if (!existsSync(file)) continue;
    if (statSync(file).isDirectory() !== entry.isDirectory()) {
      const problem = `this is in the way of a ${entry.isDirectory() ? "folder" : "file"}`;
      throw new InputError(problem, "Move it, or choose another folder.", { file });
    }
    if (entry.isDirectory()) checkRoom(join(from, entry.name), file);
    else if (isInUse(file)) throw inUse(file);
  }
}

/** On Windows, a file that is open in Excel or a PDF reader can be neither written nor replaced. */
function isInUse(file: string): boolean {
  try {
    closeSync(openSync(file, "r+"));
    return false;
  } catch (error) {
    return isHeld(error);
  }
}

function isHeld(error: unknown): boolean {
  return isDiskFault(error) && (error.code === "EBUSY" || error.code === "EPERM");
}

function inUse(file: string): InputError {
  const remedy = "Close it there, or choose another folder, and run the command again.";
  return new InputError("this file is open in another program, or locked", remedy, { file });
}

async function moveInto(from: string, to: string): Promise<void> {
  for (const entry of readdirSync(from, { withFileTypes: true })) {
    const [source, target] = [join(from, entry.name), join(to, entry.name)];
    if (entry.isDirectory() && existsSync(target)) await moveInto(source, target);
    else await move(source, target);
  }
}

async function move(source: string, target: string): Promise<void> {
  for (const wait of RETRY_MS) {
    try {
      return renameSync(source, target);
    } catch (error) {
      if (!isHeld(error)) throw error;
      await sleep(wait);
    }
  }
  throw inUse(target);
}

function isDiskFault(error: unknown): error is NodeJS.ErrnoException {
  if (!(error instanceof Error && "code" in error)) return false;
  return "path" in error || error.code === "ENOSPC" || error.code === "EDQUOT";
}

function cannotWrite(out: string, { code }: NodeJS.ErrnoException): InputError {
  const remedy = "Choose a folder that you may write to, on a disk with room.";
  return new InputError(`cannot write here (${code})`, remedy, { file: out });
}
