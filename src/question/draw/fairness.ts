import { roundToFigures } from "../../quantity/print-number.js";
import { fromSI, toSI, type Unit } from "../../quantity/unit.js";
import type { Value } from "../../solver/declaration.js";
import type { ChoicePart, NumberPart, Question } from "../question.js";
import type { NumberKey } from "../variant.js";
import { givenWithin, keyAccepts, methodBand } from "./bands.js";
import { BrokenRule } from "./broken-rule.js";
import { rerun, type Departure, type Run } from "./run.js";
import type { Solved } from "./solve.js";
import { accepts, LEAST_TEMPERATURE_TOLERANCE } from "./tolerance.js";

const CAREFUL_FIGURES = 3;

/** Each way in which a sound draw would still be unfair. */
export function* unfairness({ run, variant }: Solved): Generator<BrokenRule> {
  for (const part of run.question.parts) {
    const key = variant.keys[part.id];
    if (part.type === "number" && key?.type === "number") yield* unfairNumber(run, part, key);
    if (part.type === "choice" && key?.type === "choice")
      yield* unfairChoice(run, part, key.answer);
  }
}

function* unfairNumber(run: Run, part: NumberPart, key: NumberKey): Generator<BrokenRule> {
  const extra = extraFigures(part, key);
  const careful = rerun(run, part.answer, carefully(run.question, extra));
  const typed = typeof careful === "number" ? rounded(careful, part.unit, extra) : NaN;
  if (!accepts(part, key, fromSI(typed, part.unit))) {
    const problem = `a careful student who rounds each step to ${CAREFUL_FIGURES + extra} figures fails part ${part.id}`;
    yield new BrokenRule("careful", part.answer.path, problem);
  }
  for (const mistake of part.mistakes) {
    const band = methodBand(run, part, mistake);
    if (band && keyAccepts(part, key, band.answer)) {
      yield new BrokenRule(
        "mistake",
        mistake.path,
        `this mistake lands inside the tolerance of part ${part.id}`,
      );
    }
  }
  if (part.mayEqualGiven) return;
  const copied = [key, ...(key.also ?? [])]
    .map((band) => givenWithin(run, part, band))
    .find(Boolean);
  if (copied) {
    yield new BrokenRule(
      "copy",
      part.answer.path,
      `part ${part.id} can be answered by copying the given \`${copied}\``,
    );
  }
}

function* unfairChoice(run: Run, part: ChoicePart, answer: string): Generator<BrokenRule> {
  const right = part.options.find(({ id }) => id === answer)?.right;
  if (right && !rerun(run, right, carefully(run.question, 0))) {
    yield new BrokenRule(
      "careful",
      right.path,
      `rounding leads a careful student to another option in part ${part.id}`,
    );
  }
}

/** A tolerance under 1%, or under half a kelvin, tells a student to keep more figures. */
function extraFigures({ tolerance, unit }: NumberPart, { answer, low, high }: NumberKey): number {
  if (tolerance.kind === "figures") return Math.max(0, tolerance.figures + 2 - CAREFUL_FIGURES);
  const usual =
    unit.temperature === "absolute"
      ? LEAST_TEMPERATURE_TOLERANCE / unit.factor
      : Math.abs(answer) / 100;
  return Math.min(14, Math.max(0, Math.ceil(Math.log10(usual / ((high - low) / 2)) - 1e-6)));
}

function carefully({ units }: Question, extra: number): Departure {
  const round = (path: string, value: Value | undefined): Value | undefined => {
    if (typeof value === "number") return rounded(value, units.get(path), extra);
    if (Array.isArray(value)) return value.map((item: Value) => round("", item) as Value);
    if (typeof value !== "object") return value;
    return Object.fromEntries(
      Object.entries(value).map(([name, of]) => [name, round(`${path}.${name}`, of)]),
    );
  };
  return { round: (step, value) => round(step.name, value) as Value };
}

function rounded(si: number, unit: Unit | undefined, extra: number): number {
  const value = unit ? fromSI(si, unit) : si;
  if (Math.abs(roundToFigures(value, 4) - value) <= 1e-12 * Math.abs(value)) return si;
  const kept =
    unit?.temperature === "absolute"
      ? Number(value.toFixed(1 + extra))
      : roundToFigures(value, CAREFUL_FIGURES + extra);
  return unit ? toSI(kept, unit) : kept;
}
