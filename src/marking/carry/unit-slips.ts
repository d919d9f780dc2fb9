import { sameDimension } from "../../quantity/dimension.js";
import { siUnit, unitText } from "../../quantity/print-unit.js";
import { fromSI, parseUnit, toSI, type Unit } from "../../quantity/unit.js";
import type { Question } from "../../question/question.js";
import { isCustomary } from "../../question/read/printing-units.js";
import type { Diagnosis } from "../diagnose.js";
import type { SlipSource } from "./sources.js";

/** A slip that students make in any question. Its words say neither where nor which way. */
export interface OrdinarySlip {
  readonly name: Diagnosis;
  readonly paths: readonly string[];
  readonly change: (si: number) => number;
  /** Set where a temperature that results is left on the same scale. */
  readonly zero?: number;
}

const SCALE: Diagnosis = {
  diagnosis: "scale",
  feedback: "Check the temperature scale: a formula here may need an absolute temperature.",
};

const OTHER_AXIS: Diagnosis = {
  diagnosis: "sine for cosine",
  feedback: "Check each sine and cosine, and the line from which each angle is measured.",
};

/** What formulas in feet or inches, pounds and seconds take. */
const COHERENT = ["ft", "ft/s", "ft^3/s", "lbf", "psi", "ft lbf/s"].map(parseUnit);

/** A number used as it stands, or an angle from the other axis: one value, or all in its unit. */
export function unitSlips(question: Question, sources: readonly SlipSource[]): OrdinarySlip[] {
  const units = new Map(sources.map(({ unit }) => [unit.text, unit]));
  return [...units.values()].flatMap((unit) => {
    const alike = sources.filter((source) => source.unit.text === unit.text);
    const shown = alike.filter(({ isShown }) => isShown).map(({ path }) => path);
    const groups = [...(shown.length > 1 ? [shown] : []), ...alike.map(({ path }) => [path])];
    if (unit.temperature) {
      const change = (si: number): number => si - unit.offset;
      const throughout = shown.length > 0 ? [{ paths: shown, zero: unit.offset }] : [];
      const slips = [...groups.map((paths) => ({ paths })), ...throughout];
      return unit.offset ? slips.map((slip) => ({ name: SCALE, change, ...slip })) : [];
    }
    const swaps = (unit.text === "deg" || unit.text === "°" ? groups : []).map((paths) => ({
      name: OTHER_AXIS,
      paths,
      change: (si: number) => Math.PI / 2 - si,
    }));
    const name = {
      diagnosis: `unit ${unitText(unit)}`,
      feedback: `Check your units: a value in ${unitText(unit)} may not have been converted.`,
    };
    const unconverted = takenFor(question, unit).flatMap((other) =>
      groups.map((paths) => ({
        name,
        paths,
        change: (si: number) => toSI(fromSI(si, unit), other),
      })),
    );
    return [...swaps, ...unconverted];
  });
}

/** The units that a formula may want in place of this one. */
function takenFor({ units }: Question, unit: Unit): Unit[] {
  const inUse = [...units.values()].filter((other) =>
    sameDimension(other.dimension, unit.dimension),
  );
  const coherent = COHERENT.filter((other) => sameDimension(other.dimension, unit.dimension));
  const isUS = inUse.some(isCustomary) || /^hp$|^ksi$|^kip|^mph$/.test(unit.text);
  const others = [
    ...(isUS ? [...inUse, ...coherent] : []),
    ...(isCustomary(unit) ? [] : [siUnit(unit.dimension)]),
  ];
  const byFactor = new Map(others.map((other) => [other.factor, other]));
  return [...byFactor.values()].filter(({ factor }) => Math.abs(factor / unit.factor - 1) > 1e-9);
}
