import type { Formula } from "../../formula/formula.js";
import { sameDimension } from "../../quantity/dimension.js";
import { siUnit, unitText } from "../../quantity/print-unit.js";
import { fromSI, toSI, type Unit } from "../../quantity/unit.js";
import { remembered } from "../../question/draw/needs.js";
import { valueAt } from "../../question/draw/paths.js";
import type { Run } from "../../question/draw/run.js";
import type { Question } from "../../question/question.js";
import { isCustomary } from "../../question/read/printing-units.js";
import type { Diagnosis } from "../diagnose.js";
import { isFarOff } from "./absurd.js";
import { sourcesOf, type SlipSource } from "./sources.js";
import { isTight, missOf, type TypedNumber } from "./typed-number.js";

/** A slip that students make in any question. Its words say neither where nor which way. */
interface OrdinarySlip {
  readonly name: Diagnosis;
  readonly paths: readonly string[];
  readonly change: (si: number) => number;
}

const SCALE: Diagnosis = {
  diagnosis: "scale",
  feedback: "Check the temperature scale: a formula here may need an absolute temperature.",
};
const TWO: Diagnosis = {
  diagnosis: "factor 2",
  feedback: "Check each step for a factor of 2 that was lost or gained.",
};
const PI: Diagnosis = {
  diagnosis: "factor pi",
  feedback: "Check each step for a factor of π that was lost or gained.",
};
const TENS: Diagnosis = {
  diagnosis: "power of ten",
  feedback: "Check the powers of ten in each step, and the prefixes of your units.",
};

/** The likeliest ordinary slip that leads to just this answer. */
export function ordinarySlip(run: Run, answer: TypedNumber): Diagnosis | undefined {
  const { units, factors, tens } = slipsIn(run.question, answer.part.answer);
  const miss = missOf(run, answer);
  const fits = (slip: OrdinarySlip): boolean => isTight(miss({ typed: valuesAfter(run, slip) }));
  // Every slip that is tried may fit by luck, so powers of ten are tried only where they are likely.
  return (
    units.find(fits) ??
    factors.find(fits) ??
    (isFarOff(answer) ? tens.find(fits) : undefined)
  )?.name;
}

/**
 * The values, by path and in SI, of the slips that lead to this answer and that a search of one
 * value would miss: all lengths left in millimetres, say, or a factor of a million.
 */
export function widerSlips(run: Run, answer: TypedNumber): Map<string, number>[] {
  const { units, tens } = slipsIn(run.question, answer.part.answer);
  const miss = missOf(run, answer);
  return (isFarOff(answer) ? [...units, ...tens] : units)
    .map((slip) => valuesAfter(run, slip))
    .filter((typed) => isTight(miss({ typed })));
}

function valuesAfter({ si }: Run, { paths, change }: OrdinarySlip): Map<string, number> {
  const values = new Map<string, number>();
  for (const path of paths) values.set(path, change(valueAt(si, path) as number));
  return values;
}

const slipsIn = remembered((question, formula: Formula) => {
  const sources = sourcesOf(question, formula);
  const eitherWay = (name: Diagnosis, factor: number): OrdinarySlip[] =>
    sources
      .filter(({ unit }) => unit.temperature !== "absolute")
      .flatMap(({ path }) =>
        [factor, 1 / factor].map((by) => ({ name, paths: [path], change: (si) => si * by })),
      );
  return {
    units: unitSlips(question, sources),
    factors: [...eitherWay(TWO, 2), ...eitherWay(PI, Math.PI)],
    tens: [10, 1e3, 1e6].flatMap((factor) => eitherWay(TENS, factor)),
  };
});

/** A number used as it stands: one value, or all those that are shown in its unit. */
function unitSlips(question: Question, sources: readonly SlipSource[]): OrdinarySlip[] {
  const units = new Map(sources.map(({ unit }) => [unit.text, unit]));
  return [...units.values()].flatMap((unit) => {
    const alike = sources.filter((source) => source.unit.text === unit.text);
    const shown = alike.filter(({ isShown }) => isShown).map(({ path }) => path);
    const groups = [...(shown.length > 1 ? [shown] : []), ...alike.map(({ path }) => [path])];
    if (unit.temperature) {
      const change = (si: number): number => si - unit.offset;
      return unit.offset ? groups.map((paths) => ({ name: SCALE, paths, change })) : [];
    }
    const name = {
      diagnosis: `unit ${unitText(unit)}`,
      feedback: `Check your units: a value in ${unitText(unit)} may not have been converted.`,
    };
    return takenFor(question, unit).flatMap((other) =>
      groups.map((paths) => ({
        name,
        paths,
        change: (si: number) => toSI(fromSI(si, unit), other),
      })),
    );
  });
}

/** The units that a formula may want in place of this one. */
function takenFor({ units }: Question, unit: Unit): Unit[] {
  const inUse = [...units.values()].filter((other) =>
    sameDimension(other.dimension, unit.dimension),
  );
  const others = inUse.some(isCustomary) ? inUse : [siUnit(unit.dimension)];
  const byFactor = new Map(others.map((other) => [other.factor, other]));
  return [...byFactor.values()].filter(({ factor }) => Math.abs(factor / unit.factor - 1) > 1e-9);
}
