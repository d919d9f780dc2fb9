import seedrandom from "seedrandom";
import { BrokenRule } from "../draw/broken-rule.js";
import { hasFreeGivens, MAX_DRAWS, tryDraw } from "../draw/draw.js";
import { asOneDraw, asSearch } from "../draw/effort-limits.js";
import { unfairness } from "../draw/fairness.js";
import type { Solved } from "../draw/solve.js";
import type { Question } from "../question.js";

export interface Sample {
  readonly draws: number;
  /** How many draws were solved, fair or not. */
  readonly sound: number;
  /** How many of those failed the careful student. */
  readonly illConditioned: number;
  /** Those that a student could be given. */
  readonly kept: readonly Solved[];
  /** The kept draws, or where there are none, some sound ones. */
  readonly examples: readonly Solved[];
  readonly broken: readonly BrokenRule[];
}

const DRAWS_FOR_EACH_VARIANT = 10;
const UNFAIR_EXAMPLES = 100;

export function drawSample(question: Question, variants: number): Sample {
  return asSearch(question, variants, () => sampleOf(question, variants));
}

function sampleOf(question: Question, variants: number): Sample {
  const isRandom = hasFreeGivens(question);
  const limit = isRandom ? Math.max(MAX_DRAWS, variants * DRAWS_FOR_EACH_VARIANT) : 1;
  const random = seedrandom.alea("check");
  const [kept, unfair, broken]: [Solved[], Solved[], BrokenRule[]] = [[], [], []];
  let [draws, sound, illConditioned] = [0, 0, 0];

  for (; draws < limit && kept.length < variants; draws++) {
    const draw = tryDraw(question, random);
    if (draw instanceof BrokenRule) {
      broken.push(draw);
      continue;
    }
    sound++;
    const rules = asOneDraw(question, () => [...unfairness(draw)]);
    broken.push(...rules);
    if (rules.some(({ rule }) => rule === "careful")) illConditioned++;
    if (rules.length === 0 || !isRandom) kept.push(draw);
    else if (unfair.length < UNFAIR_EXAMPLES) unfair.push(draw);
  }
  return { draws, sound, illConditioned, kept, broken, examples: kept.length > 0 ? kept : unfair };
}
