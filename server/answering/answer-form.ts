import type { Answering } from "../../src/course/answering/sent-answers.js";
import { hashSecret } from "../../src/course/people/access/secrets.js";
import { NotFoundError } from "../../src/errors/refusals.js";
import type { Visit } from "../http/visit.js";

const PREFIX = "answer.";

/** By part id, from the fields `answer.a`, `answer.b`... */
export function typedAnswers(visit: Visit): Record<string, string> {
  const names = Object.keys(visit.form).filter((name) => name.startsWith(PREFIX));
  const typed = (name: string): string => visit.field(name).replaceAll("\r\n", "\n");
  return Object.fromEntries(names.map((name) => [name.slice(PREFIX.length), typed(name)]));
}

export function questionNumber(visit: Visit): number {
  const number = visit.param("question");
  if (!/^\d{1,6}$/.test(number)) throw new NotFoundError("There is no such question.");
  return Number(number);
}

/** A form sent twice is one submission, but not once its answers have been changed. */
export function typedSubmission(visit: Visit): Answering {
  const answers = typedAnswers(visit);
  const key = visit.field("key");
  const idempotencyKey = key && hashSecret(JSON.stringify([key, answers]));
  return { question: questionNumber(visit), answers, idempotencyKey };
}
