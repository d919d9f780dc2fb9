import type { Formula } from "../formula/formula.js";
import { pathOf } from "../formula/syntax.js";
import { toSI } from "../quantity/unit.js";
import { needsOf } from "../question/draw/needs.js";
import type { Departure, Run } from "../question/draw/run.js";
import type { NumberPart, Replacements } from "../question/question.js";
import { isUnphysical } from "./unphysical.js";

interface EarlierAnswer {
  readonly part: NumberPart;
  readonly value: number;
  readonly key: number;
}

/** What a student has answered so far in one question, from which errors are carried forward. */
export class StudentWork {
  #run?: Run;
  readonly #answers: EarlierAnswer[] = [];
  readonly #methods: Replacements[] = [];

  /** Right answers are marked from the stored key alone, so the steps are run only on need. */
  constructor(private readonly runSteps: () => Run) {}

  get run(): Run {
    return (this.#run ??= this.runSteps());
  }

  /** `method` is the listed mistake, or the other legitimate method, that the answer matched. */
  note(answer: EarlierAnswer, method?: Replacements): void {
    this.#answers.push(answer);
    if (method?.size) this.#methods.push(method);
  }

  /** The ways in which the student may honestly have reached a formula from their earlier parts. */
  departures(formulas: readonly Formula[]): Departure[] {
    if (this.#answers.length === 0) return [];
    const isNeeded = (path: string): boolean =>
      formulas.some((formula) => needsOf(this.run.question, formula).has(path));
    const typed = new Map<string, number>();
    for (const { part, value, key } of this.#answers) {
      const path = pathOf(part.answer.node);
      if (path === undefined || !isNeeded(path)) continue;
      if (isUnphysical(value, key, part.unit)) return [];
      typed.set(path, toSI(value, part.unit));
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
