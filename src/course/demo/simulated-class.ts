import seedrandom from "seedrandom";
import { startClock } from "../answering/sitting.js";
import { submitAnswers } from "../answering/submit.js";
import type { Assignment } from "../assignments/assignment.js";
import type { Course } from "../course.js";
import { loadWork } from "../papers/load-work.js";
import type { QuestionWork } from "../papers/work.js";
import type { Enrolment, Student } from "../people/roster.js";
import { loadedQuestion } from "../questions/versions.js";
import { HOUR, MINUTE } from "../times.js";
import { simulatedAnswers, type SimulatedStudent } from "./simulated-answers.js";

const FIRST_NAMES = `Zoë Amara Bao Carmen Dmitri Elif Farid Greta Hana Imani Jonas Kavya Łukasz
  Mei Nikos Oona Pedro Quinn Rania Søren Tomás Uma Viktor Wanjiru`.split(/\s+/);

export const SAMPLE_ROSTER: readonly Enrolment[] = FIRST_NAMES.map((firstName, index) => {
  const studentId = `s${1001 + index}`;
  const section = index % 2 === 0 ? "A" : "B";
  return { studentId, name: `${firstName} Sample`, email: `${studentId}@example.edu`, section };
});

/** Has the class work on an assignment, from when it opened. `turnout` is each one's chance to. */
export async function simulateClass(
  course: Course,
  assignment: Assignment,
  turnout: (student: Student) => number,
): Promise<void> {
  const { slug, rules, publishedAt } = assignment;
  for (const { student, questions } of await loadWork(course, assignment)) {
    if (!student) continue;
    const random = seedrandom(`${slug} ${student.studentId}`);
    if (random() >= turnout(student)) continue;

    const care = 0.5 + 0.47 * seedrandom(student.studentId)();
    const timed = rules.minutes !== undefined;
    let now =
      (rules.opens ?? publishedAt) + Math.round(random() * (timed ? 5 * MINUTE : 48 * HOUR));
    if (timed) await startClock(course, student, slug, now);
    for (const work of questions) {
      now += Math.round((4 + 6 * random()) * MINUTE);
      await workThrough(course, assignment, student, work, { care, random }, now);
    }
  }
}

/** Most of those who are told that something is wrong try those parts once more. */
async function workThrough(
  course: Course,
  { slug }: Assignment,
  student: Student,
  { number, version, variant }: QuestionWork,
  simulated: SimulatedStudent,
  now: number,
): Promise<void> {
  const question = loadedQuestion(version);
  const answers = simulatedAnswers(question, variant, simulated);
  const { parts } = await submitAnswers(course, student, slug, { question: number, answers }, now);
  const wrong = parts.filter(
    ({ verdict, attemptsLeft }) => verdict === "wrong" && attemptsLeft !== 0,
  );
  if (wrong.length === 0 || simulated.random() > 0.6) return;

  const second = simulatedAnswers(question, variant, simulated);
  const again = Object.fromEntries(wrong.map(({ id }) => [id, second[id] ?? ""]));
  await submitAnswers(
    course,
    student,
    slug,
    { question: number, answers: again },
    now + 3 * MINUTE,
  );
}
