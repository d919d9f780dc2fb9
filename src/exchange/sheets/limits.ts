import { InputError } from "../../errors/input-error.js";

const MEGABYTE = 1024 * 1024;

export const MAX_FILE_BYTES = 50 * MEGABYTE;
export const MAX_UNPACKED_BYTES = 200 * MEGABYTE;
const MAX_ROWS = 500_000;
/** Empty cells count, up to the last one that is filled in each row. */
const MAX_CELLS = 10_000_000;

export function megabytes(bytes: number): string {
  return `${bytes / MEGABYTE} MB`;
}

export function overLimit(file: string, problem: string): InputError {
  return new InputError(problem, "Remove what is not needed, or split it into several files.", {
    file,
  });
}

export function checkSize(file: string, rows: number, cells: number): void {
  if (rows > MAX_ROWS) throw overLimit(file, `has more rows than the limit of ${MAX_ROWS}`);
  if (cells > MAX_CELLS) throw overLimit(file, `has more cells than the limit of ${MAX_CELLS}`);
}
