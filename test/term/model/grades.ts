// From answers to a grade, and to what must wait in Review.

import * as marks from "./marks.js";
import { partsOf, worth, type QuestionId } from "./questions.js";
import {
  inUse,
  placesOn,
  type Answer,
  type Assignment,
  type Delayed,
  type Draw,
  type Paper,
  type Seat,
} from "./state.js";
import { lateness } from "./times.js";

/** Sums of quarters and hundredths are compared without their rounding errors. */
export const rounded = (points: number) => Math.round(points * 1e6) / 1e6;
const sum = (all: number[]) => rounded(all.reduce((total, each) => total + each, 0));

/** An exam's final answer is as late as the earliest of its unbroken repeats. */
export function finalLateness(seat: Seat, draw: Draw, part: string) {
  const final = marks.finalAnswer(draw, part);
  const others = marks
    .answersTo(draw, part)
    .filter(marks.isReadable)
    .filter((answer) => answer !== final);
  const run = final ? marks.lastRun([...others, final]) : [];
  return Math.max(0, ...run.map(({ handedInAt }) => lateness(seat, handedInAt)));
}

/** Points set by hand stand, unless they took nothing away and a later answer online earns more. */
export function handPoints(seat: Seat, draw: Draw, part: string) {
  const given = draw.byHand[part];
  if (given?.got) return { ...given, points: byRubric(seat, draw, part, given.got) };
  if (!given || draw.voided) return given;
  const isExam = seat.assignment.kind === "exam";
  const later = draw.online.slice(given.arrived);
  const best = isExam
    ? later.includes(marks.finalAnswer(draw, part)!) && earned(seat, draw, part)
    : isBestAmong(seat, draw, part, later) && earned(seat, draw, part);
  return !given.deducts && best && rounded(best) > given.points ? undefined : given;
}

/** The whole answer is as late as the latest of its text and its files. */
function byRubric(seat: Seat, draw: Draw, part: string, got: number[]) {
  const text = marks.finalAnswer(draw, part) ? finalLateness(seat, draw, part) : 1;
  const files = (draw.files ?? []).map(({ at }) => lateness(seat, at));
  const points = Math.min(3, sum(got.map((item) => seat.assignment.rubric![item])));
  return points * (draw.voided ? 1 : Math.min(text, ...files));
}

/** Of attempts that are worth the same, the last stands. */
function isBestAmong(seat: Seat, draw: Draw, part: string, later: Answer[]) {
  const most = rounded(earned(seat, draw, part));
  const best = marks
    .answersTo(draw, part)
    .findLast((each) => rounded(attemptPoints(seat, draw, each)) === most);
  return later.includes(best!);
}

const attemptPoints = (seat: Seat, draw: Draw, attempt: Answer) =>
  marks.homeworkPoints(draw, attempt) * lateness(seat, attempt.handedInAt);

/** On one set of numbers. */
function pointsOn(seat: Seat, draw: Draw, part: string) {
  return handPoints(seat, draw, part)?.points ?? earned(seat, draw, part);
}

export function earned(seat: Seat, draw: Draw, part: string) {
  if (draw.voided) return 0;
  if (seat.assignment.kind === "exam")
    return marks.examPoints(draw, part) * finalLateness(seat, draw, part);
  return Math.max(0, ...marks.answersTo(draw, part).map((each) => attemptPoints(seat, draw, each)));
}

/** Points set by hand on the numbers in use are final, except in a written part. Otherwise the best numbers count. */
export function countingDraw(seat: Seat, question: QuestionId, part: string) {
  const current = inUse(seat.paper, question);
  const isWritten = marks.typeOf(current, part) === "written";
  if (handPoints(seat, current, part) && !isWritten) return current;
  const capped = (draw: Draw) =>
    rounded(Math.min(pointsOn(seat, draw, part), worth(current.edition, part)));
  return seat.paper.draws[question].reduce(
    (best, next) => (capped(next) > capped(best) ? next : best),
    current,
  );
}

export function partPoints(seat: Seat, question: QuestionId, part: string) {
  const points = pointsOn(seat, countingDraw(seat, question, part), part);
  return rounded(Math.min(points, worth(inUse(seat.paper, question).edition, part)));
}

/** All above counts in the question's own points. Each of them is worth this much. */
export function scaleOf({ worths, editions }: Assignment, question: QuestionId) {
  const own = sum(partsOf(question).map((part) => worth(editions[question], part)));
  return (worths?.[question]?.points ?? own) / own;
}

export function gradeOf(seat: Seat) {
  const { assignment } = seat;
  const counted = placesOn(seat).map(({ question, part }) => {
    const grade = assignment.worths?.[question]?.grade;
    const scale = grade === "dropped" ? 0 : scaleOf(assignment, question);
    const most = worth(assignment.editions[question], part);
    const isFull = grade === "full" && marks.hasRecord(seat.paper);
    return {
      points: rounded(scale * (isFull ? most : partPoints(seat, question, part))),
      max: scale * most,
    };
  });
  const parts = counted.map(({ points }) => points);
  const max = sum(counted.map(({ max }) => max));
  const score = Math.min(max, sum([...parts, seat.paper.added]));
  return { parts, score, max, attempted: marks.hasRecord(seat.paper) };
}

export function attemptsLeft({ assignment, paper }: Seat, draw: Draw, part: string) {
  const type = marks.typeOf(draw, part);
  const isGuessable = type === "choice" && assignment.kind === "homework";
  const limit = isGuessable ? 1 : assignment.setup.attempts;
  if (limit === undefined || type === "written") return null;
  const tried = marks.onlineAnswers(draw, part).filter(({ usesAttempt }) => usesAttempt);
  return Math.max(0, limit + paper.extraAttempts - new Set(tried.map(({ value }) => value)).size);
}

/** Why a person must look at a part, if anyone must. */
export function doubtAbout(seat: Seat, question: QuestionId, part: string) {
  const filesIn = (each: Draw) =>
    marks.typeOf(each, part) === "written" ? marks.fileNames(each) : "";
  const draw = seat.paper.draws[question].findLast(
    (each) =>
      each.byHand[part] ||
      (!each.voided && (marks.answersTo(each, part).length > 0 || filesIn(each))),
  );
  if (!draw || draw.voided || seat.assignment.worths?.[question]?.grade) return undefined;
  const [online, paper] = [marks.onlineAnswers(draw, part).at(-1), marks.paperAnswer(draw, part)];
  if (filesIn(draw) && filesIn(draw) !== draw.byHand[part]?.judgedFiles) return "written";
  if (marks.typeOf(draw, part) === "written")
    return online && !draw.byHand[part]?.judged.includes(online.text) ? "written" : undefined;
  if (handPoints(seat, draw, part)) return undefined;

  const mayRise =
    seat.assignment.kind === "exam" ||
    pointsOn(seat, draw, part) < worth(inUse(seat.paper, question).edition, part);
  if (paper && !marks.isReadable(paper)) return "unreadable";
  const others =
    draw === inUse(seat.paper, question) ? seat.paper.draws[question].slice(0, -1) : [];
  const isWrong = paper && paper.value !== marks.keyOf(draw, part);
  const fitsEarlier = (old: Draw) => !old.voided && marks.keyOf(old, part) === paper!.value;
  if (isWrong && marks.typeOf(draw, part) === "number" && others.some(fitsEarlier))
    return "outdated";
  if (online && !marks.isReadable(online) && mayRise) return "unreadable";
  const rivals = marks.rivalsIn(seat, draw, part);
  if (!rivals) return undefined;
  const isSettled =
    rivals.online.chosenOver === rivals.paper.value && rivals.online.at >= rivals.paper.at;
  return isSettled ? undefined : "differing";
}

/** Review shows the one that was typed last for each part. */
export function newestDelayed({ delayed }: Paper): Delayed[] {
  return delayed.filter(
    ({ draw, part, at }) =>
      !delayed.some((other) => other.draw === draw && other.part === part && other.at > at),
  );
}
