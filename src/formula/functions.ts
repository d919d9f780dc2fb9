import { erf, erfc } from "../solver/numerics/special.js";
import { exactAtZeros, mod, round, snapped, wrap } from "./rounding.js";

export interface MathFunction {
  readonly arity: readonly [least: number, most: number];
  /** `pure` takes and gives pure numbers; `same` keeps a dimension; `ratio` cancels one. */
  readonly dimensions: "pure" | "same" | "ratio" | "half";
  readonly compute: (...values: number[]) => number;
}

function pure(compute: (x: number) => number): MathFunction {
  return { arity: [1, 1], dimensions: "pure", compute };
}

const sin = exactAtZeros(Math.sin);
const cos = exactAtZeros(Math.cos);

function tan(x: number): number {
  return sin(x) === 0 || cos(x) === 0 ? sin(x) / cos(x) : Math.tan(x);
}

export const TAKES_AN_ANGLE = ["sin", "cos", "tan", "cot"];
export const GIVES_AN_ANGLE = ["asin", "acos", "atan", "atan2"];

const STANDARD = [
  ...(["exp", "log10", "asin", "acos", "atan"] as const),
  ...(["sinh", "cosh", "tanh", "asinh", "acosh", "atanh"] as const),
];

export const FUNCTIONS: ReadonlyMap<string, MathFunction> = new Map<string, MathFunction>([
  ...STANDARD.map((name) => [name, pure((x) => Math[name](x))] as const),
  ...(["floor", "ceil", "trunc"] as const).map(
    (name) => [name, pure((x) => Math[name](snapped(x)))] as const,
  ),
  ["sin", pure(sin)],
  ["cos", pure(cos)],
  ["tan", pure(tan)],
  ["ln", pure(Math.log)],
  ["cot", pure((x) => 1 / tan(x))],
  ["coth", pure((x) => 1 / Math.tanh(x))],
  ["erf", pure(erf)],
  ["erfc", pure(erfc)],
  ["sqrt", { arity: [1, 1], dimensions: "half", compute: Math.sqrt }],
  ["abs", { arity: [1, 1], dimensions: "same", compute: Math.abs }],
  ["min", { arity: [2, Infinity], dimensions: "same", compute: Math.min }],
  ["max", { arity: [2, Infinity], dimensions: "same", compute: Math.max }],
  ["mod", { arity: [2, 2], dimensions: "same", compute: mod }],
  ["wrap", { arity: [2, 2], dimensions: "same", compute: wrap }],
  ["atan2", { arity: [2, 2], dimensions: "ratio", compute: Math.atan2 }],
  ["round", { arity: [1, 2], dimensions: "pure", compute: round }],
]);
