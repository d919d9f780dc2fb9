import { valuesOf } from "../present/values.js";
import type { Question } from "../question.js";
import type { Markdown } from "../template.js";
import type { Band, Variant } from "../variant.js";
import { methodBand } from "./bands.js";
import { runOf } from "./run.js";

/** Where each of a part's listed mistakes leads in a variant. */
export function mistakeBands(
  question: Question,
  variant: Variant,
  partId: string,
): { band: Band; credit: number; say: Markdown }[] {
  const part = question.parts.find(({ id }) => id === partId);
  if (part?.type !== "number") return [];
  const run = runOf(question, variant);
  return part.mistakes.flatMap((mistake) => {
    const band = methodBand(run, part, mistake);
    return band ? { band, credit: mistake.credit, say: mistake.say(valuesOf(run)) } : [];
  });
}
