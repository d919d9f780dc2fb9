// Laws 1 and 2: what does not count yet, or is in doubt, waits in Review.

import assert from "node:assert/strict";
import type { Assignment as Stored } from "../../../src/course/assignments/assignment.js";
import { reviewQueue } from "../../../src/course/hand-ins/review/review-queue.js";
import { reviewTallies } from "../../../src/course/hand-ins/review/tallies.js";
import { doubtAbout, newestDelayed } from "../model/grades.js";
import { placesOn, seatsAt, type Assignment } from "../model/state.js";
import type { Term } from "../term.js";
import { nameOf } from "./views.js";

export async function checkReview(term: Term, assignment: Assignment, stored: Stored) {
  const queue = await reviewQueue(term.course, stored);
  const { written, doubtful } = (await reviewTallies(term.course, [stored], term.now)).get(
    stored.id,
  )!;
  assert.equal(
    written + doubtful,
    queue.groups.flatMap(({ answers }) => answers).length + queue.unclaimed.length,
    "Law 8: the overview counts other answers than Review lists.",
  );
  for (const seat of seatsAt(assignment).filter(({ paper }) => !paper.student.dropped)) {
    const isOwn = ({ student }) => student.id === seat.paper.student.key;
    assert.deepEqual(
      queue.delayed
        .filter(isOwn)
        .map(({ part, typed, typedAt, arrivedAt }) => `${part} ${typed} ${typedAt ?? arrivedAt}`)
        .sort(),
      newestDelayed(seat.paper)
        .map(({ part, text, at }) => `${part} ${text} ${at}`)
        .sort(),
      `Law 1: Review has other delayed answers for ${nameOf(seat)}.`,
    );

    assert.deepEqual(
      queue.secondLooks
        .filter(isOwn)
        .map(({ questionId, part, reason }) => `${questionId} ${part} ${reason}`)
        .sort(),
      (seat.paper.requests ?? [])
        .map(({ question, part, reason }) => `${question} ${part} ${reason}`)
        .sort(),
      `Review has other requests for a second look from ${nameOf(seat)}.`,
    );

    const waiting = queue.groups.flatMap(({ answers }) => answers).filter(isOwn);
    for (const { question, number, part } of seat.paper.excused ? [] : placesOn(seat)) {
      const found = waiting.find((each) => each.question === number && each.part === part)?.kind;
      const due = doubtAbout(seat, question, part);
      // A written part with no text waits too, as it may have been answered on paper.
      if (found === "written" && !due) continue;
      assert.equal(
        found,
        due,
        `Law 1: Review is wrong about ${question} ${part} of ${nameOf(seat)}.`,
      );
    }
  }
}
