import { posix } from "node:path";
import type { Archive } from "../archive.js";
import { columnIndex } from "../table.js";
import { type Content, Grid, type Worksheet } from "../workbook/grid.js";
import { shownNumber } from "../workbook/number-formats.js";
import type { Looks, Run } from "../workbook/rich-text.js";
import { type Attribute, scanXml } from "../workbook/scan-xml.js";
import { type CellStyle, cellStyles, isTrue, withLook } from "./styles.js";

export const WORKBOOK_PATH = "xl/workbook.xml";

interface Workbook {
  readonly archive: Archive;
  readonly file: string;
  readonly strings: readonly (readonly StoredRun[])[];
  readonly styles: readonly CellStyle[];
  readonly epoch: 1900 | 1904;
}

/** Without looks of its own, it has those of its cell. */
interface StoredRun {
  readonly text: string;
  readonly looks?: Looks;
}

interface StoredCell {
  column: number;
  type: string;
  style: number;
  value: string;
  formula: string;
}

/**
 * We read the XML ourselves because a cell's format carries meaning: 85% is not 0.85 in a part
 * asked in per cent, and an error is not a blank.
 */
export function xlsxSheets(archive: Archive, file: string): Worksheet[] {
  const paths = new Map(relatives(archive, WORKBOOK_PATH).map(({ id, path }) => [id, path]));
  const sheets: { name: string; isHidden: boolean; path: string }[] = [];
  let epoch: Workbook["epoch"] = 1900;
  scanXml(archive.get(WORKBOOK_PATH), {
    open(tag, attribute) {
      if (isTrue(attribute("date1904"))) epoch = 1904;
      if (tag !== "sheet") return;
      sheets.push({
        name: attribute("name") ?? "",
        isHidden: /hidden/i.test(attribute("state") ?? ""),
        path: paths.get(attribute("id")) ?? "",
      });
    },
  });

  const strings = sharedStrings(archive.get("xl/sharedStrings.xml"));
  const styles = cellStyles(archive.get("xl/styles.xml"));
  const workbook = { archive, file, strings, styles, epoch };
  return sheets.map((sheet) => ({ ...sheet, read: () => readSheet(sheet.path, workbook) }));
}

/** The files of the archive that one of them refers to. */
function relatives(archive: Archive, from: string): { id?: string; type: string; path: string }[] {
  const { dir, base } = posix.parse(from);
  const found: ReturnType<typeof relatives> = [];
  scanXml(archive.get(`${dir}/_rels/${base}.rels`), {
    open(_tag, attribute) {
      const path = posix.resolve("/", dir, attribute("Target") ?? "").slice(1);
      found.push({ id: attribute("Id"), type: attribute("Type") ?? "", path });
    },
  });
  return found;
}

/** Collects the runs of one string after another. */
class RunReader {
  #runs: StoredRun[] = [];
  #looks: Looks | undefined;

  open(tag: string, attribute: Attribute): void {
    if (tag === "rPr") this.#looks = {};
    else if (this.#looks) this.#looks = withLook(this.#looks, tag, attribute);
  }

  close(tag: string, text: string): void {
    if (tag === "t") this.#runs.push({ text: unescaped(text), looks: this.#looks });
    else if (tag === "r") this.#looks = undefined;
    else if (tag === "rPh") this.#runs.pop(); // a guide to pronunciation
  }

  take(): StoredRun[] {
    return this.#runs.splice(0);
  }
}

function sharedStrings(xml: Uint8Array | undefined): StoredRun[][] {
  const strings: StoredRun[][] = [];
  const runs = new RunReader();
  scanXml(xml, {
    open: (tag, attribute) => runs.open(tag, attribute),
    close(tag, text) {
      if (tag === "si") strings.push(runs.take());
      else runs.close(tag, text);
    },
  });
  return strings;
}

function readSheet(path: string, workbook: Workbook): ReturnType<Worksheet["read"]> {
  const { archive, file } = workbook;
  const grid = new Grid(file);
  const runs = new RunReader();
  let row = 0;
  let cell: StoredCell = { column: -1, type: "n", style: 0, value: "", formula: "" };
  scanXml(archive.get(path), {
    open(tag, attribute) {
      if (tag === "row") {
        row = Number(attribute("r") ?? row + 1);
        cell.column = -1;
        if (isTrue(attribute("hidden"))) grid.hideRow(row);
      } else if (tag === "c") {
        const column = placeOf(attribute("r"))?.column ?? cell.column + 1;
        const style = Number(attribute("s") ?? 0);
        cell = { column, type: attribute("t") ?? "n", style, value: "", formula: "" };
      } else if (tag === "col" && isTrue(attribute("hidden"))) {
        grid.hideColumns(Number(attribute("min")) - 1, Number(attribute("max")) - 1);
      } else if (tag === "mergeCell") {
        const [from, to] = (attribute("ref") ?? "").split(":").map(placeOf);
        if (from && to)
          grid.merge({ top: from.row, left: from.column, bottom: to.row, right: to.column });
      } else runs.open(tag, attribute);
    },
    close(tag, text) {
      if (tag === "v") cell.value += text;
      else if (tag === "f") cell.formula = text;
      else if (tag === "c") grid.put(row, cell.column, contentOf(cell, runs.take(), workbook));
      else runs.close(tag, text);
    },
  });
  for (const notes of relatives(archive, path).filter(({ type }) => type.endsWith("/comments"))) {
    scanXml(archive.get(notes.path), {
      open(tag, attribute) {
        const place = tag === "comment" && placeOf(attribute("ref"));
        if (place) grid.remark("comment", place.row, place.column);
      },
    });
  }
  return grid.finish();
}

function placeOf(address = ""): { row: number; column: number } | undefined {
  const [, letters, digits] = /^([A-Z]{1,3})(\d*)/.exec(address) ?? [];
  return letters ? { row: Number(digits), column: columnIndex(letters) } : undefined;
}

function contentOf(cell: StoredCell, inline: StoredRun[], workbook: Workbook): Content {
  const { type, value, formula } = cell;
  const { format = [], looks = {} } = workbook.styles[cell.style] ?? {};
  const shown = (stored: readonly StoredRun[]): Run[] =>
    stored.map((run) => ({ text: run.text, ...(run.looks ?? looks) }));
  if (inline.length > 0) return shown(inline);
  // A formula that was never calculated must not pass for a blank.
  if (value === "") return formula && type !== "str" ? [{ text: `=${formula}` }] : [];
  if (type === "s") return shown(workbook.strings[Number(value)] ?? []);
  if (type === "n" && !looks.isStruck) return shownNumber(Number(value), format, workbook.epoch);
  const truth = value === "1" ? "TRUE" : "FALSE";
  return shown([{ text: type === "b" ? truth : unescaped(value) }]);
}

function unescaped(text: string): string {
  return text.replace(/_x([\dA-F]{4})_/g, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  );
}
