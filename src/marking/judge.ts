import { methodBand } from "../question/draw/bands.js";
import type { Departure } from "../question/draw/run.js";
import { acceptsTyped } from "../question/draw/tolerance.js";
import type { Method, Replacements } from "../question/question.js";
import { withinAllowance } from "./carry/allowance.js";
import { inferredSlips } from "./carry/infer-slip.js";
import { ordinarySlip } from "./carry/ordinary-slips.js";
import { routeTo } from "./carry/route.js";
import { showsWork } from "./carry/shows-work.js";
import { missOf, type TypedNumber } from "./carry/typed-number.js";
import { diagnose, type Diagnosis } from "./diagnose.js";
import { fromExpressions } from "./expression/carry-expression.js";
import { CARRIED, CORRECT, NOT_CARRIED, SAME_SLIP, WRONG, type Judgement } from "./judgement.js";
import { spoken } from "./spoken.js";
import type { StudentWork } from "./student-work.js";

const NO_REPLACEMENTS: Replacements = new Map();

export function judgeNumber(answer: TypedNumber, work: StudentWork): Judgement {
  const { part, key, reading } = answer;
  const judgement = judgeRight(answer, work) ??
    withinAllowance(work.run.question, "rerunning", () => judgeSlip(answer, work)) ?? {
      ...WRONG,
      ...(diagnose(part, key, reading) ?? nameSlip(answer, work)),
    };
  work.note(answer, judgement);
  return judgement;
}

function nameSlip(answer: TypedNumber, { run }: StudentWork): Diagnosis | undefined {
  return withinAllowance(run.question, "searching", () => ordinarySlip(run, answer));
}

function judgeRight(answer: TypedNumber, work: StudentWork): Judgement | undefined {
  const { part, key, reading } = answer;
  if (acceptsTyped(part, key, reading)) return CORRECT;
  if (!key.also?.some((band) => acceptsTyped(part, band, reading))) return undefined;
  return { ...CORRECT, method: part.also.find((method) => routeTo(answer, method, {}, work)) };
}

/** An error carried forward, or else a listed mistake: the first slip or a second one. */
function judgeSlip(answer: TypedNumber, work: StudentWork): Judgement | undefined {
  const { part } = answer;
  const rightMethods = [{ replacements: NO_REPLACEMENTS, answer: part.answer }, ...part.also];
  const departures = work.departures(rightMethods.map((method) => method.answer));
  let lacksWork = false;
  for (const from of departures) {
    for (const method of rightMethods) {
      const route = routeTo(answer, method, from, work);
      if (route && showsWork(work, answer, route)) return { method, ...CARRIED };
      if (route) lacksWork = true;
    }
  }
  for (const method of rightMethods) {
    for (const { formula, from } of fromExpressions(work, method.answer)) {
      const route = routeTo(answer, { ...method, answer: formula }, from, work);
      if (route && showsWork(work, answer, route)) return { method, ...CARRIED };
    }
  }
  const mistake = judgeMistake(answer, departures, work);
  const inferred = withinAllowance(work.run.question, "searching", () =>
    judgeByInference(answer, rightMethods, work, mistake?.isExact),
  );
  if (inferred?.verdict === "carried") return inferred;
  // The student may have made no new mistake at all, so none is named to them.
  return lacksWork ? { ...(mistake ?? inferred), ...NOT_CARRIED } : (mistake ?? inferred);
}

function judgeByInference(
  answer: TypedNumber,
  methods: readonly Method[],
  work: StudentWork,
  isListed = false,
): Judgement | undefined {
  let fitsSlip = false;
  for (const method of methods) {
    const miss = missOf(work.run, answer, method);
    for (const from of inferredSlips(work, answer.part, method.answer, { miss, isListed })) {
      const band = methodBand(work.run, answer.part, method, from);
      if (band && showsWork(work, answer, { method, from, band })) return { method, ...SAME_SLIP };
      fitsSlip = true;
    }
  }
  return fitsSlip ? { ...NOT_CARRIED, fitsSlip } : undefined;
}

function judgeMistake(
  answer: TypedNumber,
  departures: readonly Departure[],
  work: StudentWork,
): Judgement | undefined {
  // Among answers that nothing explains, a loose fit is more often luck than the mistake.
  const mayBeLuck = work.unexplained.length > 0;
  for (const from of [undefined, ...departures]) {
    for (const [index, method] of answer.part.mistakes.entries()) {
      const route = routeTo(answer, method, from ?? {}, work);
      if (!route || (mayBeLuck && !answer.isNear(route.band))) continue;
      if (from && !showsWork(work, answer, route)) continue;
      return {
        verdict: "wrong",
        method,
        credit: method.credit,
        feedback: spoken(method.say, work),
        diagnosis: `mistake ${index + 1}`,
        isExact: Math.abs(route.band.answer - answer.value) <= answer.slack,
      };
    }
  }
  return undefined;
}
