import assert from "node:assert/strict";
import { finish as finishEarly, startClock } from "../../../src/course/answering/sitting.js";
import {
  studentAssignment,
  studentAssignments,
} from "../../../src/course/answering/student-view.js";
import { studentPaper } from "../../../src/course/papers/printed-paper.js";
import { checkView } from "../laws/views.js";
import { inUse, seatsIn, type Seat } from "../model/state.js";
import * as times from "../model/times.js";
import { action, outcomeOf } from "../term.js";

function nextTime(seat: Seat, now: number) {
  const all = [seat.assignment.setup.opens ?? 0, times.dueOf(seat), times.endOf(seat)];
  return Math.min(...all.filter((time) => time > now));
}

/** The clock moves to just before or after somebody's next deadline. */
export const wait = action({
  weight: 7,
  reaches: ["wait"],
  on: (model, now) => seatsIn(model).filter((seat) => nextTime(seat, now) < Infinity),
  async play(term, seats, dice) {
    const [seat] = seats.sort((one, other) => nextTime(one, term.now) - nextTime(other, term.now));
    const offset = dice.pick([-40_000, -20_000, 1, 60_000, 70 * times.MINUTE]);
    term.now = Math.max(term.now, nextTime(seat, term.now) + offset);
    term.tell("wait");
    term.count("wait");
    return { at: seat.assignment };
  },
});

export const start = action({
  weight: 12,
  reaches: ["start"],
  on: (model, now) =>
    seatsIn(model).filter(
      (seat) => times.canFind(seat, now) && times.stateOf(seat, now) === "ready",
    ),
  async play(term, seats, dice) {
    const { assignment, paper } = dice.pick(seats);
    term.tell("start", assignment.slug, paper.student.id);
    await startClock(term.course, await term.student(paper.student), assignment.slug, term.now);
    paper.startedAt = term.now;
    term.count("start");
    return { at: assignment, paper };
  },
});

const isSatAtOnce = ({ assignment }: Seat) =>
  assignment.kind === "exam" || assignment.setup.time_limit;

export const finish = action({
  weight: 1,
  reaches: ["finish"],
  on: (model, now) =>
    seatsIn(model).filter((seat) => times.takesAnswers(seat, now) && isSatAtOnce(seat)),
  async play(term, seats, dice) {
    const { assignment, paper } = dice.pick(seats);
    term.tell("finish", assignment.slug, paper.student.id);
    await finishEarly(term.course, await term.student(paper.student), assignment.slug, term.now);
    paper.finishedAt = term.now;
    term.count("finish");
    return { at: assignment, paper };
  },
});

/** A student opens the page, or downloads the solutions. Either records what they are shown. */
export const view = action({
  weight: 9,
  reaches: ["view a solution", "download solutions", "view a paper exam", "view as an absentee"],
  on: seatsIn,
  async play(term, seats, dice) {
    const { course, now } = term;
    const hasNews = (seat: Seat) =>
      times.canFind(seat, now) &&
      times.isClosed(seat, now) &&
      times.seesMarks(seat, now) &&
      !inUse(seat.paper, "heaters").shownAt;
    const seat = dice.prefer(seats, hasNews);
    const { assignment, paper } = seat;
    const { slug, setup } = assignment;
    const student = await term.student(paper.student);
    const [canFind, seesQuestions] = [times.canFind(seat, now), times.seesQuestions(seat, now)];
    const isShown = canFind && times.seesSolutions(seat, now);
    const isDownload = dice.chance(0.25);
    term.tell(isDownload ? "download" : "view", slug, student.studentId, { isShown });

    const listed = (await studentAssignments(course, student, now)).map(({ id }) => id);
    assert.equal(listed.includes(slug), canFind, "Law 8: the student's list is wrong.");
    if (isDownload) {
      const outcome = await outcomeOf(
        studentPaper(course, student, slug, now, { solutions: true }),
      );
      assert.equal(outcome === "done", isShown, `Law 3: the solutions were ${outcome}.`);
      term.count("download solutions", isShown);
    } else if (canFind) {
      const page = await studentAssignment(course, student, slug, now);
      assert.equal(page.questions.length > 0, seesQuestions, "Law 3: the questions are shown.");
      checkView(seat, page, now);
      term.count("view a solution", isShown);
      term.count("view a paper exam", isShown && times.isOnPaper(assignment));
      term.count("view as an absentee", assignment.released && hasNews(seat) && !seesQuestions);
    } else {
      assert.equal(await outcomeOf(studentAssignment(course, student, slug, now)), "NotFoundError");
    }
    for (const question of isShown ? setup.questions : []) inUse(paper, question).shownAt ??= now;
    return { at: assignment, paper };
  },
});
