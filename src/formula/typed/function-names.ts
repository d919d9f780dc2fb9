import { FUNCTIONS } from "../functions.js";
import type { Node, Span } from "../syntax.js";

const CIRCULAR = ["sin", "cos", "tan", "cot", "sec", "csc"];
const HYPERBOLIC = ["sinh", "cosh", "tanh"];

/** The functions that students use and authors' formulas lack, in terms of those that they have. */
const DERIVED = new Map<string, (x: Node, span: Span) => Node>([
  ...Object.entries({ sec: "cos", csc: "sin", sech: "cosh", csch: "sinh" }).map(
    ([name, of]) => [name, (x: Node, at: Span) => over(1, call(of, [x], at), at)] as const,
  ),
  ...Object.entries({ acot: "atan", asec: "acos", acsc: "asin" }).map(
    ([name, of]) => [name, (x: Node, at: Span) => call(of, [over(1, x, at)], at)] as const,
  ),
  ["log2", (x, at) => over(call("ln", [x], at), call("ln", [literal(2, at)], at), at)],
  ["cbrt", (x, at) => binary("^", x, over(1, literal(3, at), at), at)],
]);

/** Each name that may be typed, with the function that it means. `log` is refused later. */
export const FUNCTION_NAMES: ReadonlyMap<string, string> = new Map([
  ...[...FUNCTIONS.keys(), ...DERIVED.keys(), "log"].map((name) => [name, name] as const),
  ...[...CIRCULAR, ...HYPERBOLIC].map((name) => [`arc${name}`, `a${name}`] as const),
  ...HYPERBOLIC.map((name) => [`ar${name}`, `a${name}`] as const),
  ...Object.entries({
    ...{ tg: "tan", ctg: "cot", cotg: "cot", cotan: "cot", arctg: "atan", arcctg: "acot" },
    ...{
      arctan2: "atan2",
      cosec: "csc",
      cosech: "csch",
      lg: "log10",
      log_10: "log10",
      log_2: "log2",
      log_e: "ln",
    },
    ...{ "log _10": "log10", "log _2": "log2", "log _e": "ln", "√": "sqrt", "∛": "cbrt" },
  }),
]);

/** What `sin^-1` means. Other functions have no inverse that is written so. */
export function inverseOf(name: string): string | undefined {
  return [...CIRCULAR, ...HYPERBOLIC].includes(name) ? `a${name}` : undefined;
}

export function takesSeveral(name: string): boolean {
  return (FUNCTIONS.get(name)?.arity[1] ?? 1) > 1;
}

export function call(name: string, inputs: readonly Node[], { start, end }: Span): Node {
  const [only, another] = inputs;
  const derived = only && !another && DERIVED.get(name)?.(only, { start, end });
  return (
    derived || { kind: "call", name, arguments: inputs.map((value) => ({ value })), start, end }
  );
}

export function binary(
  operator: "+" | "-" | "*" | "/" | "^",
  left: Node,
  right: Node,
  { start, end }: Span = { start: left.start, end: right.end },
): Node {
  return { kind: "binary", operator, left, right, start, end };
}

export function literal(value: number, { start, end }: Span): Node {
  return { kind: "number", value, start, end };
}

function over(above: Node | number, below: Node, span: Span): Node {
  return binary("/", typeof above === "number" ? literal(above, span) : above, below, span);
}
