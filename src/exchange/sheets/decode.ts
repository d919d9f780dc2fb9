import { isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import { InputError } from "../../errors/input-error.js";
import { foreignWords, likeliestCodePage } from "./code-pages.js";

export interface Decoded {
  /** Without a byte-order mark. */
  readonly text: string;
  readonly encoding: string;
  readonly notices: readonly string[];
}

const MARKS = [
  ["efbbbf", "utf-8"],
  ["fffe0000", "utf-32le"],
  ["0000feff", "utf-32be"],
  ["fffe", "utf-16le"],
  ["feff", "utf-16be"],
] as const;

const SAMPLE_BYTES = 64 * 1024;

export function decodeText(bytes: Buffer, file: string, chosen?: string): Decoded {
  if (chosen !== undefined && !iconv.encodingExists(chosen)) {
    const remedy = "Use a name such as utf-8, utf-16le, windows-1252, windows-1251 or gbk.";
    throw new InputError(`"${String(chosen)}" is not a known encoding`, remedy, { file });
  }
  const known = markedEncoding(bytes) ?? chosen ?? unmarkedUnicode(bytes);
  const mended = known ? undefined : mendUtf8(bytes, file);
  if (mended) return mended;
  const encoding = known ?? likeliestCodePage(bytes.subarray(0, SAMPLE_BYTES));
  const text = iconv.decode(bytes, encoding);
  const notices = [];
  if (!known || text.includes("\uFFFD")) {
    const sample = foreignWords(text).slice(0, 3).join(", ") || "a sign such as ° or ²";
    notices.push(
      `${file} was read as ${encoding}, which gives: ${sample}. If that looks wrong, name the encoding (--encoding) or save the file as CSV UTF-8.`,
    );
  }
  return { text, encoding, notices };
}

function markedEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString("hex", 0, 4);
  return MARKS.find(([mark]) => start.startsWith(mark))?.[1];
}

/** Delimiters and digits are ASCII, so UTF-16 shows as zeros in every other byte. */
function unmarkedUnicode(bytes: Buffer): string | undefined {
  const start = bytes.subarray(0, 1000);
  const zeros = (parity: number): number =>
    start.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (zeros(1) > start.length / 8) return "utf-16le";
  if (zeros(0) > start.length / 8) return "utf-16be";
  return isUtf8(bytes) ? "utf-8" : undefined;
}

/** UTF-8 with a few bytes from elsewhere, as when lines were added in another editor. */
function mendUtf8(bytes: Buffer, file: string): Decoded | undefined {
  const strays: number[] = [];
  let sound = 0;
  const raw = bytes.toString("latin1");
  const text = raw.replace(/[\x80-\xFF]+/g, (run, at: number) => {
    const piece = Buffer.from(run, "latin1");
    if (isUtf8(piece)) sound += 1;
    else strays.push(at);
    return iconv.decode(piece, isUtf8(piece) ? "utf-8" : "windows-1252");
  });
  if (sound < strays.length) return undefined;
  const line = raw.slice(0, strays[0]).split(/\r\n|\n|\r/).length;
  const notice = `${file}:${line} has text that is not UTF-8 like the rest, and was read as windows-1252.`;
  return { text, encoding: "utf-8", notices: [notice] };
}
