import type { InputError, Place } from "../../errors/input-error.js";

export interface Finding extends Place {
  readonly severity: "error" | "warning";
  readonly kind:
    | "invalid"
    | "tex"
    | "misprint"
    | "turns"
    | "celsius"
    | "conversion"
    | "degrees"
    | "unit"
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
    | "costly-slip"
    | "absurd-answer"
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
  readonly slips?: SlipCount;
  /** The share of the numeric points that one absurd number in every box earns. */
  readonly absurd?: number;
}

export interface SlipCount {
  /** How many of the wrong steps that were planted reached several parts. */
  readonly tried: number;
  /** How many of those cost more than one part. */
  readonly costly: number;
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

export function slipsText(reports: readonly Report[]): string {
  const tried = reports.reduce((sum, { slips }) => sum + (slips?.tried ?? 0), 0);
  const costly = reports.reduce((sum, { slips }) => sum + (slips?.costly ?? 0), 0);
  return tried === 0
    ? "no slip reaches several parts"
    : `a slip that reaches several parts costs more than one in ${costly} of ${tried} trials`;
}
