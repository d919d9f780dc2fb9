import type { Formula } from "../formula/formula.js";
import { pathOf } from "../formula/syntax.js";
import { toSI } from "../quantity/unit.js";
import { neededBy, needsOf } from "../question/draw/needs.js";
import type { Departure, Run } from "../question/draw/run.js";
import type { Replacements } from "../question/question.js";
import { isFarOff, isUnphysical } from "./carry/absurd.js";
import type { TypedNumber } from "./carry/typed-number.js";
import { WrongExpression } from "./expression/wrong-expression.js";
import type { Judgement } from "./judgement.js";

export interface EarlierAnswer {
  readonly answer: TypedNumber;
  readonly judgement: Omit<Judgement, "credit" | "feedback">;
}

/** What a student has answered so far in one question, from which errors are carried forward. */
export class StudentWork {
  readonly expressions: WrongExpression[] = [];
  #run?: Run;
  readonly #answers: EarlierAnswer[] = [];
  readonly #methods: Replacements[] = [];

  /** Right answers are marked from the stored key alone, so the steps are run only on need. */
  constructor(private readonly runSteps: () => Run) {}

  get run(): Run {
    return (this.#run ??= this.runSteps());
  }

  get answers(): readonly EarlierAnswer[] {
    return this.#answers;
  }

  /** The wrong answers for which no slip is known. */
  get unexplained(): readonly EarlierAnswer[] {
    return this.#answers.filter(
      ({ judgement }) =>
        judgement.verdict === "wrong" && !judgement.diagnosis && !judgement.fitsSlip,
    );
  }

  note(answer: TypedNumber, judgement: EarlierAnswer["judgement"]): void {
    this.#answers.push({ answer, judgement });
    if (judgement.method) this.noteMethod(judgement.method.replacements);
  }

  /** Formulas that the student has used in place of the key's, and may use again. */
  noteMethod(replacements: Replacements): void {
    if (replacements.size > 0) this.#methods.push(replacements);
  }

  /** An absurd answer cannot exist, is far off for no known reason, or fills several boxes. */
  isAbsurd({ answer, judgement }: EarlierAnswer): boolean {
    if (judgement.verdict === "correct") return false;
    if (isUnphysical(answer.value, answer.key.answer, answer.part.unit)) return true;
    if (judgement.verdict === "carried") return false;
    // In a symmetric structure, the right answers repeat too.
    const isRepeat = ({ answer: other }: EarlierAnswer): boolean =>
      other.reading.typedNumber === answer.reading.typedNumber &&
      other.key.answer !== answer.key.answer;
    return (!judgement.diagnosis && isFarOff(answer)) || this.unexplained.some(isRepeat);
  }

  /** Whether a departure takes in an absurd answer as it was typed. */
  restsOnAbsurd({ typed }: Departure): boolean {
    return this.#answers.some((earlier) => {
      const { part, value } = earlier.answer;
      const used = typed?.get(pathOf(part.answer.node) ?? "");
      return used === toSI(value, part.unit) && this.isAbsurd(earlier);
    });
  }

  /** The ways in which the student may have reached a formula from their earlier parts. */
  departures(formulas: readonly Formula[]): Departure[] {
    if (this.#answers.length === 0 && this.#methods.length === 0) return [];
    const isNeeded = (path: string): boolean =>
      formulas.some((formula) => needsOf(this.run.question, formula).has(path));
    const typed = typedValues(this.#answers, isNeeded);
    // An absurd answer spoils nothing that is worked only from a later, sound one.
    if (typed.size > 1 && this.restsOnAbsurd({ typed })) {
      const used = neededBy(this.run.question, formulas, typed);
      for (const path of typed.keys()) if (!used.has(path)) typed.delete(path);
    }
    const together =
      this.#methods.length > 1 ? [new Map(this.#methods.flatMap((method) => [...method]))] : [];
    const methods = [...this.#methods, ...together].filter((method) =>
      [...method.keys()].some(isNeeded),
    );
    return [
      ...(typed.size > 0 ? [{ typed }] : []),
      ...methods.flatMap((replacements) => [{ typed, replacements }, { replacements }]),
    ];
  }
}

/** The answers that are the values of steps, by path and in SI. */
export function typedValues(
  answers: readonly EarlierAnswer[],
  isWanted: (path: string) => boolean,
): Map<string, number> {
  const typed = new Map<string, number>();
  for (const { part, value } of answers.map(({ answer }) => answer)) {
    const path = pathOf(part.answer.node);
    if (path !== undefined && isWanted(path)) typed.set(path, toSI(value, part.unit));
  }
  return typed;
}
