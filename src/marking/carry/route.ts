import { methodBand } from "../../question/draw/bands.js";
import type { Departure } from "../../question/draw/run.js";
import { acceptsTyped } from "../../question/draw/tolerance.js";
import type { Method } from "../../question/question.js";
import type { Band } from "../../question/variant.js";
import type { StudentWork } from "../student-work.js";
import type { TypedNumber } from "./typed-number.js";

/** How a student may have reached an answer, and the band round where that leads. */
export interface Route {
  readonly method: Method;
  readonly from: Departure;
  readonly band: Band;
}

/** Undefined unless the method, from these values, leads to the answer within its tolerance. */
export function routeTo(
  { part, reading }: TypedNumber,
  method: Method,
  from: Departure,
  { run }: StudentWork,
): Route | undefined {
  const band = methodBand(run, part, method, from);
  return band && acceptsTyped(part, band, reading) ? { method, from, band } : undefined;
}
