import { changeWorth, previewWorth } from "../../../src/course/assignments/change-worth.js";
import { setScheme } from "../../../src/course/grades/scheme/set-scheme.js";
import { checkCourseGrades } from "../laws/course-grades.js";
import { action } from "../term.js";
import { previewThenApply } from "./previewing.js";

/** 40 points divide evenly by all that a question can be worth. */
const CHANGES = {
  "scale a question": { points: 40 },
  "give a question its own points": { points: undefined },
  "drop a question": { grade: "dropped" },
  "give everyone a question": { grade: "full" },
  "count a question again": { grade: undefined },
} as const;

export const changePoints = action({
  weight: 2,
  reaches: Object.keys(CHANGES),
  on: ({ assignments }) => assignments,
  async play(term, assignments, dice) {
    const assignment = dice.pick(assignments);
    const { slug, setup, worths = {} } = assignment;
    const question = dice.prefer(setup.questions, (id) => worths[id]?.grade, 0.5);
    // One question always counts, so that the assignment is worth something.
    const allowed = Object.entries(CHANGES).filter(
      ([what]) => question !== "heaters" || what !== "drop a question",
    );
    const [what, change] = dice.pick(allowed);
    term.tell(what, slug, question);
    const asked = new Map([[question, change]]);
    const preview = await previewThenApply(
      term,
      assignment,
      dice,
      async () => (await previewWorth(term.course, slug, asked, term.now)).effects,
      (expect) => changeWorth(term.course, slug, asked, term.act, { expect }),
    );
    if (!preview) return { at: assignment };
    assignment.worths = { ...worths, [question]: { ...worths[question], ...change } };
    term.count(what);
    return { at: assignment, promised: preview.moves };
  },
});

export const changeScheme = action({
  weight: 1,
  reaches: ["set the grading scheme"],
  on: (model) => (model.assignments.length > 0 ? [model] : []),
  async play(term, [model], dice) {
    const scheme = { homework: dice.pick([30, 50]), drops: dice.pick([0, 1]) };
    term.tell("set the grading scheme", scheme);
    const categories = [
      { name: "Homework", weight: scheme.homework, dropLowest: scheme.drops },
      { name: "Exams", weight: 100 - scheme.homework, dropLowest: 0 },
    ];
    await setScheme(term.course, categories, term.act);
    model.scheme = scheme;
    await checkCourseGrades(term);
    term.count("set the grading scheme");
    return {};
  },
});
