// A class, its exam, and what it answers, for the rows that mark.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import seedrandom from "seedrandom";
import { getAssignment } from "../../dist/src/course/assignments/assignment.js";
import { listCourses } from "../../dist/src/course/course.js";
import { openData } from "../../dist/src/course/open-data.js";
import { simulatedAnswers } from "../../dist/src/course/demo/simulated-answers.js";
import { eachWork, listPapers } from "../../dist/src/course/papers/load-work.js";
import { gradeflux } from "./processes.js";

/** Each has a figure and four numeric parts. */
const QUESTIONS = [
  "conduction/guarded-chamber-wall",
  "conduction/heater-rod",
  "coupled-transport/clutch-drag-heating",
  "external-flow/wind-tunnel-tile",
  "radiation/open-crucible",
];

/** The chance of doing a part without a new slip. */
const CARE = 0.85;

/** Publishes exam.yaml, open since long ago, in `folder`. */
export async function publishExam(folder, size) {
  const exam = { title: "Exam", kind: "exam", opens: "2020-01-01 09:00", questions: QUESTIONS };
  const students = Array.from({ length: size }, (_, n) => `s${n},Sample ${n},s${n}@example.edu`);
  writeFileSync(join(folder, "exam.yaml"), JSON.stringify(exam));
  writeFileSync(join(folder, "roster.csv"), ["student_id,name,email", ...students].join("\n"));
  await gradeflux(folder, "publish", "exam.yaml", "--roster", "roster.csv");
}

export async function withCourse(folder, work) {
  const db = await openData({ folder: join(folder, "gradeflux-data") });
  try {
    const [course] = await listCourses(db);
    return await work(course);
  } finally {
    await db.destroy();
  }
}

/** For each student, the text of each part of each question. Half of the answers have a unit. */
export async function answersOfClass(course) {
  const care = { care: CARE, random: seedrandom("answers") };
  const papers = await listPapers(course, await getAssignment(course, "exam"));
  const all = [];
  for await (const { student, questions } of eachWork(course, papers)) {
    const answers = questions.map((work) => simulatedAnswers(work.question, work.variant, care));
    all.push({ student, answers });
  }
  return all;
}
