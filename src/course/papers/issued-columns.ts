import { runSteps } from "../../question/draw/run.js";
import type { Question } from "../../question/question.js";
import type { Variant } from "../../question/variant.js";
import type { Value } from "../../solver/declaration.js";
import type { VariantRow } from "../../store/variants.js";
import type { Course } from "../course.js";
import type { Version } from "../questions/versions.js";
import { packWording, writeWording } from "./wording.js";

/** All that is stored of a solved variant, so that no later code has to compute it again. */
export function issuedColumns(
  { decimalMark }: Pick<Course, "decimalMark">,
  version: Version,
  question: Question,
  { given, keys }: Variant,
): Pick<VariantRow, "hash" | "keys" | "steps" | "wording"> {
  const steps = stepValues(question, { given, keys });
  const wording = writeWording(question, { given, keys, steps }, decimalMark ?? undefined);
  return {
    hash: version.hash,
    keys: JSON.stringify(keys),
    steps: JSON.stringify(steps),
    wording: packWording(wording, version),
  };
}

export function stepValues(question: Question, { given }: Variant): Record<string, Value> {
  const { si } = runSteps(question, given);
  return Object.fromEntries(question.steps.map(({ name }) => [name, si.get(name) as Value]));
}
