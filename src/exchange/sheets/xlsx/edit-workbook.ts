import { type Document, DOMParser, type Element, XMLSerializer } from "@xmldom/xmldom";
import { strFromU8, strToU8, zipSync } from "fflate";
import { InputError } from "../../../errors/input-error.js";
import { unpack } from "../archive.js";
import { type CellEdit, columnIndex, columnLetter } from "../table.js";
import { WORKBOOK_PATH } from "./read-workbook.js";

const HAS_FORMULA = /<(\w+:)?f[\s>/]/;

/**
 * Changes cells of one worksheet, and keeps the workbook's styles, formulas and other sheets.
 * Formulas are computed anew when it is opened, but for the columns that no edit can affect.
 */
export function editWorkbook(
  bytes: Uint8Array,
  file: string,
  path: string,
  edits: readonly CellEdit[],
  unaffected: readonly number[] = [],
): Uint8Array {
  const archive = new Map(unpack(bytes, file));
  const read = (name: string): string => strFromU8(archive.get(name) ?? new Uint8Array());
  const parse = (name: string): Document => new DOMParser().parseFromString(read(name), "text/xml");
  const write = (name: string, document: Document): void =>
    void archive.set(name, strToU8(new XMLSerializer().serializeToString(document)));
  const sheet = parse(path);
  const rows = new Map<number, Element>();
  let number = 0;
  for (const row of sheet.getElementsByTagNameNS("*", "row")) {
    number = Number(row.getAttribute("r") ?? number + 1);
    rows.set(number, row);
  }

  for (const { row, column, value } of edits) {
    const element = rows.get(row.number);
    if (!element) continue;
    const address = `${columnLetter(column)}${row.number}`;
    const cell = cellIn(sheet, element, column);
    if (cell.getElementsByTagNameNS("*", "f").length > 0) {
      const remedy = "Clear that column, or choose another (--column).";
      throw new InputError(`a grade would replace the formula in ${address}`, remedy, { file });
    }
    cell.setAttribute("r", address);
    setValue(sheet, cell, value);
  }
  // The stated extent is optional, and would hide an added column from some readers.
  for (const extent of [...sheet.getElementsByTagNameNS("*", "dimension")]) {
    extent.parentNode?.removeChild(extent);
  }

  write(path, withoutResults(sheet, unaffected));
  for (const name of [...archive.keys()]) {
    const isOtherSheet = name !== path && /\/worksheets\/[^/]+\.xml$/.test(name);
    if (isOtherSheet && HAS_FORMULA.test(read(name))) write(name, withoutResults(parse(name)));
  }
  // Excel computes anew when it is asked to, or when a workbook has no such settings.
  const workbook = parse(WORKBOOK_PATH);
  for (const settings of workbook.getElementsByTagNameNS("*", "calcPr")) {
    settings.setAttribute("fullCalcOnLoad", "1");
  }
  write(WORKBOOK_PATH, workbook);
  return zipSync(Object.fromEntries(archive));
}

/** LibreOffice shows a formula's stored result whatever the workbook asks, so none may be left. */
function withoutResults(sheet: Document, keptColumns: readonly number[] = []): Document {
  for (const formula of [...sheet.getElementsByTagNameNS("*", "f")]) {
    const cell = formula.parentNode as Element;
    if (cell.localName !== "c" || keptColumns.includes(columnOf(cell) ?? -1)) continue;
    for (const result of [...cell.getElementsByTagNameNS("*", "v")]) cell.removeChild(result);
    cell.removeAttribute("t");
  }
  return sheet;
}

function columnOf(cell: Element): number | undefined {
  const letters = /^[A-Z]+/.exec(cell.getAttribute("r") ?? "")?.[0];
  return letters ? columnIndex(letters) : undefined;
}

function cellIn(sheet: Document, row: Element, column: number): Element {
  let at = -1;
  for (const cell of [...row.getElementsByTagNameNS("*", "c")]) {
    at = columnOf(cell) ?? at + 1;
    if (at === column) return cell;
    if (at > column) return row.insertBefore(elementLike(sheet, row, "c"), cell) as Element;
  }
  row.removeAttribute("spans");
  return row.appendChild(elementLike(sheet, row, "c")) as Element;
}

function setValue(sheet: Document, cell: Element, value: string | number): void {
  cell.textContent = "";
  if (typeof value === "number") {
    cell.removeAttribute("t");
    cell.appendChild(elementLike(sheet, cell, "v")).textContent = String(value);
  } else {
    cell.setAttribute("t", "inlineStr");
    const inline = cell.appendChild(elementLike(sheet, cell, "is"));
    inline.appendChild(elementLike(sheet, cell, "t")).textContent = value;
  }
}

function elementLike(sheet: Document, { namespaceURI, prefix }: Element, name: string): Element {
  return sheet.createElementNS(namespaceURI, prefix ? `${prefix}:${name}` : name);
}
