import {
  DIMENSIONLESS,
  over,
  power,
  sameDimension,
  TEMPERATURE,
  times,
} from "../quantity/dimension.js";
import type { Unit } from "../quantity/unit.js";
import { numberType, type NumberType, type Type } from "./types.js";

// Arithmetic on types, which follows temperatures apart from their differences.

export function sumType(a: NumberType, b: NumberType, sign: 1 | -1): NumberType {
  const { dimension } = a;
  // Whatever is added to a temperature is a rise. What is taken from it may be either kind.
  const [base, other] = b.level === 1 && sign === 1 ? [b, a] : [a, b];
  if (base.level === 1 && sign === 1 && (other.level === 0 || Number.isNaN(other.level))) {
    return { kind: "number", dimension, level: 1, plain: base.plain && other.level === 0 };
  }
  return { kind: "number", dimension, level: a.level + sign * b.level, plain: a.plain && b.plain };
}

export function productType(a: NumberType, b: NumberType, operator: "*" | "/"): NumberType {
  const dimension = (operator === "*" ? times : over)(a.dimension, b.dimension);
  if (sameDimension(dimension, DIMENSIONLESS)) return numberType();
  if (b.constant !== undefined) return scaled(a, operator === "*" ? b.constant : 1 / b.constant);
  if (a.constant !== undefined && operator === "*") return scaled(b, a.constant);
  if (isPlainDifference(a) || (operator === "*" && isPlainDifference(b))) {
    return { ...numberType(dimension), plain: true };
  }
  return { ...numberType(dimension), level: a.level === 0 && b.level === 0 ? 0 : NaN };
}

export function powerType(base: NumberType, exponent: number): NumberType {
  const dimension = power(base.dimension, exponent);
  // The fourth root of an emissive power over sigma, for one.
  if (sameDimension(dimension, TEMPERATURE)) return { ...numberType(dimension), level: 1 };
  return { ...numberType(dimension), level: base.level === 0 ? 0 : NaN };
}

/** The type of a value that may be either of two. */
export function eitherType(a: NumberType, b: NumberType): NumberType {
  const same = a.level === b.level;
  return { ...numberType(a.dimension), level: same ? a.level : NaN, plain: a.plain && b.plain };
}

export function isTemperature(type: Type): boolean {
  return type.kind === "number" && type.level === 1 && sameDimension(type.dimension, TEMPERATURE);
}

export function isPlainDifference(type: NumberType): boolean {
  return type.plain && type.level === 0;
}

/** Why a formula cannot be stated in this unit of temperature, where it plainly cannot. */
export function temperatureMismatch(
  type: NumberType,
  unit: Unit,
): [problem: string, remedy: string] | undefined {
  if (!unit.temperature || !type.plain) return undefined;
  const remedy = "Differences are written delta_K, delta_degC or delta_degF.";
  if (type.level === 2) {
    const where =
      "Give the one that is a rise the unit delta_K, delta_degC or delta_degF, where it is defined.";
    return ["this adds two temperatures", where];
  }
  if (type.level === 0 && unit.temperature === "absolute") {
    return [`this is a temperature difference, but ${unit.text} is a temperature`, remedy];
  }
  if (type.level === 1 && unit.temperature === "difference") {
    const problem = `this is a temperature, but ${unit.text} is a difference`;
    return [problem, "Temperatures are written K, degC, degF or degR."];
  }
  return undefined;
}

function scaled(type: NumberType, factor: number): NumberType {
  const level = type.level * factor;
  return { ...numberType(type.dimension), level, plain: type.plain && Math.abs(level) <= 1 };
}
