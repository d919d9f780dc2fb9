import { InputError } from "../../../errors/input-error.js";

/** By their first bytes, as in https://mimesniff.spec.whatwg.org/. None can hold a page's script. */
const TYPES = [
  { type: "image/jpeg", start: /^\xff\xd8\xff/, endings: ["jpg", "jpeg"] },
  { type: "image/png", start: /^\x89PNG\r\n.\n.{4}IHDR/s, endings: ["png"] },
  { type: "image/webp", start: /^RIFF.{4}WEBPVP/s, endings: ["webp"] },
  { type: "application/pdf", start: /^(\xef\xbb\xbf)?\s*%PDF-\d/, endings: ["pdf"] },
];
const HEIC = /^.{4}ftyp(he[iv][cxms]|m[is]f1)/s;
const LONGEST_NAME = 100;

export const UPLOAD_TYPES = TYPES.map(({ type }) => type);

/** A file's type by its content, and a name that ends as that type's do. It refuses other types. */
export function identifyFile(sentName: string, head: Buffer): { name: string; type: string } {
  const start = head.toString("latin1", 0, 64);
  const found = TYPES.find((each) => each.start.test(start));
  if (found) return { type: found.type, name: nameFor(sentName, found.endings) };
  if (head.length === 0) throw new InputError("this file is empty", "Choose it again.");
  if (HEIC.test(start)) {
    throw new InputError(
      "this is a HEIC photo, which most browsers cannot show",
      "Export it as JPEG, or send a screenshot of it.",
    );
  }
  throw new InputError("this is not a photo or a PDF", "Send a JPEG, PNG, WebP or PDF file.");
}

function nameFor(sent: string, endings: readonly string[]): string {
  // Marks of direction could make a name seem to end otherwise.
  const plain = sent.replace(/[\p{Cc}\p{Cf}\p{Cs}\\/]/gu, "").trim();
  const name = [...plain].slice(-LONGEST_NAME).join("") || "working";
  const fits = endings.some((ending) => name.toLowerCase().endsWith(`.${ending}`));
  return fits ? name : `${name}.${endings[0]}`;
}
