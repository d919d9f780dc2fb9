import type { RangeListener } from "../../formula/evaluate.js";
import { isTemperature } from "../../formula/temperature.js";
import { numberText } from "../../quantity/print-number.js";
import type { OutOfRange, Value } from "../../solver/declaration.js";
import type {
  ChoicePart,
  ExpressionPart,
  NumberPart,
  Part,
  PlacedFormula,
  Question,
} from "../question.js";
import type { GivenValues, Key, NumberKey, Variant } from "../variant.js";
import { bandOf, methodBand } from "./bands.js";
import { BrokenRule } from "./broken-rule.js";
import { nearPoints } from "./comparison-points.js";
import { compute, runSteps, type Run } from "./run.js";

type Listen = (formula: PlacedFormula) => RangeListener;

export interface Solved {
  readonly run: Run;
  readonly variant: Variant;
}

/** The key for givens that were issued already, so the rules of a draw no longer apply. */
export function solveVariant(question: Question, given: GivenValues): Variant {
  try {
    return withKeys(runSteps(question, given)).variant;
  } catch (error) {
    throw error instanceof BrokenRule ? error.toInputError(question) : error;
  }
}

/** Solves a draw, or throws the first rule of soundness that it breaks. */
export function solveDraw(question: Question, given: GivenValues): Solved {
  let beyondRange: BrokenRule | undefined;
  const listen: Listen = (formula) => (breach) => {
    const { relation, name } = breach;
    if (question.waived.has(relation) || question.waived.has(`${relation}.${name}`)) return;
    beyondRange ??= new BrokenRule("range", formula.path, describeBreach(breach));
  };

  const run = runSteps(question, given, listen);
  for (const requirement of question.requirements) {
    if (compute(requirement, run.si)) continue;
    throw new BrokenRule("require", requirement.path, `\`${requirement.text}\` does not hold`);
  }
  refuseUnphysical(run);
  const solved = withKeys(run, listen);
  if (beyondRange) throw beyondRange;
  return solved;
}

export function describeBreach({ relation, name, value, bounds }: OutOfRange): string {
  const [low, high] = bounds.map((bound) => numberText(bound));
  const found = numberText(value, { figures: 3 });
  return `${relation}.${name} is ${found}, outside its range of ${low} to ${high}`;
}

function refuseUnphysical({ question, si }: Run): void {
  for (const [name, type] of question.scope) {
    const value = si.get(name);
    const isFrozen = isTemperature(type) && (value as number) < 0;
    if (isFinite(value) && !isFrozen) continue;
    const path = question.steps.find((step) => step.name === name)?.formula.path ?? ["given", name];
    throw new BrokenRule(
      "impossible",
      path,
      `\`${name}\` is ${isFrozen ? "below 0 K" : "not a finite number"}`,
    );
  }
}

function isFinite(value: Value | undefined): boolean {
  if (typeof value === "object") return Object.values(value).every(isFinite);
  return typeof value !== "number" || Number.isFinite(value);
}

function withKeys(run: Run, listen?: Listen): Solved {
  const keys = run.question.parts.map((part) => [part.id, keyOf(run, part, listen)] as const);
  return { run, variant: { given: run.given, keys: Object.fromEntries(keys) } };
}

function keyOf(run: Run, part: Part, listen?: Listen): Key {
  switch (part.type) {
    case "number":
      return numberKey(run, part, listen);
    case "choice":
      return choiceKey(run, part);
    case "expression":
      return expressionKey(run, part);
    case "written":
      return { type: "written" };
  }
}

function numberKey(run: Run, part: NumberPart, listen?: Listen): NumberKey {
  const { path } = part.answer;
  const si = compute(part.answer, run.si, listen?.(part.answer)) as number;
  const band = bandOf(run, part, si);
  if (!band) throw new BrokenRule("impossible", path, "the answer is not a finite number");
  if (part.unit.temperature === "absolute" && si < 0) {
    throw new BrokenRule("impossible", path, "the answer is below 0 K");
  }
  if (band.low === band.high && band.answer === 0) {
    throw new BrokenRule(
      "zero",
      path,
      "the answer is 0, so a relative tolerance accepts nothing near it",
    );
  }
  const also = part.also.flatMap((method) => methodBand(run, part, method) ?? []);
  return { type: "number", ...band, ...(also.length > 0 && { also }) };
}

function choiceKey(run: Run, part: ChoicePart): Key {
  const [right, another] = part.options.filter((option) => compute(option.right, run.si));
  if (right && !another) return { type: "choice", answer: right.id };
  const problem = right ? "more than one option is right" : "no option is right";
  throw new BrokenRule("choice", [...part.path, "options"], problem);
}

function expressionKey(run: Run, part: ExpressionPart): Key {
  for (const { size } of part.symbols.values()) compute(size, run.si);
  if (nearPoints(run, part).length > 0) return { type: "expression", answer: part.answer.text };
  throw new BrokenRule("domain", part.answer.path, "the answer has no value near these givens");
}
