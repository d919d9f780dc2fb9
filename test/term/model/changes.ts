// How the model's numbers and answers change. Actions call these once the product has agreed.

import * as marks from "./marks.js";
import { couldDraw, partsOf, worth, type Edition } from "./questions.js";
import { inUse, type Answer, type Assignment, type Draw, type Seat, type Typed } from "./state.js";
import { endOfMinute, isClosed, latePeriod } from "./times.js";

type Times = Omit<Answer, keyof Typed>;

/** Answers that arrive together. Part a comes first, so part b carries from it. */
export function addOnline(draw: Draw, answers: Typed[], times: Times) {
  const before = finalsOf(draw);
  for (const { part, text, value } of answers) {
    const from = draw.online.findLast((each) => each.part === "a" && marks.isReadable(each))?.value;
    const usesAttempt = times.usesAttempt && value !== undefined;
    draw.online.push({ part, text, value, ...times, from, usesAttempt });
  }
  followFinals(draw, before);
}

/**
 * An unchanged answer keeps its first time, and so does a correction that brings none. Any other
 * without a time is dated now, and is never late.
 */
export function addRecorded(draw: Draw, answers: Typed[], time: number | undefined, now: number) {
  const before = finalsOf(draw);
  for (const { part, text, value } of answers) {
    const old = draw.recorded[part];
    if (old?.text !== text) {
      const handedInAt = time ?? (old?.text ? old.handedInAt : undefined);
      draw.recorded[part] = { part, text, value, at: handedInAt ?? now, handedInAt };
    } else if (time !== undefined) {
      old.at = old.handedInAt = Math.min(time, old.handedInAt ?? time);
    }
  }
  followFinals(draw, before);
}

export function setByHand(
  draw: Draw,
  part: string,
  points: number | null,
  how: { fromSheet?: boolean; deducts?: boolean; got?: number[] } = {},
) {
  const judged = marks.onlineAnswers(draw, part).map(({ text }) => text);
  if (points === null) delete draw.byHand[part];
  else
    draw.byHand[part] = {
      points,
      ...how,
      judged,
      judgedFiles: marks.fileNames(draw),
      arrived: draw.online.length,
    };
}

const finalsOf = (draw: Draw) =>
  partsOf(draw.question).map((part) => marks.finalAnswer(draw, part));

/** Points that a regrade kept belong to one answer, and count while that is the final one. */
function followFinals(draw: Draw, before: (Answer | undefined)[]) {
  for (const [index, part] of partsOf(draw.question).entries()) {
    const final = marks.finalAnswer(draw, part);
    if (final?.value === before[index]?.value) continue;
    if (final?.kept) draw.kept[part] = { value: final.value, points: final.kept };
    else delete draw.kept[part];
  }
}

/** Law 4. Released work that would stay open for ever closes now, or when it is due. */
export function closeIfReleased(assignment: Assignment, now: number) {
  const { released, closedAt, setup } = assignment;
  if (!released || closedAt || (setup.due && latePeriod(assignment) < Infinity)) return false;
  assignment.closedAt = Math.max(now - 1, setup.due ? endOfMinute(setup.due) : 0);
  return true;
}

/** Law 3. Returns the numbers of the questions that it concerns, as a preview must list them. */
export function renew(seat: Seat, keepNumbers: boolean, now: number) {
  const renewal = { renewed: [] as number[], barred: [] as number[], kept: [] as number[] };
  for (const [index, question] of seat.assignment.setup.questions.entries()) {
    const draw = inUse(seat.paper, question);
    if (!draw.shownAt || isClosed(seat, now)) continue;
    renewal[keepNumbers ? "kept" : question === "lamp" ? "barred" : "renewed"].push(index + 1);
    if (keepNumbers) draw.shownAt = undefined;
    else if (question !== "lamp") draw.replacedAt = now;
  }
  return renewal;
}

const answersOn = (draw: Draw) => [...draw.online, ...Object.values(draw.recorded)];

/** Marks the answers by other editions. What one regrade has kept, the next does not take. */
export function remark(draws: Draw[], { editions }: Assignment, keepPoints: boolean) {
  // All are noted first, as the marks on later numbers depend on the keys of earlier ones.
  const noted = draws
    .filter(({ question, givens }) => couldDraw(question, editions[question], givens))
    .map((draw) => ({
      draw,
      before: answersOn(draw).map((answer) => marks.homeworkPoints(draw, answer)),
      finalsBefore: partsOf(draw.question).map((part) => marks.examPoints(draw, part)),
    }));
  for (const { draw, before, finalsBefore } of noted)
    remarkOne(draw, editions[draw.question], keepPoints, before, finalsBefore);
}

function remarkOne(
  draw: Draw,
  edition: Edition,
  keepPoints: boolean,
  before: number[],
  finalsBefore: number[],
) {
  const [answers, parts] = [answersOn(draw), partsOf(draw.question)];
  const keptBefore = draw.kept;
  Object.assign(draw, { edition, kept: {} });
  draw.issued.solution = undefined;

  for (const [index, answer] of answers.entries()) {
    const floor = keepPoints || answer.kept ? before[index] : 0;
    const kept = Math.min(floor, worth(edition, answer.part));
    answer.kept = undefined;
    if (kept > marks.homeworkPoints(draw, answer)) answer.kept = kept;
  }
  for (const [index, part] of parts.entries()) {
    const floor = keepPoints || keptBefore[part] ? finalsBefore[index] : 0;
    const points = Math.min(floor, worth(edition, part));
    if (points > marks.examPoints(draw, part))
      draw.kept[part] = { value: marks.finalAnswer(draw, part)!.value, points };
  }
}
