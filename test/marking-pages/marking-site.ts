import { getAssignment } from "../../src/course/assignments/assignment.js";
import { auditLog } from "../../src/course/audit.js";
import { gradeOf } from "../../src/course/grades/score.js";
import { importResponses } from "../../src/course/hand-ins/sheets/import-responses.js";
import { issueSpares } from "../../src/course/papers/issue-spares.js";
import { loadWork } from "../../src/course/papers/load-work.js";
import { sampleSite } from "../server/sample-site.js";

export const EXAM = "/courses/heat/assignments/exam";

/**
 * The sample exam, with a spare paper. It is out of 7: 1a is 2400 W (2 points; 1200 W is a listed
 * mistake worth 1), 1b is 10 °C, 2a is B, 2b is L/(k A), and 2c is written (2 points).
 */
export async function markingSite(options: Parameters<typeof sampleSite>[0] = {}) {
  const site = await sampleSite(options);
  const { course, act } = site;
  await issueSpares(course, "exam", 1);
  const exam = await getAssignment(course, "exam");
  const [zoe, sam, spare] = (await loadWork(course, exam, { spares: true })).map(
    ({ paper }) => paper.code,
  );
  return {
    ...site,
    codes: { zoe, sam, spare },
    ta: await site.as("ta"),
    record: (...lines: string[]) =>
      importResponses(
        course,
        exam,
        { file: "a.csv", bytes: Buffer.from(lines.join("\n")) },
        {},
        act,
      ),
    async scores(slug = "exam") {
      const assignment = await getAssignment(course, slug);
      return (await loadWork(course, assignment))
        .map((work) => gradeOf(assignment, work))
        .map(({ score, attempted }) => (attempted ? score : null));
    },
    log: async () => (await auditLog(course)).map((entry) => `${entry.author}: ${entry.summary}`),
  };
}

/** Every value that a page's forms hold under one name. */
export function valuesIn({ html }: { html: string }, name: string) {
  return [...html.matchAll(new RegExp(`name="${name}" value="([^"]*)"`, "g"))].map(([, v]) => v);
}

export function linksIn({ html }: { html: string }, pattern: RegExp) {
  return [...html.matchAll(/(?:href|action)="([^"]*)"/g)]
    .map(([, address]) => address.replaceAll("&#x3D;", "="))
    .filter((address) => pattern.test(address));
}
