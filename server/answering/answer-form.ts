import type { Answering } from "../../src/course/answering/sent-answers.js";
import { hashSecret } from "../../src/course/people/access/secrets.js";
import { InputError } from "../../src/errors/input-error.js";
import { NotFoundError } from "../../src/errors/refusals.js";
import type { Visit } from "../http/visit.js";

const PREFIX = "answer.";

/** By part id, from the fields `answer.a`, `answer.b`... */
export function typedAnswers(visit: Visit): Record<string, string> {
  const names = Object.keys(visit.form).filter((name) => name.startsWith(PREFIX));
  const typed = (name: string): string => visit.field(name).replaceAll("\r\n", "\n");
  return Object.fromEntries(names.map((name) => [name.slice(PREFIX.length), typed(name)]));
}

/** The address has the question's number, and the form has the variant that the student saw. */
export function namedQuestion(visit: Visit): Pick<Answering, "question" | "variant"> {
  const number = visit.param("question");
  if (!/^\d{1,6}$/.test(number)) throw new NotFoundError("There is no such question.");
  return { question: Number(number), variant: wholeNumber(visit, "variant") };
}

/** A form sent twice is one submission, but not once its answers have been changed. */
export function typedSubmission(visit: Visit): Answering {
  const answers = typedAnswers(visit);
  const key = visit.field("key");
  return {
    ...namedQuestion(visit),
    answers,
    idempotencyKey: key && hashSecret(JSON.stringify([key, answers])),
    typedAt: wholeNumber(visit, "typedAt") ?? null,
    seemedOpen: visit.field("seemedOpen") !== "",
    draft: visit.field("draft") !== "",
  };
}

export function wholeNumber(visit: Visit, name: string): number | undefined {
  const text = visit.field(name);
  if (text === "") return undefined;
  if (/^\d{1,15}$/.test(text)) return Number(text);
  throw new InputError(`The form's field "${name}" is not a whole number.`, "Reload the page.");
}
