import { readFileSync, statSync } from "node:fs";
import { InputError } from "../errors/input-error.js";

const MAX_BYTES = 200 * 2 ** 20;

const FAULTS: Readonly<Record<string, readonly [problem: string, remedy: string]>> = {
  ENOENT: ["there is no such file", "Check the name and the folder."],
  ENOTDIR: ["there is no such file", "Check the name and the folder."],
  EISDIR: ["this is a folder", "Name a file in it."],
  EACCES: ["the file may not be read", "Check its permissions."],
  EBUSY: ["the file is open in another program", "Close it there."],
};

export function readUserFile(file: string): Buffer {
  try {
    if (statSync(file).size <= MAX_BYTES) return readFileSync(file);
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    const [problem, remedy] = FAULTS[code] ?? ["the file cannot be read", message];
    throw new InputError(problem, remedy, { file });
  }
  throw new InputError("the file is too large", "The limit is 200 MB.", { file });
}

export function readTextFile(file: string): string {
  return decodeText(readUserFile(file), file);
}

/** UTF-8 or UTF-16. A code page is refused: a wrong guess would change a µ or a ° in silence. */
export function decodeText(bytes: Uint8Array, file: string): string {
  const encoding = encodingOf(bytes);
  const text = new TextDecoder(encoding).decode(bytes).replace(/\r\n?/g, "\n");
  const fault = text.search(/[\uFFFD\0]/);
  if (fault < 0) return text;
  const line = text.slice(0, fault).split("\n").length;
  throw new InputError("this is not UTF-8 text", "Save the file as UTF-8.", { file, line });
}

function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "utf-16be";
  return "utf-8";
}
