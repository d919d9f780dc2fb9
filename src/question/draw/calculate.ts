import { InputError } from "../../errors/input-error.js";
import { countAngles } from "../../formula/angles.js";
import { evaluate } from "../../formula/evaluate.js";
import { FormulaError } from "../../formula/formula-error.js";
import { compileFormula } from "../../formula/formula.js";
import { isTemperature, temperatureMismatch } from "../../formula/temperature.js";
import { doubtInUnit } from "../../formula/turn-doubts.js";
import {
  describeType,
  memberType,
  typeOfUnit,
  type NumberType,
  type Type,
} from "../../formula/types.js";
import { sameDimension } from "../../quantity/dimension.js";
import { roundToFigures } from "../../quantity/print-number.js";
import { siUnit, unitText } from "../../quantity/print-unit.js";
import { parseUnit, UnitError, type Unit } from "../../quantity/unit.js";
import type { Value } from "../../solver/declaration.js";
import { ImpossibleInputError } from "../../solver/errors.js";
import { inUnit } from "../present/values.js";
import { describeBreach } from "./solve.js";

const FIGURES = 8;

/** A formula on its own, with its result spelt so that it can be pasted into another. */
export function calculate(
  text: string,
  unit: string | undefined,
  warn: (warning: string) => void,
): string {
  try {
    const formula = compileFormula(text, new Map());
    const { node, type } = formula;
    const count = countAngles(node, formula, () => undefined);
    const doubt = unit === undefined ? undefined : doubtInUnit(count, parseUnit(unit));
    if (doubt) warn(`${doubt.problem}. ${doubt.remedy}`);
    const value = evaluate(node, new Map(), (breach) => warn(describeBreach(breach)));
    return valueLines(value, type, unit === undefined ? undefined : parseUnit(unit), "").join("\n");
  } catch (error) {
    if (error instanceof FormulaError) {
      const { start, end } = error.span;
      const place = { file: "formula", column: start + 1, excerpt: { text, length: end - start } };
      throw new InputError(error.message, error.remedy, place);
    }
    if (error instanceof UnitError) throw new InputError(error.message, error.remedy);
    if (error instanceof ImpossibleInputError)
      throw new InputError(error.message, "Check the inputs.");
    throw error;
  }
}

function valueLines(
  value: Value | undefined,
  type: Type,
  unit: Unit | undefined,
  name: string,
): string[] {
  if (typeof value === "object") {
    return Object.entries(value).flatMap(([key, member]: [string, Value | undefined]) => {
      const label = type.kind === "record" ? `${name && "."}${key}` : `[${Number(key) + 1}]`;
      return valueLines(member, memberType(type, key), unit, name + label);
    });
  }
  const text = type.kind === "number" ? quantity(value as number, type, unit) : String(value);
  return [name ? `${name} = ${text}` : text];
}

function quantity(si: number, type: NumberType, unit = siUnit(type.dimension)): string {
  if (!Number.isFinite(si)) {
    throw new InputError(
      "the result is not a finite number",
      "Look for a division by 0, or a root or logarithm of a negative.",
    );
  }
  if (!sameDimension(type.dimension, unit.dimension)) {
    const problem = `the result is ${describeType(type)}, but ${unit.text} is ${describeType(typeOfUnit(unit))}`;
    throw new InputError(problem, `Use a unit such as ${siUnit(type.dimension).text}.`);
  }
  // In kelvins and in degrees Rankine a temperature and a difference read the same.
  const mismatch = (unit.offset !== 0 || isTemperature(type)) && temperatureMismatch(type, unit);
  if (mismatch) throw new InputError(...mismatch);
  return `${roundToFigures(inUnit(si, unit), FIGURES)} ${unitText(unit)}`.trim();
}
