import type { DecimalMark } from "../quantity/print-number.js";
import type { Value } from "../solver/declaration.js";
import type { YamlPath } from "./read/yaml-path.js";

/**
 * Markdown with `$TeX$` and `$$TeX$$`, its values filled in. In TeX, each run of digits that
 * changes between variants is marked `\class{value}{12.5}`, so that typesetting can be reused.
 */
export type Markdown = string;

/** A variant's values, ready to be printed. `bare` leaves the unit off. */
export interface Values {
  readonly si: ReadonlyMap<string, Value>;
  readonly decimalMark?: DecimalMark;
  text(path: string, bare?: boolean): string;
  tex(path: string, bare?: boolean): string;
}

/** An author's text, with its values still to be filled in. */
export interface Template {
  (values: Values): Markdown;
  readonly source: string;
  readonly path: YamlPath;
  /** The paths of the values that it prints. */
  readonly prints: ReadonlySet<string>;
}

/** Whether a student sees this text before answering. */
export function isInStatement({ path }: Template): boolean {
  const [section, , key] = path;
  if (section !== "parts") return section === "text" || section === "figure";
  return key === "ask" || key === "figure" || (key === "options" && path.at(-1) === "text");
}
