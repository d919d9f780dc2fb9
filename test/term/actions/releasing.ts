import assert from "node:assert/strict";
import {
  accommodate,
  previewTerms,
  type NewTerms,
} from "../../../src/course/assignments/accommodate.js";
import * as product from "../../../src/course/assignments/release.js";
import type { Dice } from "../dice.js";
import { closeIfReleased } from "../model/changes.js";
import { gradeOf } from "../model/grades.js";
import { inUse, seatsAt, seatsIn, type Assignment, type Seat } from "../model/state.js";
import * as times from "../model/times.js";
import { action } from "../term.js";
import { previewThenApply, renewAsSaid } from "./previewing.js";
import { minutesFrom } from "./publishing.js";

const hasOpened = ({ setup }: Assignment, now: number) => (setup.opens ?? now) <= now;
const hasRunningClock = (assignment: Assignment, now: number) =>
  seatsAt(assignment).some((seat) => seat.paper.startedAt && !times.isClosed(seat, now));

/** Staff, or a release, have closed it earlier than its own rules would. */
function isCutShort(assignment: Assignment) {
  const unclosed = { ...assignment, closedAt: undefined };
  const endsEarlier = (seat: Seat) =>
    times.endOf(seat) < times.endOf({ ...seat, assignment: unclosed });
  return !times.isOnPaper(assignment) && seatsAt(assignment).some(endsEarlier);
}

export const close = action({
  weight: 1,
  reaches: ["close", "close while a clock runs"],
  on: ({ assignments }, now) => assignments.filter((each) => hasOpened(each, now)),
  async play(term, assignments, dice) {
    const assignment = dice.prefer(assignments, (each) => hasRunningClock(each, term.now));
    term.tell("close", assignment.slug);
    await product.closeAssignment(term.course, await term.stored(assignment), term.act);
    assignment.closedAt = Math.min(term.now - 1, assignment.closedAt ?? Infinity);
    term.count("close");
    term.count("close while a clock runs", hasRunningClock(assignment, term.now));
    return { at: assignment };
  },
});

export const release = action({
  weight: 3,
  reaches: ["release", "release closes it", "release while a clock runs"],
  on: ({ assignments }, now) =>
    assignments.filter((each) => !each.released && hasOpened(each, now)),
  async play(term, assignments, dice) {
    const assignment = dice.prefer(assignments, ({ kind }) => kind === "exam", 0.6);
    const stored = await term.stored(assignment);
    term.tell("release", assignment.slug);
    const preview = await previewThenApply(
      term,
      assignment,
      dice,
      () => product.previewRelease(term.course, stored, term.now),
      (expect) => product.releaseMarks(term.course, stored, term.act, { expect }),
    );
    if (!preview) return { at: assignment };

    assignment.released = true;
    const closes = closeIfReleased(assignment, term.now);
    const shown = seatsAt(assignment)
      .filter((seat) => !seat.paper.student.dropped && times.isClosed(seat, term.now))
      .map(
        (seat) =>
          [seat.paper.student.key, gradeOf(seat).attempted ? gradeOf(seat).score : null] as const,
      );
    const said = preview.shown.map(({ student, score }) => [student.id, score] as const);
    assert.deepEqual(new Map(said), new Map(shown), "Law 5: the release differs from its preview.");
    term.count("release");
    term.count("release closes it", closes);
    term.count("release while a clock runs", hasRunningClock(assignment, term.now));
    return { at: assignment };
  },
});

export const withdraw = action({
  weight: 1.5,
  reaches: ["withdraw", "withdraw what is closed"],
  on: ({ assignments }) => assignments.filter(({ released }) => released),
  async play(term, assignments, dice) {
    const assignment = dice.prefer(assignments, isCutShort);
    term.tell("withdraw", assignment.slug);
    await product.withdrawMarks(term.course, await term.stored(assignment), term.act);
    assignment.released = false;
    term.count("withdraw");
    term.count("withdraw what is closed", isCutShort(assignment));
    return { at: assignment };
  },
});

export const extend = action({
  weight: 6,
  reaches: ["extend", "extension moves a grade", "give extra minutes", "restart", "excuse"],
  on: seatsIn,
  async play(term, seats, dice) {
    const wasLate = (each: Seat) =>
      inUse(each.paper, "heaters").online.some(
        ({ handedInAt }) => times.lateness(each, handedInAt) < 1,
      );
    const seat = dice.prefer(
      seats,
      (each) => inUse(each.paper, "heaters").shownAt || wasLate(each),
    );
    const { assignment, paper } = seat;
    const [stored, student] = [await term.stored(assignment), await term.student(paper.student)];
    const terms = termsFor(seat, term.now, dice);
    const keepNumbers = dice.chance(0.25);
    term.tell("accommodate", assignment.slug, student.studentId, Object.entries(terms), {
      keepNumbers,
    });
    const preview = await previewThenApply(
      term,
      assignment,
      dice,
      () => previewTerms(term.course, stored, student, terms, term.now, { keepNumbers }),
      (expect) =>
        accommodate(term.course, stored, student, terms, term.act, { keepNumbers, expect }),
    );
    if (!preview) return { at: assignment, paper };

    const { due, restart, ...others } = terms;
    if (restart || due > (paper.extension ?? 0) || others.extraMinutes > paper.extraMinutes)
      paper.finishedAt = undefined;
    if (restart) paper.startedAt = undefined;
    Object.assign(paper, others, "due" in terms && { extension: due });
    renewAsSaid(term, [seat], preview, keepNumbers);
    term.count("extend", due);
    term.count("extension moves a grade", preview.moves.length);
    term.count("give extra minutes", others.extraMinutes);
    term.count("restart", restart);
    term.count("excuse", others.excused);
    return { at: assignment, paper, promised: preview.moves };
  },
});

function termsFor({ assignment, paper }: Seat, now: number, dice: Dice): NewTerms {
  const due = Math.max(
    times.groupDue({ assignment, paper }) ?? 0,
    minutesFrom(now, dice.pick([-5, 30, 30, 90])),
  );
  if (paper.excused && dice.chance(0.7)) return { excused: false };
  if (dice.chance(0.6)) return { due, restart: paper.startedAt !== undefined && dice.chance(0.7) };
  return dice.pick([
    { due: undefined },
    { extraMinutes: dice.pick([15, 60]) },
    { extraAttempts: 1 },
    { excused: true },
  ]);
}
