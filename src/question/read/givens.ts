import { typeOfUnit, type Type } from "../../formula/types.js";
import { withoutNoise } from "../../quantity/print-number.js";
import { hertzFactor } from "../../quantity/turns.js";
import { convertsTo, fromSI, toSI, type Unit } from "../../quantity/unit.js";
import type { Given } from "../question.js";
import type { GivenValues } from "../variant.js";
import type { Reader } from "./reader.js";
import { fixedSchema, oneOfSchema, rangeSchema } from "./schema.js";
import type { YamlPath } from "./yaml-path.js";

/** One value as the author wrote it. */
interface Cell {
  readonly written: number | string;
  readonly path: YamlPath;
}

const QUANTITY = /^([-+−]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)\s*(.*)$/is;

/** `80 mm` as a number and the text of a unit. */
export function splitQuantity(written: number | string): [number, string] | undefined {
  if (typeof written === "number") return [written, ""];
  const [, number, unit = ""] = QUANTITY.exec(written.trim()) ?? [];
  const value = Number(number?.replace("−", "-"));
  return Number.isFinite(value) ? [value, unit] : undefined;
}

export function convert(value: number, from: Unit, to: Unit): number {
  if (from.factor === to.factor && from.offset === to.offset) return value;
  // As a difference, 12 °C is 12 K.
  const isDifference = from.temperature === "difference" || to.temperature === "difference";
  const exact = isDifference ? (value * from.factor) / to.factor : fromSI(toSI(value, from), to);
  return to.offset || from.offset ? Number(exact.toFixed(9)) : withoutNoise(exact);
}

/** Converts a value that a person wrote, to whom 50 Hz is 3000 rpm. */
export function restate(value: number, from: Unit, to: Unit): number {
  return convert(value, { ...from, factor: from.factor * hertzFactor(from, to) }, to);
}

export function readGiven(name: string, written: unknown, reader: Reader): Given {
  const path = ["given", name];
  const given = readOptions(name, written, path, reader);
  const types = [...given.units].map(([cell, unit]): [string, Type] => {
    const words = "from" in given.options ? [] : given.options.map((row) => String(row[cell]));
    return [cell.slice(name.length + 1), unit ? typeOfUnit(unit) : { kind: "word", words }];
  });
  const fields = new Map(types);
  reader.define(name, fields.get("") ?? { kind: "record", fields }, path);
  return given;
}

function readOptions(name: string, written: unknown, path: YamlPath, reader: Reader): Given {
  if (typeof written !== "object" || written === null || Array.isArray(written)) {
    const value = reader.yaml.parse(fixedSchema, written, path);
    if (!splitQuantity(value)) {
      const remedy =
        "Write a value such as `10 m`, a range or `one_of`. Formulas go under `steps`.";
      reader.yaml.fail(path, `\`${value}\` is not a number`, remedy);
    }
    return fromColumns(name, new Map([[name, readColumn([{ written: value, path }], reader)]]));
  }
  return "one_of" in written
    ? readOneOf(name, written, path, reader)
    : readRange(name, written, path, reader);
}

function readRange(name: string, written: object, path: YamlPath, reader: Reader): Given {
  for (const [key, bound] of Object.entries(written)) {
    if (!["from", "to", "step"].includes(key) || typeof bound !== "string") continue;
    const remedy = /^[-+\d.\se]+(?:\s\p{L}.*)?$/u.test(bound)
      ? "Write the number alone, and its unit under `unit`."
      : `A range that depends on another value is not supported. Write the widest range, and add a rule such as \`require: [${name} ${key === "from" ? ">=" : "<="} …]\`.`;
    reader.yaml.fail([...path, key], `\`${key}\` must be a number`, remedy);
  }
  const { from, to, step, unit } = reader.yaml.parse(rangeSchema, written, path);
  if (to < from)
    reader.yaml.fail([...path, "to"], "the range runs backwards", "Swap `from` and `to`.");
  const length = Math.floor((to - from) / step + 1e-9) + 1;
  if (Math.max(-from, to) / step > 1e11) {
    reader.yaml.fail([...path, "step"], "the step is too fine to print", "Use a larger one.");
  }
  const units = new Map([[name, reader.unit(unit, [...path, "unit"])]]);
  return { name, units, options: { from, step, length } };
}

function readOneOf(name: string, written: object, path: YamlPath, reader: Reader): Given {
  const { one_of: rows, unit, units = {} } = reader.yaml.parse(oneOfSchema, written, path);
  const keysOf = (row: unknown): string[] =>
    typeof row === "object" ? Object.keys(row ?? {}) : [""];
  const keys = keysOf(rows[0]);
  const stray = rows.findIndex((row) => String(keysOf(row).sort()) !== String(keys.toSorted()));
  if (stray >= 0 || keys.length === 0) {
    const remedy = `Give each ${keys.join(", ") || "a single value"}.`;
    reader.yaml.fail([...path, "one_of", stray], "this row is not like the first", remedy);
  }
  const unknown = Object.keys(units).find((key) => !keys.includes(key));
  if (unknown !== undefined || (unit !== undefined && keys[0] !== "")) {
    const remedy = "Give `unit` for single values, and `units: { k: W/(m K) }` for rows.";
    reader.failAtKey(
      [...path, ...(unknown ? ["units", unknown] : ["unit"])],
      "this unit is of nothing",
      remedy,
    );
  }

  const columns = keys.map((key): [string, Column] => {
    if (key) reader.checkName(key, [...path, "one_of", 0, key]);
    const cells = rows.map((row, index) => ({
      written: typeof row === "object" ? (row[key] ?? "") : row,
      path: [...path, "one_of", index, key],
    }));
    const text = key ? new Map(Object.entries(units)).get(key) : unit;
    const stated = text
      ? reader.unit(text, key ? [...path, "units", key] : [...path, "unit"])
      : undefined;
    // "304 stainless steel" is a name, though it starts like a quantity.
    const isWords = !stated && (key === "name" || !splitQuantity(cells[0]?.written ?? ""));
    const words = { values: cells.map((cell) => String(cell.written)) };
    return [key ? `${name}.${key}` : name, isWords ? words : readColumn(cells, reader, stated)];
  });
  return fromColumns(name, new Map(columns));
}

interface Column {
  readonly unit?: Unit;
  readonly values: readonly (number | string)[];
}

/** Numbers in one unit: the stated one, or else that of the first. */
function readColumn(cells: readonly Cell[], reader: Reader, stated?: Unit): Column {
  let unit = stated;
  const values = cells.map(({ written, path }) => {
    const [value, text] =
      splitQuantity(written) ??
      reader.yaml.fail(path, `\`${written}\` is not a number`, "Write one.");
    const own = !text && stated ? stated : reader.unit(text, path);
    unit ??= own;
    if (!convertsTo(own, unit)) {
      reader.yaml.fail(path, "the dimension differs from the others", `Write it in ${unit.text}.`);
    }
    return restate(value, own, unit);
  });
  return { unit, values };
}

function fromColumns(name: string, columns: ReadonlyMap<string, Column>): Given {
  const options: Record<string, number | string>[] = [];
  for (const [path, { values }] of columns) {
    values.forEach((value, row) => (options[row] = { ...options[row], [path]: value }));
  }
  return { name, units: new Map([...columns].map(([path, { unit }]) => [path, unit])), options };
}

export function optionAt({ name, options }: Given, index: number): GivenValues {
  if (!("from" in options)) return options[index] ?? {};
  const value = options.from + index * options.step;
  return { [name]: Math.abs(value) < options.step * 1e-9 ? 0 : withoutNoise(value) };
}
