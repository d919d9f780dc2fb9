import { readFileSync } from "node:fs";
import { submitAnswers } from "../../src/course/answering/submit.js";
import { readAssignment } from "../../src/course/assignments/assignment-file.js";
import { publish } from "../../src/course/assignments/publish.js";
import { loadWork } from "../../src/course/papers/load-work.js";
import { enrol } from "../../src/course/people/enrol.js";
import { YamlFile } from "../../src/question/read/yaml-file.js";
import type { SampleSite } from "../server/sample-site.js";

/**
 * Publishes `slabs` to ten students. Five take question 1 for twice its key, s2 hands in s1's
 * answers throughout, s10 hands in nothing, and all else is right.
 */
export async function satAssignment(site: SampleSite) {
  const more = [3, 4, 5, 6, 7, 8, 9, 10].map((n) => ({ studentId: `s${n}`, name: `Student ${n}` }));
  await enrol(site.course, more, site.act);
  const text = readFileSync(
    new URL("../fixtures/server/random-wall.yaml", import.meta.url),
    "utf8",
  );
  const yaml = new YamlFile("slabs.yaml", "title: Slabs\nquestions: [a, b, c, d, e]");
  const draft = readAssignment("slabs", yaml, "UTC", (id) => ({ id, file: `${id}.yaml`, text }));
  const { assignment } = await publish({ ...site.course, secret: "fixed" }, draft, site.act);
  const papers = await loadWork(site.course, assignment);
  const paperOf = (id) => papers.find(({ student }) => student.studentId === id);

  for (let n = 1; n <= 9; n++) {
    for (const { number, variant } of paperOf(n === 2 ? "s1" : `s${n}`).questions) {
      const flux = (variant.given.k * 30) / (variant.given.L / 1000);
      const answers = { a: (flux * (number === 1 && n >= 5 ? 2 : 1)).toPrecision(5) };
      const { student } = paperOf(`s${n}`);
      await submitAnswers(
        site.course,
        student,
        "slabs",
        { question: number, answers },
        site.clock.now,
      );
    }
  }
}
