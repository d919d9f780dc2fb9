import { TypedNumber } from "../../marking/carry/typed-number.js";
import { StudentWork } from "../../marking/student-work.js";
import { roundToFigures } from "../../quantity/print-number.js";
import { unitText } from "../../quantity/print-unit.js";
import { methodBand } from "../../question/draw/bands.js";
import { runOf } from "../../question/draw/run.js";
import type { NumberPart, Part, Question } from "../../question/question.js";
import type { Key, NumberKey, Variant } from "../../question/variant.js";

export interface SimulatedStudent {
  /** The chance of doing a part without a new slip. */
  readonly care: number;
  readonly random: () => number;
}

/** One attempt at a question. A slip in one part is carried into those that follow. */
export function simulatedAnswers(
  question: Question,
  variant: Variant,
  student: SimulatedStudent,
): Record<string, string> {
  const work = new StudentWork(() => runOf(question, variant));
  const answers = question.parts.map((part): [string, string] => {
    const key = variant.keys[part.id];
    const isNumber = part.type === "number" && key?.type === "number";
    return [part.id, isNumber ? number(part, key, work, student) : words(part, key, student)];
  });
  return Object.fromEntries(answers);
}

function number(
  part: NumberPart,
  key: NumberKey,
  work: StudentWork,
  student: SimulatedStudent,
): string {
  const { care, random } = student;
  const slips = random() > care;
  const mistake = slips && random() < 0.75 ? oneOf(part.mistakes, random) : undefined;
  const method = mistake ?? { answer: part.answer, replacements: new Map() };
  const reached = methodBand(work.run, part, method, work.departures([method.answer])[0]);
  const arithmetic = slips && !mistake ? 0.6 + 0.3 * random() : 1;

  const figures = part.tolerance.kind === "temperature" || random() < 0.4 ? 4 : 3;
  const value = roundToFigures((reached?.answer ?? key.answer) * arithmetic, figures);
  const reading = { kind: "number", value, typedNumber: value, readAs: "" } as const;
  work.note(new TypedNumber(part, key, reading, ""), { verdict: "wrong", method });
  return random() < 0.5 ? `${value} ${unitText(part.unit)}`.trim() : String(value);
}

function words(part: Part, key: Key | undefined, { care, random }: SimulatedStudent): string {
  if (key?.type !== "choice" && key?.type !== "expression") {
    return "A simulated student would explain their reasoning here.";
  }
  if (random() < care) return key.answer;
  return part.type === "choice" ? (oneOf(part.options, random)?.id ?? "") : `2 * (${key.answer})`;
}

function oneOf<T>(items: readonly T[], random: () => number): T | undefined {
  return items[Math.floor(random() * items.length)];
}
