import { numberText } from "../../../quantity/print-number.js";
import { replaceMath } from "../../../question/present/find-math.js";
import { splitQuantity } from "../../../question/read/givens.js";
import type { Markdown } from "../../../question/template.js";
import { columnName, ROW, type DatasetRow } from "./imported.js";

const NUMBER = /((?:−|(?<=[=({$])-|(?<== )-)?\d+(?:\.\d+)?)/;
/** With more than these in one paragraph, a row is easier to read with the paragraph whole. */
const MOST_NUMBERS = 20;

/** Gathers what differs between the variants of one problem into a row for each. */
export class Columns {
  readonly units = new Map<string, string>();
  private readonly cells = new Map<string, readonly (number | string)[]>();

  rows(): DatasetRow[] {
    const [first = []] = this.cells.values();
    return first.map((_, row) =>
      Object.fromEntries([...this.cells].map(([name, cells]) => [name, cells[row] ?? ""])),
    );
  }

  /** A formula for a number that may differ between the variants. */
  number(wanted: string, values: readonly number[], unit?: string): string {
    if (isConstant(values)) return String(values[0]);
    const name = this.add(wanted, values);
    if (unit) this.units.set(name, unit);
    return `${ROW}.${name}`;
  }

  /** One text for all the variants. Numbers become tags; where words differ, a paragraph does. */
  text(wanted: string, texts: readonly Markdown[]): Markdown {
    const split = texts.map((text) => text.split("\n\n"));
    if (!isConstant(split.map(({ length }) => length))) return this.whole(wanted, texts);
    const paragraphs = (split[0] ?? []).map((_, place) => {
      const versions = split.map((paragraphs) => paragraphs[place] ?? "");
      return this.withNumbers(versions) ?? this.whole(wanted, versions);
    });
    return paragraphs.join("\n\n");
  }

  /** A text that each row holds in full. */
  whole(wanted: string, texts: readonly Markdown[]): Markdown {
    if (isConstant(texts)) return texts[0] ?? "";
    // A cell that starts like a number would be read as one.
    const cells = texts.map((text) =>
      splitQuantity(text) ? `&#${text.charCodeAt(0)};${text.slice(1)}` : text,
    );
    return `{{${ROW}.${this.add(wanted, cells)}}}`;
  }

  private withNumbers(texts: readonly Markdown[]): Markdown | undefined {
    const split = texts.map((text) => text.split(NUMBER));
    const [first = []] = split;
    if (split.some(({ length }) => length !== first.length)) return undefined;
    const pieces = first.map((_, place) => split.map((pieces) => pieces[place] ?? ""));
    const varying = [...pieces.keys()].filter((place) => !isConstant(pieces[place] ?? []));
    const isValue = (place: number): boolean =>
      place % 2 === 1 &&
      !/(\\[a-z]+|&#|\d,|:\/\/\S*)$/i.test(first.slice(0, place).join("")) &&
      (pieces[place] ?? []).every(printsTheSame);
    if (varying.length > MOST_NUMBERS || !varying.every(isValue)) return undefined;

    const tagged = first.map((piece, place) => {
      if (!varying.includes(place)) return piece;
      const name = this.shared(symbolBefore(first, place), (pieces[place] ?? []).map(valueOf));
      // In math, a raised tag would be put in brackets for the sake of its unit.
      return `{{${first[place + 1]?.startsWith("^") ? "number " : ""}${ROW}.${name}}}`;
    });
    return tagged.join("");
  }

  /** A number that is printed twice needs one column. */
  private shared(wanted: string, values: readonly number[]): string {
    const [name] =
      [...this.cells].find(([old, cells]) => !this.units.has(old) && sameCells(cells, values)) ??
      [];
    return name ?? this.add(wanted, values);
  }

  private add(wanted: string, cells: readonly (number | string)[]): string {
    const name = columnName(wanted, new Set(this.cells.keys()));
    this.cells.set(name, cells);
    return name;
  }
}

export function isConstant(values: readonly unknown[]): boolean {
  return values.every((value) => value === values[0]);
}

function sameCells(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.every((cell, row) => cell === b[row]);
}

function valueOf(digits: string): number {
  return Number(digits.replace("−", "-"));
}

/** But for zeros that end the decimals. */
function printsTheSame(digits: string): boolean {
  const trimmed = digits.includes(".") ? digits.replace(/\.?0+$/, "") : digits;
  return numberText(valueOf(digits)) === trimmed.replace("-", "−");
}

/** The `k` of `$k = 15$`, to name a column by. */
function symbolBefore(pieces: readonly string[], place: number): string {
  const before = pieces.slice(Math.max(0, place - 3), place).join("");
  const words = replaceMath(before, ({ tex }) => tex).replace(/\\(mathrm|text)|[\\{}]/g, "");
  return /([\p{L}\d_,]{1,20})\s*=\s*$/u.exec(words)?.[1] ?? "x";
}
