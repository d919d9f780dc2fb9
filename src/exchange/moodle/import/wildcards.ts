import { numberOrNaN } from "../../../formula/evaluate.js";
import { FormulaError } from "../../../formula/formula-error.js";
import { compileFormula } from "../../../formula/formula.js";
import { numberType } from "../../../formula/types.js";
import type { Datasets } from "./datasets.js";
import type { Substitute } from "./field.js";
import { htmlText } from "./html-markdown.js";
import { LeftOutError, ROW, type ImportedStep } from "./imported.js";
import { translateFormula } from "./php-formula.js";

/** How Moodle rounds a formula that it prints. */
export type Rounding = { readonly decimals: number } | { readonly figures: number };

const IN_FULL = 12;
const FORMULA_OR_NAME = /\{=([^{}]*(?:\{[^{}]+\}[^{}]*)*)\}|\{([^{}]+)\}/g;

/** The `{name}`s and `{=formula}`s of one calculated question. */
export class Wildcards {
  /** A step for each formula that a text prints. */
  readonly steps = new Map<string, ImportedStep>();

  constructor(private readonly datasets: Datasets) {}

  /** Only declared names are replaced, since TeX has braces too. */
  substitute(rounding?: Rounding): Substitute {
    return (source, keep) =>
      source.replace(FORMULA_OR_NAME, (whole, php?: string, name?: string) => {
        const path = php ? this.step(htmlText(php), rounding) : this.datasets.paths.get(name ?? "");
        return path ? keep(`{{${path}}}`) : whole;
      });
  }

  /** A formula in our terms, and its value in each row. */
  read(php: string): { formula: string; values: number[] } {
    const { paths, rows } = this.datasets;
    const formula = translateFormula(php, paths);
    const fields = new Map(Object.keys(rows[0] ?? {}).map((name) => [name, numberType()]));
    try {
      const { node } = compileFormula(formula, new Map([[ROW, { kind: "record", fields }]]));
      const cases = rows.length > 0 ? rows : [{}];
      return { formula, values: cases.map((row) => numberOrNaN(node, new Map([[ROW, row]]))) };
    } catch (error) {
      if (!(error instanceof FormulaError)) throw error;
      throw new LeftOutError(`a formula cannot be carried over: ${error.message}`);
    }
  }

  private step(php: string, rounding: Rounding = { figures: IN_FULL }): string {
    const { formula } = this.read(php);
    const step =
      "decimals" in rounding
        ? { formula: `round(${formula}, ${rounding.decimals})`, figures: IN_FULL }
        : { formula, figures: Math.min(Math.max(1, rounding.figures), IN_FULL) };
    const [name = `x_${this.steps.size + 1}`] =
      [...this.steps].find(([, old]) => JSON.stringify(old) === JSON.stringify(step)) ?? [];
    this.steps.set(name, step);
    return name;
  }
}
