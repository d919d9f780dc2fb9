import { InputError } from "../../errors/input-error.js";
import { type Archive, damaged, isArchive, unpack } from "./archive.js";
import { decodeText } from "./decode.js";
import { readDelimited } from "./delimited.js";
import { isKnownHeading } from "./headings.js";
import { MAX_FILE_BYTES, megabytes, overLimit } from "./limits.js";
import type { SheetOptions, Table } from "./table.js";
import { WORKBOOK_PATH, worksheets } from "./xlsx/read-workbook.js";

const SAVE_AS = "Open it in a spreadsheet program, and save it as XLSX or CSV.";

interface Sheet {
  readonly name: string;
  readonly read: () => Table;
}

/** Reads CSV, TSV, XLSX or a zipped CSV, whatever the file is called. */
export function readTable(content: Uint8Array, file: string, options: SheetOptions = {}): Table {
  if (content.length > MAX_FILE_BYTES) {
    throw overLimit(file, `is larger than the limit of ${megabytes(MAX_FILE_BYTES)}`);
  }
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.length);
  const table = isArchive(bytes)
    ? readArchive(unpack(bytes, file), file, options)
    : readText(bytes, file, options);
  if (table.rows.length > 0) return table;
  throw new InputError("is empty", "It needs a header, and a row for each student.", { file });
}

function readText(bytes: Buffer, file: string, options: SheetOptions): Table {
  if (bytes.toString("hex", 0, 4) === "d0cf11e0") {
    throw new InputError("is an old Excel workbook, or one with a password", SAVE_AS, { file });
  }
  const { text, encoding, notices } = decodeText(bytes, file, options.encoding);
  // Old programs end a file with Ctrl-Z, or pad it with NULs.
  const content = text.replace(/(?<!\p{Cc})\p{Cc}+$/u, "");
  if (/^\s*(%PDF|<[?!a-z])/i.test(content)) {
    throw new InputError("is not a CSV, TSV or XLSX file", SAVE_AS, { file });
  }
  if (content.includes("\0")) {
    const line = content.slice(0, content.indexOf("\0")).split("\n").length;
    const problem = "has a NUL character, so it is damaged or is not a CSV, TSV or XLSX file";
    throw new InputError(problem, SAVE_AS, { file, line });
  }
  const { rows, delimiter } = readDelimited(content, file);
  return { file, rows, notices, layout: { type: "text", encoding, delimiter } };
}

function readArchive(archive: Archive, file: string, options: SheetOptions): Table {
  try {
    const sheets = archive.has(WORKBOOK_PATH)
      ? workbookSheets(archive, file)
      : zippedSheets(archive, file, options);
    return chooseSheet(sheets, file, options.sheet);
  } catch (error) {
    throw error instanceof InputError ? error : damaged(file);
  }
}

function workbookSheets(archive: Archive, file: string): Sheet[] {
  return worksheets(archive, file).map(({ name, path, rows }) => ({
    name,
    read: () => ({ file, rows: rows(), notices: [], layout: { type: "workbook", path } }),
  }));
}

function zippedSheets(archive: Archive, file: string, options: SheetOptions): Sheet[] {
  return [...archive]
    .filter(([name]) => /\.(csv|tsv|txt)$/i.test(name) && !name.startsWith("__MACOSX/"))
    .map(([name, bytes]) => ({ name, read: () => readText(Buffer.from(bytes), file, options) }));
}

/** The sheet that was asked for, else the first with a header that we know. */
function chooseSheet(sheets: readonly Sheet[], file: string, wanted?: string): Table {
  const [first] = sheets;
  if (!first) throw new InputError("holds no XLSX sheet or CSV file", SAVE_AS, { file });
  const names = sheets.map((sheet) => `"${sheet.name}"`).join(", ");
  if (wanted !== undefined) {
    const sheet = sheets.find(({ name }) => name.toLowerCase() === wanted.toLowerCase());
    if (sheet) return sheet.read();
    throw new InputError(`has no sheet "${wanted}"`, `It has ${names}.`, { file });
  }
  if (sheets.length === 1) return first.read();

  const hasHeader = ({ rows }: Table): boolean =>
    rows.slice(0, 30).some(({ cells }) => cells.length > 1 && cells.some(isKnownHeading));
  const sheet = sheets.find(({ read }) => hasHeader(read())) ?? first;
  const notice = `${file} has the sheets ${names}. Only "${sheet.name}" was read (--sheet chooses).`;
  const table = sheet.read();
  return { ...table, notices: [...table.notices, notice] };
}
