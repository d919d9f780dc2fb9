import { z } from "zod";
import { listPapers } from "../../src/course/papers/load-work.js";
import { InputError } from "../../src/errors/input-error.js";
import { startJob } from "../jobs/start-job.js";
import { namedAssignment, type NamedAssignment } from "../pages/named.js";
import { typedNumber, type FormValues } from "../pages/typed-values.js";
import { get, post, type VisitBy } from "../route.js";
import type generateTask from "./generate-task.js";

const MOST_SPARES = 10_000;
const SECONDS = 3600;

const onlySchema = z.enum(["all", "papers"]).optional().catch(undefined);

interface PapersPage extends NamedAssignment {
  readonly students: number;
  readonly hasSections: boolean;
  readonly form: FormValues;
}

async function papersForm(visit: VisitBy<"instructor">): Promise<void> {
  const { assignment, path } = await namedAssignment(visit);
  const papers = await listPapers(visit.course, assignment, { spares: true });
  visit.page("papers/papers", {
    ...{ assignment, path },
    students: papers.filter(({ student }) => student).length,
    hasSections: papers.some(({ student }) => student?.section),
    form: { only: "all", spares: papers.filter(({ paper }) => paper.spare !== null).length },
  } satisfies PapersPage);
}

async function makePapers(visit: VisitBy<"instructor">): Promise<void> {
  const { assignment, path } = await namedAssignment(visit);
  const range = { most: MOST_SPARES, whole: true };
  const spares = typedNumber(visit.field("spares"), "The number of spares", range) ?? 0;
  const papers = await listPapers(visit.course, assignment, { spares: true });
  if (papers.length + spares === 0) {
    throw new InputError("There is nobody to print for.", "Upload a roster, or ask for spares.");
  }
  const only = onlySchema.parse(visit.field("only"));
  const [solutions, bySection, answerSheet] = ["solutions", "bySection", "answerSheet"].map(
    (name) => visit.field(name) !== "",
  );
  if (bySection && only === "papers") {
    throw new InputError(
      "Sections are files for the printer.",
      "Choose “Both”, or clear that box.",
    );
  }
  const input = { slug: assignment.slug, spares, only, solutions, bySection, answerSheet };
  await startJob<typeof generateTask>(visit, "papers/generate", input, {
    title: `Papers for ${assignment.title}`,
    back: `${path}/papers`,
    next: path,
    seconds: SECONDS,
  });
}

const PATH = "/courses/:course/assignments/:assignment/papers";

export const routes = [
  get(PATH, "instructor", papersForm),
  post(PATH, "instructor", makePapers, { retry: papersForm }),
];
