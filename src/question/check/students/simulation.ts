import { unlessTooLong } from "../../../formula/effort.js";
import type { NumberPart, Question } from "../../question.js";
import type { Variant } from "../../variant.js";
import type { Finding } from "../finding.js";

/** The real marker, which lives in a folder above this one. */
export type Marker = (
  variant: Variant,
  typed: Record<string, string>,
) => { parts: readonly { id: string; verdict: string; points: number }[] };

/** What one simulated student found out about a question. */
export interface Simulation<Figure> {
  readonly figure: Figure;
  readonly findings: readonly Finding[];
}

const MOST_FOR_A_STUDENT = 100_000_000;

/** In a heavy question the trials stop early, and the figures rest on those that were finished. */
export function runTrials(trials: () => void): void {
  unlessTooLong(MOST_FOR_A_STUDENT, trials);
}

/** The points that a student earns in each numeric part, over many trials. */
export class Earnings {
  readonly parts: readonly NumberPart[];
  readonly #points = new Map<string, number>();
  #available = 0;

  constructor({ parts }: Question) {
    this.parts = parts.filter((part) => part.type === "number");
  }

  add(marks: readonly { id: string; points: number }[]): void {
    for (const { id, points } of this.parts) {
      const earned = marks.find((mark) => mark.id === id)?.points ?? 0;
      this.#points.set(id, (this.#points.get(id) ?? 0) + earned);
      this.#available += points;
    }
  }

  /** What one part adds to the share of all the numeric points. */
  shareOf({ id }: NumberPart): number {
    return this.#available && (this.#points.get(id) ?? 0) / this.#available;
  }

  get share(): number {
    return this.parts.reduce((sum, part) => sum + this.shareOf(part), 0);
  }

  get bestPart(): NumberPart | undefined {
    return this.parts.toSorted((a, b) => this.shareOf(b) - this.shareOf(a))[0];
  }
}
