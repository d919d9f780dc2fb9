import type { Bindings } from "../../formula/bindings.js";
import { evaluate, numberOrNaN } from "../../formula/evaluate.js";
import { FUNCTIONS, TAKES_AN_ANGLE } from "../../formula/functions.js";
import { childrenOf, type Node } from "../../formula/syntax.js";
import type { Roundings } from "./rounding.js";

/**
 * A value, and how far rounded constants and binary arithmetic may have moved it. An infinite
 * error means that nothing is known; NaN with a finite error means that there is no value.
 */
export interface Estimate {
  readonly value: number;
  readonly error: number;
}

/** Generous for one operation, so that no equal form is refused for its noise. */
const NOISE = 1e-14;
/** Relations and roots are found by series and iteration. */
const SOLVER_NOISE = 1e-6;
const UNDERFLOW = 1e-300;

/** Computes a formula, and follows the error through each operation. */
export function estimate(node: Node, at: Bindings, roundings: Roundings): Estimate {
  const of = (child: Node): Estimate => estimate(child, at, roundings);
  switch (node.kind) {
    case "number":
    case "name": {
      const known = node.kind === "name" ? at.get(node.name) : node.unit ? undefined : node.value;
      const value = (known ?? evaluate(node, at)) as number;
      const noise =
        Number.isInteger(value) || !Number.isFinite(value) ? 0 : NOISE * Math.abs(value);
      return { value, error: noise + (roundings.get(node) ?? 0) };
    }
    case "negate": {
      const { value, error } = of(node.operand);
      return { value: -value, error };
    }
    case "binary": {
      const [a, b] = [of(node.left), of(node.right)];
      const { value, error } = arithmetic(node.operator, a, b);
      // Arithmetic on whole numbers is exact, which floor(n/2) relies on.
      const isExact = a.error + b.error === 0 && Number.isSafeInteger(value) && value !== 0;
      return { value, error: isExact && node.operator !== "^" ? 0 : error };
    }
    case "if":
      return of(evaluate(node.condition, at) ? node.yes : node.no);
    case "call": {
      const builtIn = FUNCTIONS.get(node.name);
      if (!builtIn) break;
      const inputs = childrenOf(node).map(of);
      const isLost = TAKES_AN_ANGLE.includes(node.name) && inputs.some(({ error }) => error > 0.5);
      const result = through(builtIn.compute, inputs);
      return isLost ? { ...result, error: Infinity } : result;
    }
  }
  const value = numberOrNaN(node, at);
  return {
    value,
    error:
      (node.kind === "field" && node.of.kind === "name" ? NOISE : SOLVER_NOISE) * Math.abs(value),
  };
}

function arithmetic(operator: string, a: Estimate, b: Estimate): Estimate {
  const [x, y] = [Math.abs(a.value), Math.abs(b.value)];
  switch (operator) {
    case "+":
      return result(a.value + b.value, a.error + b.error, [a, b]);
    case "-":
      return result(a.value - b.value, a.error + b.error, [a, b]);
    case "*":
      return result(a.value * b.value, a.error * y + b.error * x + a.error * b.error, [a, b]);
    case "/": {
      const error = b.error < y ? (a.error + (x / y) * b.error) / (y - b.error) : Infinity;
      return result(a.value / b.value, error, [a, b]);
    }
    default: {
      if (b.error === 0 && a.error < 1e-9 * x) {
        const value = a.value ** b.value;
        return result(value, Math.abs((value * y * a.error) / x) || 0, [a, b]);
      }
      const power = through(Math.pow, [a, b]);
      return b.value < 0 && a.error >= x ? { ...power, error: Infinity } : power;
    }
  }
}

/** The error of any function, from moving each input to the ends of its own error. */
function through(compute: (...values: number[]) => number, inputs: readonly Estimate[]): Estimate {
  const values = inputs.map(({ value }) => value);
  const value = compute(...values);
  let error = 0;
  inputs.forEach((input, index) => {
    if (input.error === 0) return;
    const moves = [-input.error, input.error].map((step) => {
      const moved = compute(...values.with(index, input.value + step));
      if (Number.isNaN(moved)) return 0;
      // Only noise has taken the input out of the function's domain.
      return Number.isNaN(value) ? Infinity : Math.abs(moved - value);
    });
    error += Math.max(...moves);
  });
  return result(value, error, inputs);
}

function result(value: number, error: number, inputs: readonly Estimate[]): Estimate {
  const missing = inputs.find((input) => Number.isNaN(input.value));
  if (missing) return missing;
  const isLost = Math.abs(value) === Infinity || inputs.some((input) => input.error === Infinity);
  if (isLost || Number.isNaN(error)) return { value, error: Infinity };
  if (Number.isNaN(value)) return { value, error };
  // A result that underflows has lost its figures, however large a factor follows.
  const size = Math.abs(value);
  return { value, error: error + (size < 1e-290 ? UNDERFLOW : NOISE * size) };
}
