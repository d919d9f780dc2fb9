import assert from "node:assert/strict";
import { removeFile, uploadFile } from "../../../src/course/answering/uploads/upload.js";
import { decide } from "../../../src/course/hand-ins/review/decide.js";
import { editRubric, previewRubric } from "../../../src/course/hand-ins/written/edit-rubric.js";
import {
  writtenAnswers,
  writtenParts,
} from "../../../src/course/hand-ins/written/written-parts.js";
import { setByHand } from "../model/changes.js";
import { scaleOf } from "../model/grades.js";
import { hasRecord } from "../model/marks.js";
import { inUse, numberOf, seatsIn, type Assignment } from "../model/state.js";
import { isOnPaper, takesAnswers } from "../model/times.js";
import { action, outcomeOf, type Term } from "../term.js";

// The one written part of the term is part b of `tank`.

const hasTank = ({ setup }: Assignment) => setup.questions.includes("tank");

async function storedPart(term: Term, assignment: Assignment) {
  const stored = await term.stored(assignment);
  const [written] = await writtenParts(term.course, stored);
  return { stored, written };
}

export const changeFiles = action({
  weight: 5,
  reaches: ["upload a file", "remove a file", "upload refused"],
  on: (model) =>
    seatsIn(model).filter((seat) => hasTank(seat.assignment) && !isOnPaper(seat.assignment)),
  async play(term, seats, dice) {
    const { course, now } = term;
    const seat = dice.prefer(seats, (each) => takesAnswers(each, now));
    const { assignment, paper } = seat;
    const draw = inUse(paper, "tank");
    const [files, isOpen] = [draw.files ?? [], takesAnswers(seat, now) && !draw.shownAt];
    const place = { slug: assignment.slug, question: numberOf(assignment, "tank"), part: "b" };
    const student = await term.student(paper.student);
    const removed = isOpen && files.length > 0 && dice.chance(0.6) ? dice.pick(files) : undefined;
    term.tell(removed ? "remove a file" : "upload", assignment.slug, paper.student.id);

    if (removed) {
      const { id } = await course.db
        .selectFrom("upload")
        .select("id")
        .where("name", "=", removed.name)
        .where("variant", "=", draw.variant)
        .executeTakeFirstOrThrow();
      await removeFile(course, student, place, id, now);
      draw.files = files.filter((file) => file !== removed);
      term.count("remove a file");
    } else {
      const file = { name: `${now}.pdf`, content: "%PDF-1.7" };
      const times = { began: now, clock: () => now };
      const outcome = await outcomeOf(uploadFile(course, student, place, file, times));
      assert.equal(outcome === "done", isOpen, `Laws 1 and 3: the upload ended as ${outcome}.`);
      if (isOpen) draw.files = [...files, { name: file.name, at: now }];
      term.count(isOpen ? "upload a file" : "upload refused");
    }
    return { at: assignment, paper, isOwnWork: true };
  },
});

export const changeRubric = action({
  weight: 2,
  reaches: ["change a rubric"],
  on: ({ assignments }) =>
    assignments.filter((each) => hasTank(each) && scaleOf(each, "tank") === 1),
  async play(term, assignments, dice) {
    const assignment = dice.prefer(assignments, ({ rubric }) => rubric);
    const { written } = await storedPart(term, assignment);
    const points = [dice.pick([0.5, 1, 2]), dice.pick([0, 1, 2])];
    term.tell("rubric", assignment.slug, points);
    const items = points.map((worth, index) => ({
      id: written.rubric[index]?.id,
      text: `Item ${index}, ${dice.pick(["as it was", "reworded"])}`,
      points: String(worth),
    }));
    const edit = { group: written.id, items };
    const { moves, token } = await previewRubric(term.course, assignment.slug, edit, term.now);
    await editRubric(term.course, assignment.slug, edit, term.act, { expect: token });
    assignment.rubric = points;
    term.count("change a rubric");
    return { at: assignment, promised: moves };
  },
});

export const markByRubric = action({
  weight: 4,
  reaches: ["mark by a rubric"],
  on: (model) =>
    seatsIn(model).filter(
      ({ assignment, paper }) =>
        assignment.rubric && hasTank(assignment) && !paper.excused && hasRecord(paper),
    ),
  async play(term, seats, dice) {
    const { assignment, paper } = dice.pick(seats);
    const { stored, written } = await storedPart(term, assignment);
    const answers = await writtenAnswers(term.course, stored, [written]);
    const { version, variant } = answers.find(({ student }) => student.id === paper.student.key)!;
    const got = dice.pick([[], [0], [1], [0, 1]]);
    term.tell("mark by rubric", assignment.slug, paper.student.id, got);
    const items = got.map((index) => written.rubric[index].id);
    await decide(term.course, stored, [version], { items, comment: "" }, term.act);
    setByHand(
      paper.draws.tank.find((draw) => draw.variant === variant)!,
      "b",
      0,
      { got },
    );
    term.count("mark by a rubric");
    return { at: assignment, paper };
  },
});
