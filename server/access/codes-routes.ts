import { codesCsv, signInLink } from "../../src/course/people/access/code-file.js";
import {
  issueCodes,
  replaceCodes,
  revokeCode,
  withHolders,
  type IssuedCode,
} from "../../src/course/people/access/codes.js";
import { InputError } from "../../src/errors/input-error.js";
import { ConflictError } from "../../src/errors/refusals.js";
import { coursePath } from "../pages/frame.js";
import { namedStudent } from "../pages/named.js";
import { post, type VisitBy } from "../route.js";
import type slipsTask from "./render-slips-task.js";

const SLIP_SECONDS = 300;

interface CodesPage {
  readonly count: number;
  /** Separated by spaces. */
  readonly codes: string;
  readonly only: false | (IssuedCode & { link: string });
  readonly isLocal: boolean;
  readonly siteUrl: string;
}

/** Only hashes are stored, so the page carries the codes, and sends them back to be downloaded. */
function showCodes(visit: VisitBy<"instructor">, issued: readonly IssuedCode[]): void {
  const [first] = issued;
  if (!first)
    return visit.redirect(coursePath(visit.course, "roster"), "Every student has a code.");
  visit.page("access/codes", {
    count: issued.length,
    codes: issued.map(({ code }) => code).join(" "),
    only: issued.length === 1 && { ...first, link: signInLink(visit.siteUrl, first.code) },
    isLocal: /^https?:\/\/(localhost|127\.|\[::1\])/.test(visit.siteUrl),
    siteUrl: visit.siteUrl,
  } satisfies CodesPage);
}

async function sentCodes(visit: VisitBy<"instructor">): Promise<IssuedCode[]> {
  const codes = await withHolders(visit.course, visit.field("codes").split(" "));
  if (codes.length > 0) return codes;
  throw new ConflictError("These codes no longer work. Make new ones from the roster.");
}

async function sendSlips(visit: VisitBy<"instructor">): Promise<void> {
  const { course, site, siteUrl } = visit;
  const slips = (await sentCodes(visit)).map(({ student: { name, studentId }, code }) => ({
    ...{ name, studentId, code },
    link: signInLink(siteUrl, code),
  }));
  const printout = { course: course.title, size: course.paperSize, slips };
  const limit = { seconds: SLIP_SECONDS };
  const { pdf, warnings } = await site.workers.run<typeof slipsTask>(
    "access/render-slips",
    printout,
    limit,
  );
  for (const warning of warnings) site.log.warn(warning);
  visit.download("slips.pdf", pdf);
}

async function revoke(visit: VisitBy<"instructor">): Promise<void> {
  const student = await namedStudent(visit);
  await revokeCode(visit.course, student, visit.act);
  const notice = `${student.name} is signed out, and their code no longer works.`;
  visit.redirect(coursePath(visit.course, "students", student.studentId), notice);
}

export const routes = [
  post("/courses/:course/codes", "instructor", async (visit) => {
    showCodes(visit, await issueCodes(visit.course, visit.act));
  }),
  post("/courses/:course/codes/replace", "instructor", async (visit) => {
    if (!visit.field("sure")) throw new InputError("No code was replaced.", "Tick the box first.");
    showCodes(visit, await replaceCodes(visit.course, visit.act));
  }),
  post("/courses/:course/codes/codes.csv", "instructor", async (visit) => {
    visit.download("codes.csv", codesCsv(await sentCodes(visit), visit.siteUrl));
  }),
  post("/courses/:course/codes/slips.pdf", "instructor", sendSlips),
  post("/courses/:course/roster/:student/code", "instructor", async (visit) => {
    showCodes(visit, await replaceCodes(visit.course, visit.act, await namedStudent(visit)));
  }),
  post("/courses/:course/roster/:student/revoke", "instructor", revoke),
];
