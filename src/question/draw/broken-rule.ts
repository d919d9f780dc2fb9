import { InputError } from "../../errors/input-error.js";
import type { Question } from "../question.js";
import type { YamlPath } from "../read/yaml-path.js";

const REMEDIES = {
  require: "Widen the rule, or change the ranges of the givens.",
  impossible: "Change the ranges of the givens, or the formula.",
  domain:
    "Change the givens or the formula, or declare a range or `whole: true` under `variables`.",
  range: "Change the ranges of the givens, or name this range under `waive`.",
  zero: "Give it an absolute tolerance, such as `0.01 W`.",
  choice:
    "Make the conditions cover every case once. Several right options are not supported: ask a yes-or-no choice for each.",
  careful: "Widen the tolerance, or avoid a small difference of large numbers.",
  mistake: "Change the ranges so that it shows, tighten the tolerance, or remove it.",
  copy: "Change the ranges, or add `may_equal_given: true` to the part.",
};

export type DrawRule = keyof typeof REMEDIES;

/** Why a draw is thrown away. */
export class BrokenRule extends Error {
  constructor(
    readonly rule: DrawRule,
    readonly path: YamlPath,
    problem: string,
  ) {
    super(problem);
  }

  /** The same for every draw that breaks this rule at this place. */
  get id(): string {
    return `${this.rule} ${this.path.join(".")}`;
  }

  toInputError(question: Question, preface = ""): InputError {
    return new InputError(
      preface + this.message,
      REMEDIES[this.rule],
      question.yaml.place(this.path),
    );
  }
}
