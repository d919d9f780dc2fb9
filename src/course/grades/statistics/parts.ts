import type { Part } from "../../../question/question.js";
import { commonMistakes, type CommonMistake } from "./mistakes.js";
import { correlation, mean, sum } from "./moments.js";
import { byQuestion, type PartResult, type Result, type StudentQuestion } from "./results.js";
import { sharedFactor, type SharedFactor } from "./shared-factor.js";

export interface PartStatistics {
  readonly id: string;
  /** How many gave an answer that could be read. */
  readonly answered: number;
  /** The difficulty index: the mean share of the part's points, so that an easy part is near 1. */
  readonly meanScore?: number;
  /** The share of those who answered whose first attempt was right, or rightly carried. */
  readonly rightAtOnce?: number;
  /** The correlation with the share earned on the rest of the paper. */
  readonly discrimination?: number;
  readonly mistakes: readonly CommonMistake[];
  readonly sharedFactor?: SharedFactor;
}

export interface QuestionStatistics {
  readonly id: string;
  readonly number: number;
  readonly title: string;
  readonly parts: readonly PartStatistics[];
}

const FEWEST_TO_CORRELATE = 5;

export function questionStatistics(results: readonly Result[]): QuestionStatistics[] {
  return byQuestion(results).map((sittings) => {
    const [{ number, question }] = sittings;
    const parts = question.parts.map((part, index) => partStatistics(part, index, sittings));
    return { id: question.id, number, title: question.title, parts };
  });
}

function partStatistics(
  part: Part,
  index: number,
  sittings: readonly StudentQuestion[],
): PartStatistics {
  const answers = sittings.flatMap(({ parts }) => parts[index] ?? []);
  const firsts = answers.flatMap(({ marks }) => marks[0]?.verdict ?? []);
  const scores = sittings.flatMap(({ parts, result }) => {
    const answer = parts[index];
    const own = shareOf(answer ? [answer] : []);
    const others = result.questions
      .flatMap((each) => (each.isForAll ? [] : each.parts))
      .filter((one) => one !== answer);
    return own === undefined ? [] : { own, rest: shareOf(others) };
  });
  const pairs = scores.flatMap(({ own, rest }) => (rest === undefined ? [] : { own, rest }));
  const rights = firsts.map((verdict) => Number(verdict === "correct" || verdict === "carried"));
  return {
    id: part.id,
    answered: firsts.length,
    meanScore: mean(scores.map(({ own }) => own)),
    rightAtOnce: part.type === "written" ? undefined : mean(rights),
    discrimination:
      pairs.length < FEWEST_TO_CORRELATE
        ? undefined
        : correlation(
            pairs.map(({ own }) => own),
            pairs.map(({ rest }) => rest),
          ),
    mistakes: commonMistakes(answers),
    sharedFactor: sharedFactor(answers),
  };
}

/** Of the points of those parts that have been marked. */
function shareOf(parts: readonly PartResult[]): number | undefined {
  const marked = parts.filter(({ points }) => points !== undefined);
  const max = sum(marked.map(({ part }) => part.points));
  return max > 0 ? sum(marked.map(({ points = 0 }) => points)) / max : undefined;
}
