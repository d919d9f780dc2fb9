import { InputError } from "../../../errors/input-error.js";
import type { Archive } from "../archive.js";
import { tidyCell } from "../cell-text.js";
import { checkSize } from "../limits.js";
import { type Content, Grid, type Worksheet } from "../workbook/grid.js";
import { isoText, numberFormat, shownNumber } from "../workbook/number-formats.js";
import type { Looks, Run } from "../workbook/rich-text.js";
import { type Attribute, scanXml } from "../workbook/scan-xml.js";
import { Styles } from "./styles.js";

const MEDIA_TYPE = "application/vnd.oasis.opendocument.spreadsheet";
const CONTENT = "content.xml";
const PER_CENT = numberFormat("General%");
const SPACES: Record<string, string> = { s: " ", tab: " ", "line-break": "\n" };

/** A cell as the file has it, which may stand for many that are alike. */
interface StoredCell {
  readonly column: number;
  readonly repeats: number;
  readonly rowSpan: number;
  readonly columnSpan: number;
  readonly style: ReturnType<Styles["resolved"]>;
  readonly type?: string;
  readonly value?: string;
  readonly formula?: string;
  readonly runs: Run[];
  hasComment?: boolean;
}

export function isOds(archive: Archive): boolean {
  return textOf(archive, "mimetype").startsWith(MEDIA_TYPE);
}

/** The sheets of an OpenDocument spreadsheet, as LibreOffice saves it. */
export function odsSheets(archive: Archive, file: string): Worksheet[] {
  if (textOf(archive, "META-INF/manifest.xml").includes("encryption-data"))
    throw new InputError("has a password", "Save a copy without one.", { file });
  const styles = new Styles();
  const sheets: Worksheet[] = [];
  const size = { rows: 0, cells: 0, remarks: 0 };
  let table: TableReader | undefined;
  scanXml(archive.get("styles.xml"), styles);
  scanXml(archive.get(CONTENT), {
    open(tag, attribute) {
      if (table) return table.open(tag, attribute);
      if (tag !== "table") return styles.open(tag, attribute);
      const grid = new Grid(file, size);
      let read: ReturnType<Worksheet["read"]> | undefined;
      table = new TableReader(grid, styles, file);
      sheets.push({
        name: attribute("name") ?? "",
        path: CONTENT,
        isHidden: styles.isHidden(attribute("style-name")),
        read: () => (read ??= grid.finish()),
      });
    },
    text: (text) => table?.text(text),
    close(tag, text) {
      if (tag === "table") table = undefined;
      else if (table) table.close(tag);
      else styles.close(tag, text);
    },
  });
  return sheets;
}

function textOf(archive: Archive, path: string): string {
  return new TextDecoder().decode(archive.get(path));
}

class TableReader {
  readonly #columns: { readonly end: number; readonly style?: string }[] = [];
  #row: { number: number; repeats: number; isHidden?: boolean; style?: string } = {
    number: 0,
    repeats: 1,
  };
  #cells: StoredCell[] = [];
  #cell: StoredCell | undefined;
  #column = 0;
  /** Which of `#columns` holds that column. */
  #columnRun = 0;
  /** The looks of the paragraph and the spans that are open in the cell. */
  readonly #spans: Looks[] = [];
  /** How deep we are in a comment or a drawing, whose text is not the cell's. */
  #aside = 0;

  constructor(
    private readonly grid: Grid,
    private readonly styles: Styles,
    private readonly file: string,
  ) {}

  open(tag: string, attribute: Attribute): void {
    const cell = this.#cell;
    if (this.#aside > 0) this.#aside += 1;
    else if (cell) this.#openInCell(cell, tag, attribute);
    else if (tag === "table-column") {
      const start = this.#columns.at(-1)?.end ?? 0;
      const end = start + count(attribute("number-columns-repeated"));
      this.#columns.push({ end, style: attribute("default-cell-style-name") });
      if (isHidden(attribute)) this.grid.hideColumns(start, end - 1);
    } else if (tag === "table-row") {
      this.#row = {
        number: this.#row.number + this.#row.repeats,
        repeats: count(attribute("number-rows-repeated")),
        isHidden: isHidden(attribute),
        style: attribute("default-cell-style-name"),
      };
      [this.#cells, this.#column, this.#columnRun] = [[], 0, 0];
    } else if (tag.endsWith("table-cell")) this.#cell = this.#storedCell(attribute);
  }

  text(text: string): void {
    const looks = this.#spans.at(-1);
    if (looks && this.#aside === 0) this.#cell?.runs.push({ text, ...looks });
  }

  close(tag: string): void {
    const cell = this.#cell;
    if (this.#aside > 0) this.#aside -= 1;
    else if (tag === "p" || tag === "span") this.#spans.pop();
    else if (tag === "table-row") this.#putRows();
    else if (cell && tag.endsWith("table-cell")) {
      const hasContent = cell.runs.length > 0 || (cell.value ?? cell.formula ?? cell.hasComment);
      if (hasContent && tag === "table-cell") this.#cells.push(cell);
      this.#column += cell.repeats;
      this.#cell = undefined;
    }
  }

  #openInCell(cell: StoredCell, tag: string, attribute: Attribute): void {
    if (tag === "p" || tag === "span") {
      if (tag === "p" && cell.runs.length > 0) cell.runs.push({ text: "\n" });
      const { looks } = this.styles.resolved(attribute("style-name"));
      this.#spans.push({ ...(this.#spans.at(-1) ?? cell.style.looks), ...looks });
    } else if (Object.hasOwn(SPACES, tag)) this.text(SPACES[tag] ?? "");
    else if (this.#spans.length === 0) {
      this.#aside = 1;
      cell.hasComment ||= tag === "annotation";
    }
  }

  #storedCell(attribute: Attribute): StoredCell {
    const column = this.#column;
    while ((this.#columns[this.#columnRun]?.end ?? Infinity) <= column) this.#columnRun += 1;
    const inherited = this.#row.style ?? this.#columns[this.#columnRun]?.style;
    const type = attribute("value-type");
    return {
      column,
      repeats: count(attribute("number-columns-repeated")),
      rowSpan: count(attribute("number-rows-spanned")),
      columnSpan: count(attribute("number-columns-spanned")),
      style: this.styles.resolved(attribute("style-name") ?? inherited),
      type,
      value: attribute(type === "date" || type === "string" ? `${type}-value` : "value"),
      formula: attribute("formula"),
      runs: [],
    };
  }

  /** A sheet ends in a million repeats of an empty row, which cost nothing here. */
  #putRows(): void {
    const { number, repeats, isHidden } = this.#row;
    const cells = this.#cells
      .map((cell) => ({ cell, content: contentOf(cell) }))
      .filter(({ cell, content }) => cell.hasComment || !isBlank(content));
    const last = cells.at(-1)?.cell;
    if (!last) return;
    checkSize(this.file, repeats, repeats * (last.column + last.repeats));
    for (let top = number; top < number + repeats; top += 1) {
      if (isHidden) this.grid.hideRow(top);
      for (const { cell, content } of cells) {
        for (let left = cell.column; left < cell.column + cell.repeats; left += 1) {
          const [bottom, right] = [top + cell.rowSpan - 1, left + cell.columnSpan - 1];
          this.grid.put(top, left, content);
          if (bottom > top || right > left) this.grid.merge({ top, left, bottom, right });
          if (cell.hasComment) this.grid.remark("comment", top, left);
        }
      }
    }
  }
}

function count(text: string | undefined): number {
  return Number(text) > 1 ? Math.floor(Number(text)) : 1;
}

function isHidden(attribute: Attribute): boolean {
  return (attribute("visibility") ?? "visible") !== "visible";
}

function isBlank(content: Content): boolean {
  return !("text" in content) && content.every(({ text }) => !tidyCell(text));
}

function contentOf({ type, value, formula, runs, style }: StoredCell): Content {
  const isError = runs[0]?.text.startsWith("#") === true && formula !== undefined;
  const isTruth = /^(true|false)$/i.test(runs[0]?.text ?? "");
  if (value && type !== "string" && !style.looks.isStruck && !isError && !isTruth) {
    if (type === "date") return { text: isoText(value) };
    const isPlainPercentage = type === "percentage" && style.format[0]?.pieces.length === 0;
    return shownNumber(Number(value), isPlainPercentage ? PER_CENT : style.format, 1900);
  }
  if (runs.length > 0) return runs;
  // A formula that was never calculated must not pass for a blank.
  const text = value ?? (type ? "" : formula?.replace(/^\w+:/, ""));
  return [{ text: text ?? "", ...style.looks }];
}
