import { readFileSync } from "node:fs";
import { studentAssignment } from "../../src/course/answering/student-view.js";
import { submitAnswers } from "../../src/course/answering/submit.js";
import { readAssignment } from "../../src/course/assignments/assignment-file.js";
import { getAssignment } from "../../src/course/assignments/assignment.js";
import { publish, type PublishOptions } from "../../src/course/assignments/publish.js";
import { createCourse, type Database } from "../../src/course/course.js";
import { gradeOf } from "../../src/course/grades/score.js";
import { loadWork } from "../../src/course/papers/load-work.js";
import { enrol } from "../../src/course/people/enrol.js";
import { listStudents, type Student } from "../../src/course/people/roster.js";
import { InputError } from "../../src/errors/input-error.js";
import { YamlFile } from "../../src/question/read/yaml-file.js";
import { freshDatabase } from "../store/fresh-database.js";

/** A time in the sample course's zone, which is an hour ahead of UTC in winter. */
export const winter = (time: string) => Date.parse(`${time}+01:00`);
export const NOW = winter("2027-02-02T10:00");
export const act = { author: "Sample Instructor", now: NOW, reason: "A sample reason" };

const fixture = (name: string) =>
  readFileSync(new URL(`../fixtures/course/${name}.yaml`, import.meta.url), "utf8");

export function source(id: string, edit = (text: string) => text) {
  if (!/^(wall|fixed)/.test(id)) throw new InputError("there is no such question", "Check it.");
  return { id, file: `${id}.yaml`, text: edit(fixture(id.startsWith("wall") ? "wall" : "fixed")) };
}

export function draft(text: string, find: typeof source = source, slug = "hw") {
  const yaml = `title: Sample\n${text.includes("questions:") ? "" : "questions: [wall]\n"}${text}`;
  return readAssignment(slug, new YamlFile(`${slug}.yaml`, yaml), "Europe/Berlin", (id) =>
    find(id),
  );
}

export const roster = (...ids: string[]) =>
  ids.map((studentId) => ({ studentId, name: `Student ${studentId}` }));

/** A course of two students, with `text` published as "hw". */
export async function sampleCourse(engine: string | Database, text = "", find = source) {
  const db = typeof engine === "string" ? await freshDatabase(engine) : engine;
  const created = await createCourse(db, { slug: "heat", timeZone: "Europe/Berlin" }, NOW);
  const course = { ...created, secret: "a sample secret" };
  await enrol(course, roster("s1", "s2"), act);
  const [ana, ben] = await listStudents(course);
  const republish = (yaml: string, options: PublishOptions = {}, from = find) =>
    publish(course, draft(yaml, from), act, options);
  const { assignment } = await republish(text);

  const work = async (student: Student = ana) =>
    (await loadWork(course, await getAssignment(course, "hw"), { student: student.id }))[0];
  return {
    course,
    assignment,
    ana,
    ben,
    republish,
    work,
    grade: async (student = ana) => gradeOf(await getAssignment(course, "hw"), await work(student)),
    view: (now = NOW, student = ana) => studentAssignment(course, student, "hw", now),
    submit: (answers: Record<string, string>, now = NOW, student = ana, idempotencyKey?: string) =>
      submitAnswers(course, student, "hw", { question: 1, answers, idempotencyKey }, now),
    /** The wall's answers, worked out here from the student's givens. */
    async right(student = ana) {
      const { k, L, A } = (await work(student)).questions[0].variant.given as Record<
        string,
        number
      >;
      return { flux: (k * 40) / L, q: (k * 40 * A) / L, A };
    },
  };
}
