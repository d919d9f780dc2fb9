import type * as z from "zod";
import { describeType } from "../../formula/types.js";
import { DIMENSIONLESS, sameDimension } from "../../quantity/dimension.js";
import type { ExpressionSymbol, PlacedFormula } from "../question.js";
import type { Reader } from "./reader.js";
import type { partSchemas } from "./schema.js";
import type { YamlPath } from "./yaml-path.js";

type WrittenVariable = z.output<typeof partSchemas.expression>["variables"][string];

/** `x: L` runs from 0 to L. A mapping gives any of `from`, `to`, `unit`, `whole` and `negative`. */
export function readVariable(
  name: string,
  written: WrittenVariable,
  path: YamlPath,
  reader: Reader,
): Omit<ExpressionSymbol, "tex"> {
  if (typeof written === "string") {
    const size = numberFormula(written, path, reader);
    return { size, isBounded: true, isWhole: false, mayBeNegative: false };
  }
  const { unit, whole = false, negative = false } = written;
  if (unit !== undefined) reader.unit(unit, [...path, "unit"]);
  const quantity = (text: string, at: YamlPath): PlacedFormula => {
    if (unit === undefined) return numberFormula(text, at, reader);
    if (Number.isFinite(Number(text))) return numberFormula(`${text} [${unit}]`, at, reader);
    return reader.yaml.fail(at, "with `unit`, this must be a number", "Leave `unit` out.");
  };
  const [from, to] = (["from", "to"] as const).map((key) =>
    written[key] === undefined ? undefined : quantity(written[key], [...path, key]),
  );
  if (from && !to) reader.yaml.fail(path, "the range has no end", "Add `to`.");
  if (from && to) checkRange(from, to, reader);
  if (from && written.negative !== undefined) {
    const remedy = "Leave it out, and let `from` be negative or not.";
    reader.failAtKey([...path, "negative"], "`from` already says where the range starts", remedy);
  }
  const size = to ?? quantity(unit === undefined && reader.scope.has(name) ? name : "1", path);
  if (
    whole &&
    !(size.type.kind === "number" && sameDimension(size.type.dimension, DIMENSIONLESS))
  ) {
    const problem = `\`${name}\` is ${describeType(size.type)}, so it cannot be whole`;
    reader.failAtKey([...path, "whole"], problem, "Only a pure number can.");
  }
  // A range that ends at a bare 0 has the dimension of its start.
  const isReversed = from && size.type.kind === "number" && size.type.constant === 0;
  const ends = isReversed ? { from: size, size: from } : { from, size };
  return { ...ends, isBounded: !!to, isWhole: whole, mayBeNegative: negative };
}

export function numberFormula(text: string, path: YamlPath, reader: Reader): PlacedFormula {
  const formula = reader.formula(text, path);
  if (formula.type.kind === "number") return formula;
  const problem = `\`${text}\` is ${describeType(formula.type)}`;
  return reader.yaml.fail(path, problem, "A symbol is a number.");
}

function checkRange(from: PlacedFormula, to: PlacedFormula, reader: Reader): void {
  if (from.type.kind !== "number" || to.type.kind !== "number") return;
  const [low, high] = [from.type.constant, to.type.constant];
  if (low !== 0 && high !== 0 && !sameDimension(from.type.dimension, to.type.dimension)) {
    const problem = `the range runs from ${describeType(from.type)} to ${describeType(to.type)}`;
    reader.yaml.fail(to.path, problem, "Give both ends one dimension.");
  }
  if (from.text === to.text || (low !== undefined && high !== undefined && low >= high)) {
    reader.yaml.fail(to.path, "the range is empty", "Let `to` be greater than `from`.");
  }
}
