import { InputError } from "../../errors/input-error.js";
import { withinEffort } from "../../formula/effort.js";
import type { Question } from "../question.js";

/** Marking repeats the work of a draw, so a student's request would wait for a heavier one. */
const MOST_FOR_A_DRAW = 10_000_000;
const MOST_FOR_A_VARIANT = 100_000_000;

/** For one draw with its mistakes and its careful student. */
export function asOneDraw<T>(question: Question, work: () => T): T {
  const remedy = "Use fewer roots, steps or mistakes, or split the question.";
  return withinEffort(MOST_FOR_A_DRAW, work, () => tooLong(question, "to work out", remedy));
}

/** For all the draws that it takes to keep some variants. */
export function asSearch<T>(question: Question, variants: number, work: () => T): T {
  const most = MOST_FOR_A_VARIANT + (variants - 1) * (MOST_FOR_A_DRAW / 10);
  const remedy = "Simplify the steps, or change the ranges so that more draws can be kept.";
  return withinEffort(most, work, () => tooLong(question, "to draw", remedy));
}

function tooLong({ yaml }: Question, task: string, remedy: string): InputError {
  return new InputError(`the question takes too long ${task}`, remedy, yaml.place(["steps"]));
}
