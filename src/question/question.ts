import type { Scope } from "../formula/check.js";
import type { Formula } from "../formula/formula.js";
import type { Unit } from "../quantity/unit.js";
import type { Figure } from "./figure/figure.js";
import type { YamlFile } from "./read/yaml-file.js";
import type { YamlPath } from "./read/yaml-path.js";
import type { Template, Values } from "./template.js";
import type { GivenValues } from "./variant.js";

/** All that makes a version of a question. It is plain JSON. */
export interface QuestionSource {
  readonly id: string;
  /** The name that errors give. */
  readonly file: string;
  /** The YAML. */
  readonly text: string;
  /** Base64, by the path that the YAML gives. */
  readonly images?: Readonly<Record<string, string>>;
}

/** A formula that knows where it was written. */
export interface PlacedFormula extends Formula {
  readonly path: YamlPath;
}

export interface Given {
  readonly name: string;
  /** The unit of each value that it brings: `D`, or `metal.k` and `metal.name`. A word has none. */
  readonly units: ReadonlyMap<string, Unit | undefined>;
  /** A range in the given's unit, or each of the possibilities. */
  readonly options: { from: number; step: number; length: number } | readonly GivenValues[];
}

export interface Step {
  readonly name: string;
  readonly formula: PlacedFormula;
  readonly say?: Template;
  /** Where the author has stated one. */
  readonly unit?: Unit;
  /** What it is rounded to where the question prints it. */
  readonly figures: number;
}

/** Givens and steps by path, each with the formula that takes its place. */
export type Replacements = ReadonlyMap<string, Formula>;

/** Another way to an answer, right or wrong. */
export interface Method {
  readonly replacements: Replacements;
  readonly answer: PlacedFormula;
}

export interface Mistake extends Method {
  readonly say: Template;
  readonly credit: number;
  readonly path: YamlPath;
}

export type Tolerance =
  | { readonly kind: "relative"; readonly percent: number }
  /** In the part's unit. */
  | { readonly kind: "absolute"; readonly width: number }
  | { readonly kind: "figures"; readonly figures: number }
  | { readonly kind: "exact" }
  | { readonly kind: "temperature" };

export type FigureTemplate = (values: Values) => Figure;

interface AnyPart {
  readonly id: string;
  readonly ask: Template;
  readonly points: number;
  /** Where it differs from the assignment's number. */
  readonly attempts?: number;
  readonly say?: Template;
  readonly figure?: FigureTemplate;
  readonly path: YamlPath;
}

export interface NumberPart extends AnyPart {
  readonly type: "number";
  readonly answer: PlacedFormula;
  readonly unit: Unit;
  readonly tolerance: Tolerance;
  readonly also: readonly Method[];
  readonly mistakes: readonly Mistake[];
  readonly mayEqualGiven: boolean;
}

export interface Option {
  /** Its letter. */
  readonly id: string;
  readonly text: Template;
  readonly right: PlacedFormula;
  readonly say?: Template;
}

export interface ChoicePart extends AnyPart {
  readonly type: "choice";
  readonly options: readonly Option[];
}

/** A letter in which an expression is written. */
export interface ExpressionSymbol {
  /** How the question shows it. */
  readonly tex: string;
  /** Its usual size, or the end of its range. */
  readonly size: PlacedFormula;
  /** It stays between `from`, or else 0, and its size. Other symbols vary over decades. */
  readonly isBounded: boolean;
  readonly from?: PlacedFormula;
  readonly isWhole: boolean;
  readonly mayBeNegative: boolean;
}

export interface ExpressionPart extends AnyPart {
  readonly type: "expression";
  readonly answer: PlacedFormula;
  /** The symbols that an answer may use. */
  readonly symbols: ReadonlyMap<string, ExpressionSymbol>;
  /** The other givens and steps in the answer, which stand for their values: their TeX by path. */
  readonly numbers: ReadonlyMap<string, string>;
}

/** Something that a written answer earns points for. */
export interface RubricItem {
  /** Markdown, the same for every student. */
  readonly text: string;
  readonly points: number;
}

export interface WrittenPart extends AnyPart {
  readonly type: "written";
  readonly rubric?: readonly RubricItem[];
  readonly answer?: Template;
}

export type Part = NumberPart | ChoicePart | ExpressionPart | WrittenPart;

export interface Question {
  readonly id: string;
  readonly title: string;
  readonly topics: readonly string[];
  readonly difficulty?: number;
  readonly source: QuestionSource;
  readonly yaml: YamlFile;

  readonly givens: readonly Given[];
  readonly steps: readonly Step[];
  readonly requirements: readonly PlacedFormula[];
  /** Ranges of validity that may be left: `dittus_boelter.Re`, or a whole relation's. */
  readonly waived: ReadonlySet<string>;

  readonly text: Template;
  readonly figure?: FigureTemplate;
  readonly solutionFigure?: FigureTemplate;
  readonly parts: readonly Part[];

  readonly scope: Scope;
  /** The unit in which each number is printed, by path. */
  readonly units: ReadonlyMap<string, Unit>;
  /** TeX by path, where the author has chosen it. */
  readonly symbols: ReadonlyMap<string, string>;
  /** Every template, those in figures included. */
  readonly templates: readonly Template[];
  /** The paths that a student is shown. */
  readonly printed: ReadonlySet<string>;
  /** The paths that a student is meant to find in a table. */
  readonly lookedUp: ReadonlySet<string>;
}
