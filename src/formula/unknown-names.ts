import { declarations } from "../solver/catalogue.js";
import { FUNCTIONS } from "./functions.js";
import { suggest } from "./suggest.js";

const LOGARITHM =
  "Write ln or log10: ln(x) is the natural logarithm, and log10(x) has the base 10.";
const MEAN = "A mean of a list is not supported. Write it out: (a + b + c) / 3.";
const SPREAD = "A standard deviation is not supported. Write it out with sqrt.";
const SUM = "A sum over a list or a range is not supported. Write its terms out: a + b + c.";
const INTEGRAL = "Integrals are not supported. Write the integrated formula.";
const TABLE =
  "Tables are not supported. Write the line between two rows: y_1 + (y_2 - y_1) * (x - x_1) / (x_2 - x_1).";

/** Functions that authors look for, with what to write instead. */
const INSTEAD: ReadonlyMap<string, string> = new Map(
  Object.entries({
    ...{ log: LOGARITHM, lg: LOGARITHM, log2: "Write ln(x) / ln(2)." },
    ...{ mean: MEAN, average: MEAN, avg: MEAN, stdev: SPREAD, std: SPREAD, sum: SUM },
    ...{ integral: INTEGRAL, integrate: INTEGRAL, interpolate: TABLE, interp: TABLE },
    solve:
      "Systems of equations are not supported. For one unknown, write root(left == right, x, low, high).",
    ...{ pow: "Write x^n.", cbrt: "Write x^(1/3).", sign: "Write if(x < 0, -1, 1)." },
    ...{ sec: "Write 1 / cos(x).", csc: "Write 1 / sin(x).", ceiling: "Write ceil(x)." },
    ...{ arcsin: "Write asin(x).", arccos: "Write acos(x).", arctan: "Write atan(x)." },
  }),
);

/** The remedy for a call of something that is no function. `isValue` is for `k(T_1 - T_2)`. */
export function functionRemedy(name: string, isValue: boolean): string {
  if (isValue) return `To multiply, write ${name} * (…).`;
  const known = [...FUNCTIONS.keys(), ...declarations.keys()];
  return INSTEAD.get(name) ?? suggest(name, known, "gradeflux calc --list");
}

/** The remedy for a name that is not among the `known` values. */
export function nameRemedy(name: string, known: readonly string[]): string {
  if (name === "log") return LOGARITHM;
  if (FUNCTIONS.has(name))
    return `It is a function: write ${name}(x), or ${name}(x)^2 for a power.`;
  const isMiscased = known.some((other) => other.toLowerCase() === name.toLowerCase());
  const factors = isMiscased ? undefined : factorsOf(name, known);
  return factors ? `For a product, write \`(${factors.join(" * ")})\`.` : suggest(name, known);
}

/** `kA` as `k` and `A`. */
function factorsOf(text: string, known: readonly string[], most = 4): string[] | undefined {
  if (text === "") return [];
  for (const name of most > 0 ? known : []) {
    const rest = text.startsWith(name) && factorsOf(text.slice(name.length), known, most - 1);
    if (rest) return [name, ...rest];
  }
  return undefined;
}
