import { methodBand } from "../draw/bands.js";
import type { DrawRule } from "../draw/broken-rule.js";
import { tally } from "../draw/draw.js";
import type { Solved } from "../draw/solve.js";
import type { Question } from "../question.js";
import { findingOf, percent, type Finding } from "./finding.js";
import type { Sample } from "./sample.js";

const LEAST_KEPT = 0.02;
const LEAST_VARIANTS = 200;

/** The share of sound draws that may break each rule of fairness before the question is at fault. */
const FAIRNESS_LIMITS: Partial<Record<DrawRule, readonly [share: number, kind: Finding["kind"]]>> =
  {
    careful: [0.05, "ill-conditioned"],
    mistake: [0.5, "indistinct-mistake"],
    copy: [0.9, "copied-given"],
  };

export function* drawFindings(question: Question, sample: Sample): Generator<Finding> {
  const { draws, sound, kept } = sample;
  const rules = tally(sample.broken);
  const [commonest] = rules;
  if (commonest && kept.length < LEAST_KEPT * draws) {
    const preface = `only ${percent(kept.length / draws)} of draws can be kept; in ${percent(commonest.times / draws)}, `;
    yield findingOf(
      "error",
      "few-draws",
      commonest.rule.toInputError(question, draws > 1 ? preface : ""),
    );
  }

  // A draw that fails the careful student counts once, in however many parts it does.
  const worstCareful = rules.find(({ rule }) => rule.rule === "careful");
  for (const entry of rules) {
    const [limit, kind] = FAIRNESS_LIMITS[entry.rule.rule] ?? [];
    const times =
      entry.rule.rule !== "careful"
        ? entry.times
        : entry === worstCareful
          ? sample.illConditioned
          : 0;
    if (limit === undefined || !kind || times <= limit * sound) continue;
    yield findingOf(
      "warning",
      kind,
      entry.rule.toInputError(question, `in ${percent(times / sound)} of draws, `),
    );
  }

  const variants = countVariants(question, sample);
  if (kept.length > 0 && variants < LEAST_VARIANTS) {
    yield findingOf("warning", "few-variants", {
      problem: `there ${variants === 1 ? "is only 1 variant" : `are only about ${variants} distinct variants`}`,
      remedy: `Use finer steps or more ranges, for at least ${LEAST_VARIANTS}.`,
      place: question.yaml.placeOfKey(["given"]),
    });
  }
}

/** A mistake that leads to no number is never diagnosed, and is missing from the solution. */
export function* idleMistakes(
  { parts, yaml }: Question,
  examples: readonly Solved[],
): Generator<Finding> {
  const tried = examples.slice(0, 100);
  for (const part of parts.filter((one) => one.type === "number")) {
    for (const mistake of part.mistakes) {
      if (tried.length === 0 || tried.some(({ run }) => methodBand(run, part, mistake))) continue;
      yield findingOf("warning", "idle-mistake", {
        problem: "this mistake leads to no number in any draw",
        remedy: "Write the student's own formula as its `answer`, or remove it.",
        place: yaml.place(mistake.path),
      });
    }
  }
}

/** The combinations of the givens, less the share that is thrown away. */
export function countVariants({ givens }: Question, { kept, draws }: Sample): number {
  const combinations = givens.reduce((product, { options }) => product * options.length, 1);
  return Math.max(Math.min(1, kept.length), Math.round((combinations * kept.length) / draws));
}
