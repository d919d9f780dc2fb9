import { fitOf, furtherKeys, missOf, wrongValues, type Fit, type KeyPool } from "./key-pool.js";
import { sum } from "./moments.js";
import { byQuestion, type Result, type StudentQuestion } from "./results.js";

/** A wrong answer that would be right on the other student's paper. */
export interface MatchedAnswer {
  readonly number: number;
  readonly part: string;
  readonly unit: string;
  readonly value: number;
  readonly ownKey: number;
  readonly otherKey: number;
}

export interface MatchingPair {
  readonly student: Result["student"];
  /** The one whose key it is, who may know nothing of this. */
  readonly other: Result["student"];
  /** That honest work fits this one other paper so well. */
  readonly pairChance: number;
  /** At most this, that an honest class of this size holds any such pair. */
  readonly classChance: number;
  readonly answers: readonly MatchedAnswer[];
}

interface Evidence {
  readonly own: StudentQuestion;
  readonly fit: Fit;
  /** Those who had the question, by their places in its pool. */
  readonly sittings: readonly StudentQuestion[];
  readonly places: ReadonlyMap<Result, number>;
}

/** The most that an honest class risks of having anyone listed. */
export const FALSE_ALARMS = 1e-3;
const FEWEST_QUESTIONS = 2;

/** docs/statistics.md sets out the test. The least likely pair comes first. */
export function findMatches(
  results: readonly Result[],
  { falseAlarms = FALSE_ALARMS, moreKeys = furtherKeys } = {},
): MatchingPair[] {
  const questions = byQuestion(results).map((sittings) => {
    const dealt = sittings.map(({ parts }) => parts.map(({ key }) => key));
    const places = new Map(sittings.map(({ result }, place) => [result, place]));
    let pool: KeyPool | undefined;
    return {
      sittings,
      places,
      pool: () => (pool ??= [...dealt, ...moreKeys(sittings[0].question)]),
    };
  });
  const pairs = results.length * (results.length - 1);

  const matches = results.flatMap((result) => {
    const evidence = questions.flatMap(({ sittings, places, pool }) => {
      const own = sittings[places.get(result) ?? -1];
      const wrong = wrongValues(own?.parts ?? []);
      if (!own || wrong.flat().length === 0) return [];
      return { own, fit: fitOf(wrong, pool()), sittings, places };
    });
    return suspects(evidence).flatMap((other) => {
      const pairChance = chanceOf(evidence, other);
      const classChance = pairChance * pairs;
      if (other === result || classChance > falseAlarms) return [];
      const answers = evidence.flatMap((each) => matchedAnswers(each, other));
      return { student: result.student, other: other.student, pairChance, classChance, answers };
    });
  });
  return matches.sort((one, other) => one.pairChance - other.pairChance);
}

/** Those whose keys fit in several questions. One slip can explain all the parts of one. */
function suspects(evidence: readonly Evidence[]): Result[] {
  const counts = new Map<Result, number>();
  for (const { fit, sittings } of evidence) {
    for (const place of fit.surprises.keys()) {
      const other = sittings[place]?.result;
      if (other) counts.set(other, (counts.get(other) ?? 0) + 1);
    }
  }
  return [...counts].filter(([, count]) => count >= FEWEST_QUESTIONS).map(([other]) => other);
}

/** The other's variants were dealt independently, so the chances of their surprises convolve. */
function chanceOf(evidence: readonly Evidence[], other: Result): number {
  const shared = evidence.filter(({ places }) => places.has(other));
  const seen = sum(
    shared.map(({ fit, places }) => fit.surprises.get(places.get(other) ?? -1) ?? 0),
  );
  return sum(
    shared
      .map(({ fit }) => fit.chances)
      .reduce(convolve, [1])
      .slice(seen),
  );
}

function convolve(one: readonly number[], other: readonly number[]): number[] {
  const both = new Array<number>(one.length + other.length - 1).fill(0);
  one.forEach((p, i) => other.forEach((q, j) => (both[i + j] = (both[i + j] ?? 0) + p * q)));
  return both;
}

function matchedAnswers({ own, sittings, places }: Evidence, other: Result): MatchedAnswer[] {
  const theirs = sittings[places.get(other) ?? -1]?.parts ?? [];
  const wrong = wrongValues(own.parts);
  return own.parts.flatMap(({ part, key }, index) => {
    const otherKey = theirs[index]?.key;
    const value = wrong[index]?.find((each) => missOf(each, otherKey) <= 1);
    if (value === undefined || part.type !== "number") return [];
    if (key?.type !== "number" || otherKey?.type !== "number") return [];
    const keys = { ownKey: key.answer, otherKey: otherKey.answer };
    return { number: own.number, part: part.id, unit: part.unit.text, value, ...keys };
  });
}
