import assert from "node:assert/strict";
import { submitAnswers } from "../../../src/course/answering/submit.js";
import { selectDelayedAnswers } from "../../../src/store/delayed-answers.js";
import type { Dice } from "../dice.js";
import { addOnline } from "../model/changes.js";
import { attemptsLeft, finalLateness } from "../model/grades.js";
import { finalAnswer, isReadable, keyOf, onlineAnswers } from "../model/marks.js";
import { partsOf } from "../model/questions.js";
import { inUse, numberOf, seatsIn, type Draw, type Seat, type Typed } from "../model/state.js";
import * as times from "../model/times.js";
import { action, outcomeOf, type Step, type Term } from "../term.js";
import { byPart, writeAnswers } from "./typing.js";

const barredOn = ({ assignment, paper }: Seat) =>
  assignment.setup.questions.find((id) => inUse(paper, id).shownAt);

/** A student answers while they can. The request may be slow, or come from an outdated page. */
export const answer = action({
  weight: 34,
  reaches: [
    ...["answer in time", "answer late", "answer out of order", "answer as a draft"],
    ...["answer unreadably", "answer by carrying", "answer on new numbers", "answer barred"],
    ...["answer with no attempt left", "answer under an old number", "answer replaced numbers"],
  ],
  on: (model, now) => seatsIn(model).filter((seat) => times.takesAnswers(seat, now)),
  play(term, seats, dice) {
    const isOfInterest = (each: Seat) => times.stateOf(each, term.now) === "late" || barredOn(each);
    const seat = dice.prefer(seats, isOfInterest, 0.5);
    const delay = dice.pick([0, 0, 20_000, 5 * times.MINUTE, 40 * times.MINUTE]);
    return send(term, seat, delay ? term.now - dice.between(1, delay) : undefined, dice);
  },
});

/** A request that finds the assignment closed, or not yet begun. */
export const answerAfterTheEnd = action({
  weight: 7,
  reaches: ["answer kept for Review", "answer refused"],
  on: (model, now) =>
    seatsIn(model).filter(
      (seat) => !times.takesAnswers(seat, now) && !times.isOnPaper(seat.assignment),
    ),
  play(term, seats, dice) {
    const hasEnded = (seat: Seat) =>
      times.isClosed(seat, term.now) && times.seesQuestions(seat, term.now);
    const seat = dice.prefer(seats, hasEnded);
    const end = Math.min(times.endOf(seat), term.now);
    const typedAt = dice.chance(0.85) ? end - dice.between(1, 200_000) : term.now;
    const hasSat = seat.paper.startedAt || !seat.assignment.setup.time_limit;
    return send(term, seat, hasSat && dice.chance(0.9) ? typedAt : undefined, dice);
  },
});

async function send(
  term: Term,
  seat: Seat,
  typedAt: number | undefined,
  dice: Dice,
): Promise<Step> {
  const { assignment, paper } = seat;
  const { now } = term;
  const barred = barredOn(seat);
  const question = dice.prefer(
    assignment.setup.questions,
    (id) => id === (barred ?? "heaters"),
    0.4,
  );
  const draw = dice.chance(0.12) ? dice.pick(paper.draws[question]) : inUse(paper, question);
  const typed = writeAnswers(draw, dice.some(partsOf(question)), dice);
  const draft = assignment.kind === "exam" && dice.chance(0.3);
  // A page that was opened before a reordering still has the question under its old number.
  const number = dice.chance(0.8) ? numberOf(assignment, question) : dice.between(1, 2);
  const sent = { question: number, variant: draw.variant, answers: byPart(typed), typedAt, draft };
  term.tell("answer", assignment.slug, paper.student.id, question, sent);

  const student = await term.student(paper.student);
  const outcome = await outcomeOf(submitAnswers(term.course, student, assignment.slug, sent, now));
  term.story.push(`  ${outcome}`);
  const step = { at: assignment, paper, isOwnWork: true };
  const isOpen = times.takesAnswers(seat, now);
  const allowed = typed.filter(({ part }) => attemptsLeft(seat, draw, part) !== 0);
  const wasInTime =
    times.canFind(seat, now) &&
    times.seesQuestions(seat, now) &&
    (isOpen || (typedAt ?? now) <= times.endOf(seat));

  if (draw.replacedAt || !isOpen) {
    const due = !wasInTime ? [] : draw.replacedAt ? typed : allowed;
    const kept = await requireKept(term, seat, draw, due, typedAt);
    assert.notEqual(outcome, "done");
    assert(kept ? outcome === "KeptForReviewError" : wasInTime || outcome !== "KeptForReviewError");
    term.count(draw.replacedAt ? "answer replaced numbers" : "answer kept for Review", kept);
    term.count("answer refused", !wasInTime);
  } else if (draw.shownAt) {
    assert.equal(outcome, "ClosedError", "Law 3: numbers whose solution was shown took an answer.");
    term.count("answer barred");
  } else if (allowed.length === 0) {
    assert.equal(outcome, "ConflictError");
    term.count("answer with no attempt left");
  } else {
    assert.equal(outcome, "done", "Law 1: an answer in time was refused.");
    const overtaken = allowed.some(({ part }) => onlineAnswers(draw, part).at(-1)?.at > typedAt);
    addOnline(draw, allowed, { at: typedAt ?? now, handedInAt: now, usesAttempt: !draft });
    const isPenalised = times.lateness(seat, typedAt ?? now) > times.lateness(seat, now);
    await requireKept(term, seat, draw, isPenalised ? allowed : [], typedAt);

    const { part, value, from } = draw.online.at(-1)!;
    term.count(times.lateness(seat, now) < 1 ? "answer late" : "answer in time");
    term.count("answer out of order", overtaken);
    term.count("answer as a draft", draft);
    term.count("answer unreadably", !allowed.every(isReadable));
    term.count(
      "answer by carrying",
      value !== keyOf(draw, part) && value === keyOf(draw, part, from),
    );
    term.count("answer on new numbers", paper.draws[question].length > 1);
    term.count("answer under an old number", number !== numberOf(assignment, question));
  }
  return step;
}

/** Law 1: each of these answers now waits for staff, unless accepting it could change nothing. */
async function requireKept(term: Term, seat: Seat, draw: Draw, due: Typed[], typedAt?: number) {
  if (due.length === 0) return false;
  const stored = await selectDelayedAnswers(
    term.course.db,
    (await term.stored(seat.assignment)).id,
  );
  const arrived = stored.filter(({ arrivedAt }) => arrivedAt === term.now);
  const at = typedAt ?? term.now;
  const canCount = !draw.shownAt && !draw.replacedAt;
  const isSaved = canCount && times.takesAnswers(seat, term.now);
  for (const typed of due) {
    if (arrived.some(({ part }) => part === typed.part))
      seat.paper.delayed.push({ ...typed, draw, at, canCount, isSaved });
    else assert(addsNothing(seat, draw, typed, at), `Law 1: "${typed.text}" is lost.`);
  }
  return arrived.length > 0;
}

function addsNothing(seat: Seat, draw: Draw, typed: Typed, at: number) {
  const waiting = seat.paper.delayed.filter((each) => each.draw === draw);
  // An answer that differs from the paper's goes to Review in any case.
  const known = {
    ...draw,
    recorded: {},
    online: [...draw.online, ...waiting.map((each) => ({ ...each, handedInAt: each.at }))],
  };
  const others = onlineAnswers(known, typed.part);
  if (seat.assignment.kind === "homework" || !isReadable(typed)) {
    const isAsGood = ({ text, handedInAt }) =>
      text === typed.text && times.lateness(seat, handedInAt) >= times.lateness(seat, at);
    return others.some((other) => isAsGood(other) || (!isReadable(typed) && other.at > at));
  }
  const added = { ...known, online: [...known.online, { ...typed, at, handedInAt: at }] };
  return (
    finalAnswer(added, typed.part)?.value === finalAnswer(known, typed.part)?.value &&
    finalLateness(seat, added, typed.part) <= finalLateness(seat, known, typed.part)
  );
}
