import seedrandom from "seedrandom";
import type { InputError } from "../../errors/input-error.js";
import type { Question } from "../question.js";
import { optionAt } from "../read/givens.js";
import type { GivenValues, Variant } from "../variant.js";
import { BrokenRule } from "./broken-rule.js";
import { asOneDraw, asSearch } from "./effort-limits.js";
import { unfairness } from "./fairness.js";
import { readSettings } from "./settings.js";
import { solveDraw, type Solved } from "./solve.js";

export interface DrawOptions {
  /** Givens to fix, such as `{ D: "80 mm" }`. */
  readonly set?: Readonly<Record<string, string>>;
  /** Hears of each rule of fairness that fixed givens break. */
  readonly onWarning?: (message: string) => void;
}

export const MAX_DRAWS = 2000;

/** The same question and seed always give the same variant. */
export function drawVariant(question: Question, seed: string, options: DrawOptions = {}): Variant {
  return asSearch(question, 1, () => search(question, seed, options));
}

function search(question: Question, seed: string, options: DrawOptions): Variant {
  const fixed = readSettings(question, options.set ?? {});
  const isRandom = hasFreeGivens(question, fixed);
  const mayBeUnfair = !isRandom || Object.keys(fixed).length > 0;
  const random = seedrandom.alea(seed);
  const broken: BrokenRule[] = [];
  let fallback: Solved | undefined;

  for (let draws = isRandom ? MAX_DRAWS : 1; draws > 0; draws--) {
    const draw = tryDraw(question, random, fixed);
    if (draw instanceof BrokenRule) {
      broken.push(draw);
      continue;
    }
    const unfair = asOneDraw(
      question,
      () => unfairness(draw).next().value as BrokenRule | undefined,
    );
    if (!unfair) return draw.variant;
    broken.push(unfair);
    if (mayBeUnfair) fallback ??= draw;
  }
  if (!fallback) throw noDrawError(question, broken);
  for (const rule of asOneDraw(question, () => [...unfairness(fallback)]))
    options.onWarning?.(rule.toInputError(question, "warning: ").message);
  return fallback.variant;
}

export function hasFreeGivens({ givens }: Question, fixed: GivenValues = {}): boolean {
  return givens.some(
    ({ options, units }) =>
      options.length > 1 && [...units.keys()].some((path) => !Object.hasOwn(fixed, path)),
  );
}

/** One draw, solved; or the rule of soundness that it breaks. */
export function tryDraw(
  question: Question,
  random: () => number,
  fixed: GivenValues = {},
): Solved | BrokenRule {
  const given = {};
  for (const one of question.givens)
    Object.assign(given, optionAt(one, Math.floor(random() * one.options.length)));
  try {
    return asOneDraw(question, () => solveDraw(question, Object.assign(given, fixed)));
  } catch (error) {
    if (error instanceof BrokenRule) return error;
    throw error;
  }
}

/** The rules with how often each was broken, the commonest first. */
export function tally(broken: readonly BrokenRule[]): { rule: BrokenRule; times: number }[] {
  const counts = new Map<string, { rule: BrokenRule; times: number }>();
  for (const rule of broken) {
    const count = counts.get(rule.id) ?? { rule, times: 0 };
    counts.set(rule.id, { ...count, times: count.times + 1 });
  }
  return [...counts.values()].sort((a, b) => b.times - a.times);
}

function noDrawError(question: Question, broken: readonly BrokenRule[]): InputError {
  const [{ rule, times }] = tally(broken) as [{ rule: BrokenRule; times: number }];
  const preface = `no draw of ${broken.length} could be kept; in ${times} of them, `;
  return rule.toInputError(question, broken.length > 1 ? preface : "");
}
