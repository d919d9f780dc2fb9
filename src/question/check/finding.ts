import type { InputError, Place } from "../../errors/input-error.js";

export interface Finding extends Place {
  readonly severity: "error" | "warning";
  readonly kind:
    | "invalid"
    | "tex"
    | "misprint"
    | "turns"
    | "celsius"
    | "rounding"
    | "unprinted-given"
    | "expression"
    | "shown-answer"
    | "few-draws"
    | "ill-conditioned"
    | "indistinct-mistake"
    | "idle-mistake"
    | "copied-given"
    | "neighbour"
    | "few-variants";
  readonly problem: string;
  readonly remedy: string;
}

export interface AnswerRange {
  readonly id: string;
  readonly unit: string;
  readonly min: number;
  readonly max: number;
}

export interface Report {
  readonly id: string;
  readonly file: string;
  readonly findings: readonly Finding[];
  readonly parts: readonly AnswerRange[];
  /** The share of draws that were kept. The figures are missing where the file does not load. */
  readonly kept?: number;
  /** An estimate of how many distinct variants there are. */
  readonly variants?: number;
  /** The share of the numeric points that a neighbour's right answers earn. */
  readonly neighbour?: number;
}

export function findingOf(
  severity: Finding["severity"],
  kind: Finding["kind"],
  { problem, remedy, place }: Pick<InputError, "problem" | "remedy" | "place">,
): Finding {
  return { severity, kind, problem, remedy, file: "", ...place };
}

export function percent(share: number): string {
  return `${Number((100 * share).toFixed(share < 0.1 ? 1 : 0))}%`;
}
