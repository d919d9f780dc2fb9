import { distributionOf, type Distribution } from "./distribution.js";
import { questionStatistics, type QuestionStatistics } from "./parts.js";
import type { Result } from "./results.js";

export interface Summary {
  readonly students: number;
  /** Those who handed something in and are not excused. The rest is about them alone. */
  readonly counted: number;
  readonly distribution: Distribution;
  readonly questions: readonly QuestionStatistics[];
}

export function summarise(results: readonly Result[]): Summary {
  const counted = results.filter(({ counts }) => counts);
  return {
    students: results.length,
    counted: counted.length,
    distribution: distributionOf(counted),
    questions: questionStatistics(counted),
  };
}
