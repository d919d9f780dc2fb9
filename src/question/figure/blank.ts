import * as z from "zod";
import type { YamlPath } from "../read/yaml-path.js";
import type { Markdown } from "../template.js";
import type { FigureReader, LabelTemplate } from "./reader.js";

/** A place in a figure's description that each variant fills with its own text or number. */
export class Blank<T> {
  constructor(readonly read: (reader: FigureReader, path: YamlPath) => LabelTemplate<T>) {}
}

export type Filled<T> =
  T extends Blank<infer Value>
    ? Value
    : T extends object
      ? { readonly [Key in keyof T]: Filled<T[Key]> }
      : T;

/** Reads every blank in a description once, and gives the function that fills them all. */
export function readBlanks<T>(
  tree: T,
  path: YamlPath,
  reader: FigureReader,
): LabelTemplate<Filled<T>> {
  return readNode(tree, path, reader) as LabelTemplate<Filled<T>>;
}

function readNode(node: unknown, path: YamlPath, reader: FigureReader): LabelTemplate<unknown> {
  if (node instanceof Blank) return node.read(reader, path);
  if (typeof node !== "object" || node === null) return () => node;
  if (Array.isArray(node)) {
    const items = node.map((item, index) => readNode(item, [...path, index], reader));
    return (values) => items.map((item) => item(values));
  }
  const fields = Object.entries(node).map(
    ([key, field]) => [key, readNode(field, [...path, key], reader)] as const,
  );
  return (values) => Object.fromEntries(fields.map(([key, field]) => [key, field(values)]));
}

export const formula = z.union([z.string(), z.number()], { error: "expected a formula" });

export const text = z
  .union([z.string(), z.number()], { error: "expected text; put it in 'single quotes'" })
  .transform((source) => new Blank<Markdown>((reader, path) => reader.text(String(source), path)));

export const label = text.optional();

/** A length or an angle: its value in SI sets the scale, and its label makes a dimension line. */
export interface Size {
  readonly value?: number;
  readonly label?: Markdown;
}

export const size = z
  .union([formula, z.strictObject({ is: formula.optional(), label: z.string().optional() })], {
    error: "expected a formula, a label in 'single quotes', or { is: formula, label: text }",
  })
  .transform((written) => new Blank<Size>((reader, path) => readSize(written, path, reader)))
  .optional();

type WrittenSize = string | number | { is?: string | number; label?: string };

function readSize(written: WrittenSize, path: YamlPath, reader: FigureReader): LabelTemplate<Size> {
  const isLong = typeof written === "object";
  const { is, label: source } = isLong ? written : expandSize(written);
  const place = (key: string): YamlPath => (isLong ? [...path, key] : path);
  const value = is === undefined ? undefined : reader.formula(is, place("is"));
  const filled = source === undefined ? undefined : reader.text(source, place("label"));
  return (values) => ({ value: value?.(values), label: filled?.(values) });
}

/** A label that prints one value is drawn to the scale of that value. */
function expandSize(written: string | number): { is?: string | number; label?: string } {
  if (typeof written === "number" || !/\$|\{\{/.test(written)) return { is: written };
  const names = [...written.matchAll(/\{\{\s*([A-Za-z][\w.]*)\s*\}\}/g)].map((match) => match[1]);
  return { is: names.length === 1 ? names[0] : undefined, label: written };
}
