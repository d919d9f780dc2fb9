// What an answer earns before lateness, and which of an exam's answers is final.

import { QUESTIONS, worth, type Value } from "./questions.js";
import type { Answer, Draw, Paper, Seat } from "./state.js";

export const typeOf = ({ question }: Pick<Draw, "question">, part: string) =>
  QUESTIONS[question].parts[part];

export const keyOf = ({ question, edition, givens }: Draw, part: string, from?: Value) =>
  QUESTIONS[question].key(edition, givens, part, from);

export const isReadable = ({ value }: { value: Value }) => value !== undefined;

const isCopied = (draw: Draw, part: string, value: Value) =>
  value !== keyOf(draw, part) && draw.seen.some((old) => keyOf(old, part) === value);

/** Right, or following from the student's own answer to part a, unless both come from a solution. */
export function pointsFor(draw: Draw, { part, value }: Answer, from: Value) {
  if (part === "b" && isCopied(draw, "a", from) && isCopied(draw, "b", value)) return 0;
  const isRight =
    value !== undefined && [keyOf(draw, part), keyOf(draw, part, from)].includes(value);
  return isRight ? worth(draw.edition, part) : 0;
}

/** On homework, an answer carries from what stood beside it: online, or on the same paper. */
export function homeworkPoints(draw: Draw, answer: Answer) {
  const from = draw.online.includes(answer) ? answer.from : draw.recorded.a?.value;
  return Math.max(pointsFor(draw, answer, from), answer.kept ?? 0);
}

/** On an exam, all final answers are marked together. */
export function examPoints(draw: Draw, part: string) {
  const final = finalAnswer(draw, part);
  if (!final) return 0;
  const kept = draw.kept[part]?.value === final.value ? draw.kept[part].points : 0;
  return Math.max(pointsFor(draw, final, finalAnswer(draw, "a")?.value), kept);
}

/** In the order of answering. */
export function onlineAnswers(draw: Draw, part: string) {
  return draw.online.filter((answer) => answer.part === part).sort((a, b) => a.at - b.at);
}

export function paperAnswer(draw: Draw, part: string): Answer | undefined {
  return draw.recorded[part]?.text ? draw.recorded[part] : undefined;
}

export function answersTo(draw: Draw, part: string) {
  const paper = paperAnswer(draw, part);
  return [...(paper ? [paper] : []), ...onlineAnswers(draw, part)].sort((a, b) => a.at - b.at);
}

/** The answers at the end of a list that all say the same. */
export function lastRun(answers: Answer[]) {
  return answers.slice(answers.findLastIndex(({ value }) => value !== answers.at(-1)!.value) + 1);
}

/** The last readable answer. Repeating one does not put it after the paper's, unless staff chose it. */
export function finalAnswer(draw: Draw, part: string): Answer | undefined {
  const run = lastRun(onlineAnswers(draw, part).filter(isReadable));
  const paper = paperAnswer(draw, part);
  if (!paper || !isReadable(paper)) return run.at(-1);
  const since = run.findLast((answer) => "chosenOver" in answer) ?? run[0];
  return since && since.at >= paper.at ? run.at(-1) : paper;
}

/** An exam's answers from paper and online, where they differ. */
export function rivalsIn({ assignment }: Seat, draw: Draw, part: string) {
  const [online, paper] = [onlineAnswers(draw, part).findLast(isReadable), paperAnswer(draw, part)];
  const differ = online && paper && isReadable(paper) && online.value !== paper.value;
  return assignment.kind === "exam" && differ ? { online, paper } : undefined;
}

/** The model forgets nothing, so this leaves out the numbers that a reissue has made void. */
function countingDraws({ draws }: Paper) {
  return Object.values(draws)
    .flat()
    .map((draw) => (draw.voided ? { ...draw, online: [], recorded: {} } : draw));
}

export const fileNames = ({ files = [] }: Draw) => files.map(({ name }) => name).join();

const hasOwnWork = (draw: Draw) =>
  fileNames(draw) !== "" || draw.online.length + Object.keys(draw.byHand).length > 0;

/** Whether any answer or points are on record now. */
export function hasRecord(paper: Paper) {
  return countingDraws(paper).some(
    (draw) => hasOwnWork(draw) || Object.values(draw.recorded).some(({ text }) => text),
  );
}

/** The same, but with answers that staff have cleared again. */
export function isAttempted(paper: Paper) {
  return countingDraws(paper).some(
    (draw) => hasOwnWork(draw) || Object.keys(draw.recorded).length > 0,
  );
}
