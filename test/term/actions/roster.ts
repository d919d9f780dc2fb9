import { correctStudentId } from "../../../src/course/people/correct-id.js";
import * as product from "../../../src/course/people/enrol.js";
import { findStudent } from "../../../src/course/people/roster.js";
import { addMember } from "../laws/lms.js";
import { dealPapers, type Model } from "../model/state.js";
import { action } from "../term.js";

const enrolled = ({ students }: Model) => students.filter(({ dropped }) => !dropped);

export const enrol = action({
  weight: 1.5,
  reaches: ["enrol after publishing", "enrol again"],
  on: (model) => (enrolled(model).length < 3 ? [model] : []),
  async play(term, [model], dice) {
    const back = dice.chance(0.6) ? model.students.find(({ dropped }) => dropped) : undefined;
    const id = back?.id ?? `s${term.story.length}`;
    term.tell("enrol", id);
    await product.enrol(term.course, [{ studentId: id, name: `Student ${id}` }], term.act);
    if (back) back.dropped = false;
    else {
      const student = { key: (await findStudent(term.course, id))!.id, id, dropped: false };
      model.students.push(student);
      await addMember(term, student);
    }
    dealPapers(model);
    term.count(back ? "enrol again" : "enrol after publishing", model.assignments.length);
    return {};
  },
});

export const drop = action({
  weight: 0.7,
  reaches: ["drop"],
  on: (model) => (enrolled(model).length > 2 ? enrolled(model) : []),
  async play(term, students, dice) {
    const student = dice.pick(students);
    term.tell("drop", student.id);
    await product.dropStudent(term.course, await term.student(student), term.act);
    student.dropped = true;
    term.count("drop");
    return {};
  },
});

export const correctId = action({
  weight: 0.5,
  reaches: ["correct an id"],
  on: ({ students }) => students,
  async play(term, students, dice) {
    const student = dice.pick(students);
    const id = `c${term.story.length}`;
    term.tell("correct", student.id, id);
    await correctStudentId(term.course, await term.student(student), id, term.act);
    student.id = id;
    term.count("correct an id");
    return {};
  },
});
