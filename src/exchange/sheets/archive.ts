import { unzipSync } from "fflate";
import { InputError } from "../../errors/input-error.js";
import { MAX_UNPACKED_BYTES, megabytes, overLimit } from "./limits.js";

export type Archive = ReadonlyMap<string, Uint8Array>;

export function isArchive(bytes: Uint8Array): boolean {
  return Buffer.from(bytes.subarray(0, 4)).toString("hex") === "504b0304";
}

/** No entry is inflated beyond the size it declares, so the declared sizes bound the memory. */
export function unpack(bytes: Uint8Array, file: string): Archive {
  let unpacked = 0;
  try {
    unzipSync(bytes, {
      filter: (entry) => {
        unpacked += Math.max(entry.originalSize, entry.size);
        return false;
      },
    });
    if (unpacked <= MAX_UNPACKED_BYTES) return new Map(Object.entries(unzipSync(bytes)));
  } catch {
    throw damaged(file);
  }
  throw overLimit(file, `unpacks to more than the limit of ${megabytes(MAX_UNPACKED_BYTES)}`);
}

export function damaged(file: string): InputError {
  return new InputError("is damaged or incomplete", "Download or save it again.", { file });
}
