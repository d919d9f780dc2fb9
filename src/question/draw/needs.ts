import type { Formula } from "../../formula/formula.js";
import { headOf } from "../../formula/syntax.js";
import type { Part, Question, Step } from "../question.js";

/** The formulas from which a part's answer follows. */
export function formulasOf(part: Part): Formula[] {
  if (part.type === "choice") return part.options.map(({ right }) => right);
  if (part.type === "expression") return [{ ...part.answer, uses: [...part.numbers.keys()] }];
  return part.type === "number" ? [part.answer] : [];
}

/**
 * The paths that the formulas rest on, and their names. A printed step rests on nothing, and
 * neither does a path that is `known`.
 */
export function neededBy(
  question: Question,
  formulas: readonly Pick<Formula, "uses">[],
  known?: Pick<ReadonlySet<string>, "has">,
): Set<string> {
  const needed = new Set<string>();
  const computed = new Set<string>();
  const need = (path: string): void => {
    needed.add(path).add(headOf(path));
    if (!question.printed.has(path) && !known?.has(path)) computed.add(headOf(path));
  };
  for (const { uses } of formulas) uses.forEach(need);
  for (const { name, formula } of question.steps.toReversed()) {
    if (computed.has(name)) formula.uses.forEach(need);
  }
  return needed;
}

// What follows is remembered, because every draw and every wrong answer asks for it.

export const needsOf = remembered((question, formula: Formula): ReadonlySet<string> =>
  neededBy(question, [formula]),
);

/** The paths under a step that the question prints. */
export const printedOf = remembered((question, step: Step): readonly string[] =>
  [...question.printed].filter((path) => headOf(path) === step.name),
);

export function remembered<Piece extends object, Result extends object>(
  find: (question: Question, piece: Piece) => Result,
): (question: Question, piece: Piece) => Result {
  const results = new WeakMap<Piece, Result>();
  return (question, piece) => {
    let result = results.get(piece);
    if (!result) results.set(piece, (result = find(question, piece)));
    return result;
  };
}
