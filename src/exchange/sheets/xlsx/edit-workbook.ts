import { type Document, DOMParser, type Element, XMLSerializer } from "@xmldom/xmldom";
import { strFromU8, strToU8, zipSync } from "fflate";
import { InputError } from "../../../errors/input-error.js";
import { unpack } from "../archive.js";
import { type CellEdit, columnIndex, columnLetter } from "../table.js";
import { WORKBOOK_PATH } from "./read-workbook.js";

/** Changes cells of one worksheet, and keeps the workbook's styles, formulas and other sheets. */
export function editWorkbook(
  bytes: Uint8Array,
  file: string,
  path: string,
  edits: readonly CellEdit[],
): Uint8Array {
  const archive = new Map(unpack(bytes, file));
  const read = (name: string): string => strFromU8(archive.get(name) ?? new Uint8Array());
  const sheet = new DOMParser().parseFromString(read(path), "text/xml");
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

  archive.set(path, strToU8(new XMLSerializer().serializeToString(sheet)));
  const recalculating = read(WORKBOOK_PATH).replace(
    /<calcPr(?![^>]*fullCalcOnLoad)/,
    '$& fullCalcOnLoad="1"',
  );
  archive.set(WORKBOOK_PATH, strToU8(recalculating));
  return zipSync(Object.fromEntries(archive));
}

function cellIn(sheet: Document, row: Element, column: number): Element {
  let at = -1;
  for (const cell of [...row.getElementsByTagNameNS("*", "c")]) {
    const letters = /^[A-Z]+/.exec(cell.getAttribute("r") ?? "")?.[0];
    at = letters ? columnIndex(letters) : at + 1;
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
