import { BoundedCache } from "../quantity/bounded-cache.js";
import { givenWithin, methodBand } from "../question/draw/bands.js";
import { rerun, type Departure } from "../question/draw/run.js";
import { accepts } from "../question/draw/tolerance.js";
import { plainText } from "../question/present/plain-text.js";
import { valuesOf } from "../question/present/values.js";
import type { ChoicePart, Method, NumberPart, Replacements } from "../question/question.js";
import type { Template } from "../question/template.js";
import type { NumberKey } from "../question/variant.js";
import { diagnose, type NumberReading } from "./diagnose.js";
import { CARRIED, CORRECT, WRONG, type Judgement } from "./judgement.js";
import type { StudentWork } from "./student-work.js";
import { isUnphysical } from "./unphysical.js";

const NO_REPLACEMENTS: Replacements = new Map();

const plainSayings = new BoundedCache<string>();

export function judgeNumber(
  part: NumberPart,
  key: NumberKey,
  reading: NumberReading,
  work: StudentWork,
): Judgement {
  const { value } = reading;
  const judgement = judgeRight(part, key, value, work) ??
    judgeSlip(part, value, work) ?? { ...WRONG, ...diagnose(part, key, reading) };
  work.note({ part, value, key: key.answer }, judgement.method?.replacements);
  return judgement;
}

function judgeRight(
  part: NumberPart,
  key: NumberKey,
  value: number,
  work: StudentWork,
): Judgement | undefined {
  if (accepts(part, key, value)) return CORRECT;
  if (!key.also?.some((band) => accepts(part, band, value))) return undefined;
  return { ...CORRECT, method: part.also.find((method) => leadsTo(value, part, method, work)) };
}

/** An error carried forward, or else a listed mistake: the first slip or a second one. */
function judgeSlip(part: NumberPart, value: number, work: StudentWork): Judgement | undefined {
  const rightMethods = [{ replacements: NO_REPLACEMENTS, answer: part.answer }, ...part.also];
  const departures = work.departures(rightMethods.map(({ answer }) => answer));
  for (const from of departures) {
    const method = rightMethods.find((one) => leadsTo(value, part, one, work, from));
    if (method) return { method, ...CARRIED };
  }
  for (const from of [undefined, ...departures]) {
    const index = part.mistakes.findIndex((mistake) => leadsTo(value, part, mistake, work, from));
    const method = part.mistakes[index];
    if (!method) continue;
    return {
      verdict: "wrong",
      method,
      credit: method.credit,
      feedback: spoken(method.say, work),
      diagnosis: `mistake ${index + 1}`,
    };
  }
  return undefined;
}

function leadsTo(
  value: number,
  part: NumberPart,
  method: Method,
  { run }: StudentWork,
  from?: Departure,
): boolean {
  const band = methodBand(run, part, method, from);
  if (!band || !accepts(part, band, value)) return false;
  if (!from) return true;
  // A made-up earlier value must not bring the answer to where it can be guessed.
  const isGuessable =
    accepts(part, band, 0) || (!part.mayEqualGiven && givenWithin(run, part, band) !== undefined);
  const isFrozen = part.unit.temperature === "absolute" && isUnphysical(band.answer, 1, part.unit);
  return !isGuessable && !isFrozen;
}

export function judgeChoice(
  part: ChoicePart,
  key: string,
  chosen: string,
  work: StudentWork,
): Judgement {
  if (chosen === key) return CORRECT;
  const option = part.options.find(({ id }) => id === chosen);
  if (!option) return WRONG;
  const follows = work
    .departures([option.right])
    .some((from) => rerun(work.run, option.right, from));
  if (follows) return CARRIED;
  const feedback =
    option.say && option.right.uses.length === 0
      ? spoken(option.say, work)
      : "This is not the right option.";
  return { ...WRONG, feedback, diagnosis: optionDiagnosis(chosen) };
}

/** The diagnosis of having chosen this wrong option. */
export function optionDiagnosis(id: string): string {
  return `option ${id}`;
}

function spoken(say: Template, { run }: StudentWork): string {
  const markdown = say(valuesOf(run));
  return plainSayings.get(markdown, () => plainText(markdown).replace(/\s*\n\s*/g, " "));
}
