import { add, equal } from "./rounding.js";
import type { Operator } from "./syntax.js";

export const ON_NUMBERS: Readonly<
  Record<Exclude<Operator, "and" | "or">, (a: number, b: number) => number | boolean>
> = {
  "+": add,
  "-": (a, b) => add(a, -b),
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "^": (a, b) => a ** b,
  "==": equal,
  "!=": (a, b) => !equal(a, b),
  "<": (a, b) => a < b && !equal(a, b),
  ">": (a, b) => a > b && !equal(a, b),
  "<=": (a, b) => a < b || equal(a, b),
  ">=": (a, b) => a > b || equal(a, b),
};
