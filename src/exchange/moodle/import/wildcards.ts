import { numberOrNaN } from "../../../formula/evaluate.js";
import { FormulaError } from "../../../formula/formula-error.js";
import { compileFormula } from "../../../formula/formula.js";
import { numberType } from "../../../formula/types.js";
import { roundToFigures } from "../../../quantity/print-number.js";
import type { Notify } from "../../lms/deal.js";
import type { Datasets } from "./datasets.js";
import type { Substitute } from "./field.js";
import { htmlText } from "./html-markdown.js";
import { LeftOutError, ROW, type ImportedStep } from "./imported.js";
import { translateFormula } from "./php-formula.js";

/** How Moodle rounds a formula that it prints. */
export type Rounding = { readonly decimals: number } | { readonly figures: number };

/** The most that a text prints. PHP goes on to 14. */
const IN_FULL = 12;
/** More figures than these come from a division that does not end. */
const READABLE = 10;
const FORMULA_OR_NAME = /\{=([^{}]*(?:\{[^{}]+\}[^{}]*)*)\}|\{([^{}]+)\}/g;

/** The `{name}`s and `{=formula}`s of one calculated question. */
export class Wildcards {
  /** A step for each formula that a text prints. */
  readonly steps = new Map<string, ImportedStep>();

  /** What each step comes to, in each row. */
  private readonly values = new Map<string, number[]>();

  constructor(
    private readonly datasets: Datasets,
    private readonly notify: Notify,
  ) {}

  /** A text with a row's numbers in place of its tags. */
  printed(text: string, row: number): string {
    return text.replace(/\{\{([^{}]+)\}\}/g, (tag, path: string) => {
      const stored = this.datasets.rows[row]?.[path.replace(`${ROW}.`, "")];
      return String(this.values.get(path)?.[row] ?? stored ?? tag);
    });
  }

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
    const formula = translateFormula(php, this.datasets.paths);
    return { formula, values: this.evaluate(formula) };
  }

  private evaluate(formula: string): number[] {
    const { rows } = this.datasets;
    const fields = new Map(Object.keys(rows[0] ?? {}).map((name) => [name, numberType()]));
    try {
      const { node } = compileFormula(formula, new Map([[ROW, { kind: "record", fields }]]));
      const cases = rows.length > 0 ? rows : [{}];
      return cases.map((row) => numberOrNaN(node, new Map([[ROW, row]])));
    } catch (error) {
      if (!(error instanceof FormulaError)) throw error;
      throw new LeftOutError(`a formula cannot be carried over: ${error.message}`);
    }
  }

  private step(php: string, stated?: Rounding): string {
    const { formula } = this.read(php);
    const rounding = stated ?? { figures: IN_FULL };
    const step =
      "decimals" in rounding
        ? { formula: `round(${formula}, ${rounding.decimals})`, figures: IN_FULL }
        : { formula, figures: Math.min(Math.max(1, rounding.figures), IN_FULL) };
    const [name = `x_${this.steps.size + 1}`] =
      [...this.steps].find(([, old]) => JSON.stringify(old) === JSON.stringify(step)) ?? [];
    const exact = this.evaluate(step.formula);
    const values = exact.map((value) => roundToFigures(value, step.figures));
    const long = values.find(
      (value) => Number.isFinite(value) && roundToFigures(value, READABLE) !== value,
    );
    if (!stated && long !== undefined) {
      this.notify(
        `{=${php}} prints as ${long}, since Moodle does not round it either: to round it, lower the \`figures\` of ${name}`,
      );
    }
    this.steps.set(name, step);
    this.values.set(name, values);
    return name;
  }
}
