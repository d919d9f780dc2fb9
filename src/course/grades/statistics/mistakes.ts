import { optionDiagnosis } from "../../../marking/judge-choice.js";
import { groupBy } from "../../group-by.js";
import type { PartResult } from "./results.js";

export interface CommonMistake {
  /** As in a mark: "mistake 1", "sign", "option B". */
  readonly diagnosis: string;
  /** The letter of the wrong option, in a choice. */
  readonly option?: string;
  /** What the first of them was told. */
  readonly feedback: string;
  readonly students: number;
}

/** Of one part, the commonest first. A student counts once for each, in whichever attempt. */
export function commonMistakes(answers: readonly PartResult[]): CommonMistake[] {
  const made = answers.flatMap(({ marks }) => [
    ...new Map(marks.map(({ diagnosis, feedback }) => [diagnosis, feedback])),
  ]);
  const options = answers.flatMap(({ part }) => (part.type === "choice" ? part.options : []));
  const letters = new Map(options.map(({ id }) => [optionDiagnosis(id), id]));
  return [...groupBy(made, ([diagnosis]) => diagnosis)]
    .flatMap(([diagnosis, all]) =>
      diagnosis
        ? {
            diagnosis,
            option: letters.get(diagnosis),
            feedback: all[0]?.[1] ?? "",
            students: all.length,
          }
        : [],
    )
    .sort((one, other) => other.students - one.students);
}
