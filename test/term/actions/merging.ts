import assert from "node:assert/strict";
import { mergeStudents, previewMerge } from "../../../src/course/people/merge/merge-students.js";
import { readNumbers } from "../laws/numbers.js";
import { renew } from "../model/changes.js";
import { gradeOf, rounded } from "../model/grades.js";
import { isAttempted } from "../model/marks.js";
import { seatsAt, type Paper, type Seat } from "../model/state.js";
import { isClosed } from "../model/times.js";
import { action, outcomeOf, type Term } from "../term.js";

/** Two records turn out to be of one student. Each part keeps its better points. */
export const merge = action({
  weight: 0.7,
  reaches: ["merge two records with work"],
  on: (model) => (model.students.length > 2 ? [model] : []),
  async play(term, [model], dice) {
    const from = dice.pick(model.students);
    const into = dice.pick(model.students.filter((each) => each !== from));
    term.tell("merge", from.id, "into", into.id);
    const records = [await term.student(from), await term.student(into)] as const;
    const pairs = model.assignments.map((assignment) =>
      seatsAt(assignment).filter(({ paper }) => [from, into].includes(paper.student)),
    );
    const previewing = previewMerge(term.course, ...records, term.now);
    if ((await outcomeOf(previewing)) !== "done") {
      const isRunning = (seat: Seat) => seat.paper.startedAt && !isClosed(seat, term.now);
      assert(pairs.flat().some(isRunning), "Only a running clock may stand in the way of a merge.");
      return {};
    }
    const { token, grades } = await previewing;
    await mergeStudents(term.course, ...records, term.act, { expect: token });

    const scores = new Map(pairs.flat().map((seat) => [seat, gradeOf(seat).score]));
    into.section ??= from.section;
    into.timeFactor = Math.max(into.timeFactor ?? 1, from.timeFactor ?? 1);
    for (const seats of pairs.filter(({ length }) => length > 0)) {
      const { assignment } = seats[0];
      // Which of the two papers goes on is the product's choice.
      const { keptFrom, after } = grades.find((each) => each.assignment.slug === assignment.slug)!;
      const kept = seats.find(({ paper }) => paper.student.id === keptFrom)!;
      const other = seats.find((seat) => seat !== kept)?.paper;
      const least = Math.max(...seats.map((seat) => scores.get(seat)!));
      term.count(
        "merge two records with work",
        other,
        seats.every(({ paper }) => isAttempted(paper)),
      );
      assignment.papers = assignment.papers.filter((paper) => paper !== other);
      assignment.hasSpare ||= other !== undefined;
      kept.paper.student = into;
      if (other) await join(term, kept, other, least);
      else renew(kept, false, term.now);
      assert.equal(after.score, gradeOf(kept).score, "Law 5: the merge differs from its preview.");
    }
    into.dropped &&= from.dropped;
    model.students = model.students.filter((each) => each !== from);
    return {};
  },
});

async function join(term: Term, seat: Seat, other: Paper, least: number) {
  const { paper } = seat;
  const isUsed = isAttempted(other) || other.delayed.length > 0;
  for (const [question, theirs] of Object.entries(other.draws)) {
    const own = paper.draws[question].pop()!;
    const isSame = (givens: number[]) => String(givens) === String(own.givens);
    own.shownAt ??= theirs.find(({ shownAt, givens }) => shownAt && isSame(givens))?.shownAt;
    for (const draw of theirs)
      Object.assign(draw, { merged: true, replacedAt: draw.replacedAt ?? term.now });
    const earlier = [...paper.draws[question], ...(isUsed ? theirs : [])];
    paper.draws[question] = [...earlier.sort((a, b) => a.variant - b.variant), own];
  }
  paper.delayed.push(...other.delayed);
  paper.requests = [...(paper.requests ?? []), ...(other.requests ?? [])];
  // A student who has sat it under either id has had their time, and the more generous terms hold.
  if (!paper.startedAt && other.startedAt)
    Object.assign(paper, { startedAt: other.startedAt, finishedAt: other.finishedAt });
  paper.extension = Math.max(paper.extension ?? 0, other.extension ?? 0) || undefined;
  paper.extraMinutes = Math.max(paper.extraMinutes, other.extraMinutes);
  paper.extraAttempts = Math.max(paper.extraAttempts, other.extraAttempts);
  paper.excused ||= other.excused;
  paper.added = rounded(paper.added + Math.max(0, least - gradeOf(seat).score));
  renew(seat, false, term.now);
  await readNumbers(term, seat);
}
