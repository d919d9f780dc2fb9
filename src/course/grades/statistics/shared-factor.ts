import { median } from "./moments.js";
import type { PartResult } from "./results.js";

/** Many students' answers are one multiple of their own keys. */
export interface SharedFactor {
  readonly factor: number;
  readonly students: number;
  /** The feedback of the listed mistake that most of them made, if there is one. */
  readonly listedAs?: string;
}

interface Ratio {
  readonly ratio: number;
  readonly answer: PartResult;
  readonly listedAs?: string;
}

/** Two answers that are each rounded to three figures can differ by this much. */
const SPREAD = 0.01;
const FEWEST_STUDENTS = 4;
const LEAST_SHARE = 0.25;

/** Takes every student's answers to one part. */
export function sharedFactor(answers: readonly PartResult[]): SharedFactor | undefined {
  const cluster = largestCluster(answers.flatMap(wrongRatios));
  const students = studentsIn(cluster);
  const answered = answers.filter(({ marks }) => marks.length > 0);
  if (students < Math.max(FEWEST_STUDENTS, LEAST_SHARE * answered.length)) return undefined;

  // The author foresaw a listed mistake, so it casts doubt only where it outnumbers the key.
  const listed = cluster.filter(({ listedAs }) => listedAs !== undefined);
  const listedAs = 2 * listed.length > cluster.length ? listed[0]?.listedAs : undefined;
  const right = answered.filter(({ marks }) => marks.some(({ verdict }) => verdict !== "wrong"));
  if (listedAs !== undefined && students <= right.length) return undefined;
  return { factor: median(cluster.map(({ ratio }) => ratio)) ?? 1, students, listedAs };
}

/** A temperature has none: its ratio would depend on the scale. */
function wrongRatios(answer: PartResult): Ratio[] {
  const { part, key, marks } = answer;
  if (part.type !== "number" || key?.type !== "number") return [];
  if (part.unit.temperature === "absolute" || key.answer === 0) return [];
  return marks.flatMap(({ verdict, value, diagnosis, feedback }) => {
    if (verdict !== "wrong" || !value) return [];
    const listedAs = diagnosis?.startsWith("mistake") ? feedback : undefined;
    return { ratio: value / key.answer, answer, listedAs };
  });
}

function largestCluster(ratios: readonly Ratio[]): Ratio[] {
  const sorted = ratios.toSorted((one, other) => one.ratio - other.ratio);
  let [largest, most, end] = [[] as Ratio[], 0, 0];
  for (const [start, { ratio }] of sorted.entries()) {
    const limit = ratio + SPREAD * Math.abs(ratio);
    while ((sorted[end]?.ratio ?? NaN) <= limit) end++;
    if (end - start <= most) continue;
    const cluster = sorted.slice(start, end);
    if (studentsIn(cluster) > most) [largest, most] = [cluster, studentsIn(cluster)];
  }
  return largest;
}

function studentsIn(cluster: readonly Ratio[]): number {
  return new Set(cluster.map(({ answer }) => answer)).size;
}
