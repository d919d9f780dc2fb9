import assert from "node:assert/strict";
import { reviewQueue } from "../../../src/course/hand-ins/review/review-queue.js";
import { askForSecondLook, withdrawSecondLook } from "../../../src/course/second-looks/ask.js";
import { replyToSecondLook } from "../../../src/course/second-looks/reply.js";
import { setByHand } from "../model/changes.js";
import { doubtAbout, earned, partPoints, rounded, scaleOf } from "../model/grades.js";
import { answersTo, typeOf } from "../model/marks.js";
import { worth } from "../model/questions.js";
import { inUse, placesOn, seatsIn, type Model, type Seat } from "../model/state.js";
import { canFind, isClosed, seesMarks, seesQuestions } from "../model/times.js";
import { action, outcomeOf, type Term } from "../term.js";

const requestsIn = (model: Model) =>
  seatsIn(model).flatMap((seat) =>
    (seat.paper.requests ?? []).map((request) => ({ ...seat, request })),
  );

const isFixed = ({ assignment }: Seat, question: string) =>
  assignment.worths?.[question]?.grade !== undefined;

async function idOf(term: Term, { assignment }: Seat, reason: string) {
  const { secondLooks } = await reviewQueue(term.course, await term.stored(assignment));
  return secondLooks.find((look) => look.reason === reason)!.id;
}

export const askAgain = action({
  weight: 3,
  reaches: ["ask for a second look", "ask about a mark that cannot be seen"],
  on: (model, now) =>
    seatsIn(model)
      .filter((seat) => canFind(seat, now))
      .flatMap(placesOn)
      .filter(
        (place) =>
          isClosed(place, now) ||
          answersTo(inUse(place.paper, place.question), place.part).some(({ text }) => text),
      )
      .filter(
        (place) =>
          !doubtAbout(place, place.question, place.part) && typeOf(place, place.part) !== "written",
      ),
  async play(term, places, dice) {
    const place = dice.prefer(places, (each) => seesMarks(each, term.now), 0.7);
    const { assignment, paper, question, part } = place;
    term.tell("ask again", assignment.slug, paper.student.id, question, part);
    const reason = `Asked at ${term.now}`;
    const asked = { variant: inUse(paper, question).variant, part, reason };
    const student = await term.student(paper.student);
    const outcome = await outcomeOf(
      askForSecondLook(term.course, student, assignment.slug, asked, term.now),
    );

    const isSeen = seesMarks(place, term.now) && seesQuestions(place, term.now);
    const isOpen = paper.requests?.some((each) => each.question === question && each.part === part);
    const isTaken = isSeen && !isOpen && !isFixed(place, question);
    assert.equal(outcome, isTaken ? "done" : "ConflictError");
    if (isTaken) (paper.requests ??= []).push({ question, part, reason });
    term.count("ask for a second look", isTaken);
    term.count("ask about a mark that cannot be seen", !isSeen);
    return { at: assignment, paper };
  },
});

export const withdrawRequest = action({
  weight: 0.7,
  reaches: ["withdraw a request"],
  on: (model, now) => requestsIn(model).filter((seat) => canFind(seat, now)),
  async play(term, waiting, dice) {
    const seat = dice.pick(waiting);
    const { assignment, paper, request } = seat;
    term.tell(
      "withdraw the request",
      assignment.slug,
      paper.student.id,
      request.question,
      request.part,
    );
    const [student, id] = [
      await term.student(paper.student),
      await idOf(term, seat, request.reason),
    ];
    await withdrawSecondLook(term.course, student, assignment.slug, id, term.now);
    paper.requests = paper.requests!.filter((each) => each !== request);
    term.count("withdraw a request");
    return { at: assignment, paper };
  },
});

export const replyToRequest = action({
  weight: 2,
  reaches: ["reply with new points", "reply and keep the points"],
  on: requestsIn,
  async play(term, waiting, dice) {
    const seat = dice.pick(waiting);
    const { assignment, paper, request } = seat;
    const { question, part, reason } = request;
    const draw = inUse(paper, question);
    const canChange = assignment.setup.questions.includes(question) && !isFixed(seat, question);
    const points = canChange ? dice.pick([undefined, 0, worth(draw.edition, part)]) : undefined;
    term.tell("reply", assignment.slug, paper.student.id, question, part, points);
    const typed =
      points === undefined ? "" : String(rounded(points * scaleOf(assignment, question)));
    const [stored, id] = [await term.stored(assignment), await idOf(term, seat, reason)];
    await replyToSecondLook(
      term.course,
      stored,
      id,
      { text: "Looked at", points: typed },
      term.act,
    );

    paper.requests = paper.requests!.filter((each) => each !== request);
    const changes = points !== undefined && points !== partPoints(seat, question, part);
    if (changes)
      setByHand(draw, part, points, { deducts: points < rounded(earned(seat, draw, part)) });
    term.count(changes ? "reply with new points" : "reply and keep the points");
    return { at: assignment, paper };
  },
});
