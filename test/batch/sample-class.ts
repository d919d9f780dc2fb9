import { readFileSync } from "node:fs";
import { parse } from "csv-parse/sync";
import { publish } from "../../src/course/assignments/publish.js";
import { createCourse } from "../../src/course/course.js";
import { gradeOf } from "../../src/course/grades/score.js";
import {
  importResponses,
  type ImportOptions,
} from "../../src/course/hand-ins/sheets/import-responses.js";
import { REPORT_FILES } from "../../src/course/hand-ins/sheets/report-files.js";
import { csvText } from "../../src/exchange/sheets/write-csv.js";
import { loadWork } from "../../src/course/papers/load-work.js";
import { listStudents } from "../../src/course/people/roster.js";
import { act, draft, NOW } from "../course/sample-course.js";
import { freshDatabase } from "../store/fresh-database.js";

export function source(id: string) {
  const text = readFileSync(new URL(`../fixtures/batch/${id}.yaml`, import.meta.url), "utf8");
  return { id, file: `${id}.yaml`, text };
}

/** The wall's answers, worked out here from the givens. */
function answers({ paper, questions }) {
  const { k, A } = questions[0].variant.given;
  return { code: paper.code as string, flux: Math.round(k * 200), q: Math.round(k * 200 * A) };
}

/** Three students and a spare paper. The wall is worth 1 + 2 points, and the essay 4. */
export async function sampleClass(engine: string, yaml = "questions: [wall]") {
  const course = await createCourse(
    await freshDatabase(engine),
    { slug: "heat", timeZone: "Europe/Berlin" },
    NOW,
  );
  const roster = ["Ana", "Ben", "Cy"].map((name, index) => ({
    studentId: `00${index + 1}`,
    name: `${name} Sample`,
    email: `${name.toLowerCase()}@example.edu`,
  }));
  const { assignment } = await publish(course, draft(yaml, source), act, { roster, spares: 1 });
  const papers = await loadWork(course, assignment, { spares: true });
  const [ana, ben, cy] = (await listStudents(course)).map((student, index) => ({
    ...student,
    ...answers(papers[index]),
  }));

  return {
    course,
    assignment,
    ana,
    ben,
    cy,
    spare: answers(papers[3]),
    scores: async () =>
      (await loadWork(course, assignment))
        .map((work) => gradeOf(assignment, work))
        .map(({ score, attempted }) => (attempted ? score : null)),
    rowCounts: () =>
      Promise.all(
        (["submission", "override", "heldRow", "audit"] as const).map(
          async (table) => (await course.db.selectFrom(table).select("id").execute()).length,
        ),
      ),
    async grade(lines: string[], options: ImportOptions = {}) {
      const upload = { file: "answers.csv", bytes: Buffer.from(lines.join("\n")) };
      const report = await importResponses(course, assignment, upload, options, act);
      const [grades, marks, review] = Object.values(REPORT_FILES).map((rows) =>
        parse<Record<string, string>>(csvText(rows(report)), { bom: true, columns: true }),
      );
      return { report, grades, marks, review };
    },
  };
}
