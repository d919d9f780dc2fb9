import assert from "node:assert/strict";
import { applyRegrade, previewRegrade } from "../../../src/course/grades/regrade/regrade.js";
import type { Dice } from "../dice.js";
import { readNumbers } from "../laws/numbers.js";
import { remark } from "../model/changes.js";
import { gradeOf, rounded } from "../model/grades.js";
import { isAttempted } from "../model/marks.js";
import { couldDraw, sourceOf, type Edition, type QuestionId } from "../model/questions.js";
import { inUse, seatsAt, type Seat } from "../model/state.js";
import { action, outcomeOf } from "../term.js";
import { previewThenApply } from "./previewing.js";

export const regrade = action({
  weight: 6,
  reaches: [
    ...["regrade lowers a grade", "regrade raises a grade", "regrade keeps points"],
    ...["regrade adds points", "regrade turns the options", "regrade widens a range"],
    ...["reissue", "reissue keeps points", "reissue refused", "file leaves a browser's correction"],
  ],
  on: ({ assignments }) => assignments.filter(({ papers }) => papers.some(isAttempted)),
  async play(term, assignments, dice) {
    const assignment = dice.pick(assignments);
    const { slug, setup, file } = assignment;
    const question = dice.pick(setup.questions);
    const isFromFile = dice.chance(0.4);
    const old = (isFromFile ? file : assignment).editions[question];
    const written = dice.chance(0.9) ? corrected(question, old, dice) : old;
    // Law 6: a file that has not changed undoes no correction that was made in the browser.
    const edition = written === old ? assignment.editions[question] : written;
    const texts = isFromFile ? { ...file.editions, [question]: written } : { [question]: written };
    const sources = Object.entries(texts).map(([id, each]) => sourceOf(id as QuestionId, each));

    const seats = seatsAt(assignment);
    const unserved = seats
      .map(({ paper }) => inUse(paper, question))
      .filter(({ givens }) => !couldDraw(question, edition, givens));
    const keepPoints = dice.chance(0.5);
    const reissue = unserved.length > 0 ? dice.chance(0.75) : assignment.hasSpare;
    const options = { keepPoints, reissue, fromFile: isFromFile ? {} : undefined };
    term.tell("regrade", slug, question, written, options);
    if (unserved.length > 0 && !reissue) {
      assert.equal(
        await outcomeOf(applyRegrade(term.course, slug, sources, term.act, options)),
        "InputError",
      );
      term.count("reissue refused");
      return { at: assignment };
    }

    const preview = await previewThenApply(
      term,
      assignment,
      dice,
      () => previewRegrade(term.course, slug, sources, options, term.now),
      (expect) => applyRegrade(term.course, slug, sources, term.act, { ...options, expect }),
    );
    if (!preview) return { at: assignment };

    const before = seats.map(gradeOf);
    const was = assignment.editions[question];
    assignment.editions = { ...assignment.editions, [question]: edition };
    if (isFromFile) file.editions = texts;
    for (const { paper } of seats)
      remark(Object.values(paper.draws).flat(), assignment, keepPoints);
    for (const draw of unserved) Object.assign(draw, { replacedAt: term.now, voided: !keepPoints });
    for (const seat of reissue ? seats : []) await readNumbers(term, seat);

    for (const [index, seat] of seats.entries()) {
      const added = keepPoints ? shortfall(before[index], seat) : 0;
      seat.paper.added = rounded(seat.paper.added + added);
      const draw = inUse(seat.paper, question);
      term.count("regrade adds points", added);
      term.count("regrade keeps points", Object.keys(draw.kept).length);
      term.count("regrade lowers a grade", gradeOf(seat).score < before[index].score);
      term.count("regrade raises a grade", gradeOf(seat).score > before[index].score);
    }
    term.count("regrade turns the options", edition.turn !== was.turn);
    term.count("regrade widens a range", was.range === "narrow" && edition.range === "wide");
    term.count(keepPoints ? "reissue keeps points" : "reissue", unserved.length);
    term.count(
      "file leaves a browser's correction",
      isFromFile && setup.questions.some((id) => texts[id] !== assignment.editions[id]),
    );
    return { at: assignment, promised: preview.moves };
  },
});

function corrected(question: QuestionId, old: Edition, dice: Dice): Edition {
  const choices = {
    slip: ["none", "first", "second"],
    points: [1, 2, 5],
    ...(question !== "lamp" && { range: ["narrow", "wide", "moved"] }),
    ...(question === "tank" && { turn: [0, 1, 2] }),
  };
  const [key, values] = dice.pick(Object.entries<unknown[]>(choices));
  return { ...old, [key]: dice.pick(values.filter((value) => value !== old[key])) };
}

/** Neither the points, up to the new maximum, nor the percentage fall. It is made up in hundredths. */
function shortfall(before: { score: number; max: number }, seat: Seat) {
  const { score, max } = gradeOf(seat);
  const sameShare = Math.ceil(rounded((100 * before.score * max) / before.max)) / 100;
  // Only a greater maximum calls for more points than before.
  const least = max > before.max ? sameShare : before.score;
  return Math.max(0, rounded(Math.min(max, least) - score));
}
