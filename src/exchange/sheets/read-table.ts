import { InputError } from "../../errors/input-error.js";
import { type Archive, damaged, isArchive, unpack } from "./archive.js";
import { decodeText } from "./decode.js";
import { readDelimited } from "./delimited.js";
import { isKnownHeading } from "./headings.js";
import { MAX_FILE_BYTES, megabytes, overLimit } from "./limits.js";
import { isOds, odsSheets } from "./ods/read-ods.js";
import type { SheetOptions, Table } from "./table.js";
import type { Worksheet } from "./workbook/grid.js";
import { WORKBOOK_PATH, xlsxSheets } from "./xlsx/read-workbook.js";

const SAVE_AS = "Open it in a spreadsheet program, and save it as XLSX or CSV.";

interface Sheet {
  readonly name: string;
  readonly isHidden?: boolean;
  readonly read: () => Table;
}

/** Reads CSV, TSV, XLSX, ODS or a zipped CSV, whatever the file is called. */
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
    throw new InputError("is not a CSV, TSV, XLSX or ODS file", SAVE_AS, { file });
  }
  if (content.includes("\0")) {
    const line = content.slice(0, content.indexOf("\0")).split("\n").length;
    const problem = "has a NUL character, so it is damaged or is not a CSV, TSV, XLSX or ODS file";
    throw new InputError(problem, SAVE_AS, { file, line });
  }
  const { rows, delimiter } = readDelimited(content, file);
  return { file, rows, notices, layout: { type: "text", encoding, delimiter } };
}

function readArchive(archive: Archive, file: string, options: SheetOptions): Table {
  try {
    const sheets = archive.has(WORKBOOK_PATH)
      ? workbookSheets(xlsxSheets(archive, file), file)
      : isOds(archive)
        ? workbookSheets(odsSheets(archive, file), file)
        : zippedSheets(archive, file, options);
    return readOneSheet(sheets, file, options.sheet);
  } catch (error) {
    throw error instanceof InputError ? error : damaged(file);
  }
}

function workbookSheets(sheets: readonly Worksheet[], file: string): Sheet[] {
  return sheets.map(({ name, isHidden, path, read }) => ({
    name,
    isHidden,
    read: () => ({ file, ...read(), layout: { type: "workbook", path } }),
  }));
}

function zippedSheets(archive: Archive, file: string, options: SheetOptions): Sheet[] {
  return [...archive]
    .filter(([name]) => /\.(csv|tsv|txt)$/i.test(name) && !name.startsWith("__MACOSX/"))
    .map(([name, bytes]) => ({ name, read: () => readText(Buffer.from(bytes), file, options) }));
}

/** Reads one sheet, and names the others. */
function readOneSheet(sheets: readonly Sheet[], file: string, wanted?: string): Table {
  const names = sheets
    .map(({ name, isHidden }) => `"${name}"${isHidden ? " (hidden)" : ""}`)
    .join(", ");
  const sheet =
    wanted === undefined
      ? likeliestSheet(sheets)
      : sheets.find(({ name }) => name.toLowerCase() === wanted.toLowerCase());
  if (!names) throw new InputError("holds no sheet or CSV file", SAVE_AS, { file });
  if (!sheet) throw new InputError(`has no sheet "${wanted}"`, `It has ${names}.`, { file });
  const table = sheet.read();
  if (sheets.length === 1) return table;
  const notice = `${file} has the sheets ${names}. Only "${sheet.name}" was read (--sheet chooses).`;
  return { ...table, notices: [...table.notices, notice] };
}

/** The first that is visible and has a header that we know. */
function likeliestSheet(sheets: readonly Sheet[]): Sheet | undefined {
  const visible = sheets.filter(({ isHidden }) => !isHidden);
  const hasHeader = ({ read }: Sheet): boolean =>
    read()
      .rows.slice(0, 30)
      .some(({ cells }) => cells.length > 1 && cells.some(isKnownHeading));
  return (visible.length > 1 ? visible.find(hasHeader) : undefined) ?? visible[0] ?? sheets[0];
}
