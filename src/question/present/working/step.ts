import { unmarkValues } from "../../../quantity/print-number.js";
import type { Unit } from "../../../quantity/unit.js";
import { isRelationResult } from "../notation.js";
import type { WorkedStep } from "../statement.js";
import { relationsIn } from "./relations.js";
import type { FormulaWriter } from "./writer.js";

/** A formula in symbols, in numbers and as a result. An answer's own formula has no `name`. */
export function writeStep(
  writer: FormulaWriter,
  name: string | undefined,
  unit: Unit | undefined,
): WorkedStep {
  const { node, type } = writer.formula;
  const shown = writer.taken(node);
  const symbol = name ?? writer.inSymbols(shown);
  const relations = relationsIn(node, writer, shown.kind === "root" ? symbol : undefined);
  const result = writer.result(unit);
  if (type.kind === "flag") {
    return { relations, symbol, equals: [`\\left(${writer.inNumbers(shown)}\\right)`, result] };
  }

  const isOpaque = isRelationResult(shown) || shown.kind === "root" || type.kind !== "number";
  const lines = isOpaque ? [result] : [writer.inSymbols(shown), writer.inNumbers(shown), result];
  const plain = lines.map(unmarkValues);
  const equals = lines.filter(
    (line, index) => line !== symbol && plain.lastIndexOf(unmarkValues(line)) === index,
  );
  return { relations, symbol, equals };
}
