import { sameDimension } from "../../quantity/dimension.js";
import { toSI } from "../../quantity/unit.js";
import type { Value } from "../../solver/declaration.js";
import type { Method, NumberPart } from "../question.js";
import { convert } from "../read/givens.js";
import type { Band, NumberKey } from "../variant.js";
import { rerun, type Departure, type Run } from "./run.js";
import { accepts, answerIn, bandAround } from "./tolerance.js";

/** The band round a value in SI; undefined where the value is not a finite number. */
export function bandOf(run: Run, part: NumberPart, si: Value | undefined): Band | undefined {
  if (typeof si !== "number" || !Number.isFinite(si)) return undefined;
  const answer = answerIn(si, part);
  return bandAround(
    answer || 0,
    part,
    part.tolerance.kind === "temperature" ? givenTemperatures(run) : [],
  );
}

/** Where a method leads, on top of whatever a student has already done differently. */
export function methodBand(
  run: Run,
  part: NumberPart,
  method: Method,
  from: Omit<Departure, "round"> = {},
): Band | undefined {
  return bandOf(run, part, valueBy(run, part, method, from));
}

/** The same as a value in SI. Without a method, it is the part's own. */
export function valueBy(
  run: Run,
  part: NumberPart,
  method: Method | undefined,
  from: Omit<Departure, "round">,
): Value | undefined {
  const replacements = method?.replacements.size
    ? new Map([...(from.replacements ?? []), ...method.replacements])
    : from.replacements;
  const si = rerun(run, (method ?? part).answer, { replacements, typed: from.typed });
  const isOnScale = typeof si === "number" && part.unit.temperature === "absolute";
  return isOnScale ? si + (from.zero ?? 0) : si;
}

export function keyAccepts(part: NumberPart, key: NumberKey, value: number): boolean {
  return (
    accepts(part, key, value) || (key.also?.some((band) => accepts(part, band, value)) ?? false)
  );
}

/** A given that would be marked right if it were copied into the box. */
export function givenWithin(run: Run, part: NumberPart, band: Band): string | undefined {
  for (const { units } of run.question.givens) {
    for (const [path, unit] of units) {
      if (!unit || !sameDimension(unit.dimension, part.unit.dimension)) continue;
      if (accepts(part, band, convert(run.given[path] as number, unit, part.unit))) return path;
    }
  }
  return undefined;
}

/** In kelvins. */
export function givenTemperatures({ question, given }: Pick<Run, "question" | "given">): number[] {
  const kelvins: number[] = [];
  for (const { units } of question.givens) {
    for (const [path, unit] of units) {
      if (unit?.temperature === "absolute") kelvins.push(toSI(given[path] as number, unit));
    }
  }
  return kelvins;
}
