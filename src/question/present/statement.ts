import type { Figure } from "../figure/figure.js";
import type { Markdown } from "../template.js";

/** All that a student may see of a variant. It holds no answer. */
export interface Statement {
  readonly title: string;
  readonly text: Markdown;
  readonly figure?: Figure;
  readonly parts: readonly PartStatement[];
}

export type PartStatement = {
  readonly id: string;
  readonly ask: Markdown;
  readonly points: number;
  readonly figure?: Figure;
} & (
  | {
      readonly type: "number";
      /** As printed beside the box: "W/(m²·K)", or "" for a pure number. */
      readonly unit: string;
      /** In words that do not give the answer away: "within 2%". */
      readonly tolerance: string;
    }
  | { readonly type: "choice"; readonly options: readonly { id: string; text: Markdown }[] }
  | {
      readonly type: "expression";
      /** What to type, and how the text writes it. */
      readonly symbols: readonly { name: string; tex: string }[];
    }
  | { readonly type: "written" }
);

export interface WorkedStep {
  readonly say?: Markdown;
  /** The solver relations that the step calls, and the equations that it solves by iteration. */
  readonly relations: readonly {
    readonly title: string;
    readonly tex: string;
    /** A line to follow the equation: "with $r_1 = 0.04 m$ and $k = 15 W/(m K)$". */
    readonly inputs?: Markdown;
  }[];
  /** The left-hand side, in TeX. */
  readonly symbol: string;
  /** TeX, each equal to the symbol: the formula, the formula with numbers, the result. */
  readonly equals: readonly string[];
}

export interface WorkedPart {
  readonly id: string;
  /** The steps that this part needs and no earlier part has shown. */
  readonly steps: readonly WorkedStep[];
  readonly say?: Markdown;
  readonly answer: Markdown;
  /** The author's listed mistakes, each with the value that it leads to. */
  readonly mistakes: readonly Markdown[];
  /** What a written answer earns its points for. */
  readonly rubric?: readonly { readonly text: Markdown; readonly points: number }[];
}

export interface Solution {
  readonly parts: readonly WorkedPart[];
  readonly figure?: Figure;
}
